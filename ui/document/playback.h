#pragma once

#include "ui/document/document.h"

#include <QTimer>

namespace binduel {

/// Moves the document's cursor on by itself.
class Playback : public QObject {
    Q_OBJECT

public:
    static constexpr std::array speeds{0.5, 1.0, 2.0, 4.0, 16.0};

    explicit Playback(Document& document, QObject* parent = nullptr);

    bool playing() const { return timer_.isActive(); }
    /// From the start again, if the cursor is at the end.
    void toggle();
    void pause();
    double speed() const { return speed_; }
    void setSpeed(double speed);
    /// By that many places in `speeds`.
    void changeSpeed(int places);
    Stride stride() const { return stride_; }
    void setStride(Stride stride);

signals:
    void stateChanged();

private:
    void advance();

    Document& document_;
    QTimer timer_;
    double speed_ = 1;
    Stride stride_ = Stride::Run;
};

} // namespace binduel
