#pragma once

#include "ui/document/document.h"

#include <QObject>

#include <vector>

namespace binduel {

/// Which positions the cursor has been at or beyond, so that no view gives the rest of a replay away.
class SeenSteps : public QObject {
    Q_OBJECT

public:
    explicit SeenSteps(Document& document, QObject* parent = nullptr);

    /// The last step of the current line that has been seen.
    Count furthest() const;

private:
    void follow(Change change);

    const Document& document_;
    Seat placer_ = Seat::Program;
    std::vector<bool> seen_; ///< by node; with a node, all before it count as seen
};

} // namespace binduel
