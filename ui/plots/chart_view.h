#pragma once

#include "ui/controls/term_tips.h"
#include "ui/plots/chart_canvas.h"

#include <QEvent>
#include <QMouseEvent>
#include <QObject>
#include <QPointF>
#include <QResizeEvent>
#include <QShowEvent>
#include <QString>
#include <QTimer>
#include <QWidget>

#include <functional>
#include <optional>

namespace binduel {

/// A chart on the screen: the wheel zooms, a drag pans, a double click resets, and the pointer reads values.
/// A subclass says what to plot and what a click does.
class ChartView : public QWidget, public Worded {
    Q_OBJECT

public:
    void setLook(const Look& look);
    /// Plots afresh, once the view is visible.
    void refresh();
    /// The same once control returns to the event loop, so that several reasons cost one layout.
    void refreshSoon();
    const ChartLayout& chartLayout() const { return layout_; }
    /// The widget that receives the mouse.
    QWidget* canvas() const { return canvas_.widget(); }
    QString hoverText() const { return hoverText_; }
    std::optional<TermUse> termUnder(QPointF point) const override {
        return termAt(layout_.annotations(), look_, point);
    }

protected:
    /// What the pointer is on.
    struct Probe {
        QPointF point; ///< in the axes' units
        QString text;
        std::function<void()> activate = {};
    };

    ChartView(Qt::Orientations zoomable, QWidget* parent);

    /// Without a window, all of it.
    virtual Chart chart(const std::optional<ChartWindow>& window) const = 0;
    virtual std::optional<Probe> probe(QPointF pixels) = 0;
    /// How far the horizontal axis can be zoomed in.
    virtual double narrowestSpan() const = 0;

    /// For the next refresh().
    void forgetZoom() { zoom_.reset(); }
    /// Pans a zoomed view to that place on the horizontal axis, for the next refresh().
    void keepInView(double x);

    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Whether the picture has changed.
    bool layOutIfStale();
    void zoomTo(ChartWindow wanted);
    void showProbe(const std::optional<Probe>& probe);
    void followMouse(const QMouseEvent& event);

    ChartCanvas canvas_;
    Look look_;
    ChartLayout layout_{{}, {}, {}};
    std::optional<Chart> laidOut_; ///< what the canvas shows, for as long as its look, size and axes stay
    bool stale_ = true;
    ChartWindow whole_; ///< as of the last chart without a zoom
    std::optional<ChartWindow> zoom_;
    QString hoverText_;
    std::optional<QPointF> pressedAt_; ///< while the press may still be a click
    QTimer clickDelay_;
    QPointF delayedClick_;
};

} // namespace binduel
