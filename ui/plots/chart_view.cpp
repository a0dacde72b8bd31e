#include "ui/plots/chart_view.h"

#include <QApplication>
#include <QMetaObject>

#include <algorithm>
#include <tuple>
#include <utility>

namespace binduel {
namespace {

/// The stretch from `from` to `to`, moved and if need be shortened to lie between the limits.
std::pair<double, double> within(double from, double to, double least, double most) {
    if (to - from >= most - least) {
        return {least, most};
    }
    const double start = std::clamp(from, least, most - (to - from));
    return {start, start + (to - from)};
}

} // namespace

ChartView::ChartView(Qt::Orientations zoomable, QWidget* parent)
    : QWidget(parent), canvas_(
                           this, zoomable, [this] { layOutIfStale(); }, [this](const ChartWindow& w) { zoomTo(w); }) {
    canvas()->installEventFilter(this);
    clickDelay_.setSingleShot(true);
    connect(&clickDelay_, &QTimer::timeout, this, [this] {
        if (const std::optional<Probe> hit = probe(delayedClick_); hit && hit->activate) {
            hit->activate();
        }
    });
}

void ChartView::setLook(const Look& look) {
    if (look.theme != look_.theme || look.em != look_.em) {
        look_ = look;
        laidOut_.reset();
        refresh();
    }
}

void ChartView::refresh() {
    stale_ = true;
    if (layOutIfStale()) {
        canvas_.redraw();
    }
}

void ChartView::refreshSoon() {
    if (!std::exchange(stale_, true)) {
        const auto catchUp = [this] {
            if (stale_) {
                refresh();
            }
        };
        QMetaObject::invokeMethod(this, catchUp, Qt::QueuedConnection);
    }
}

bool ChartView::layOutIfStale() {
    if (!isVisible() || !std::exchange(stale_, false)) {
        return false;
    }
    Chart shown = chart(zoom_);
    if (shown == laidOut_ && hoverText_.isEmpty()) {
        return false;
    }
    laidOut_ = shown;
    if (zoom_) {
        shown.footnote = "double-click to see all";
    } else {
        whole_ = {shown.x.from, shown.x.to, shown.y.from, shown.y.to};
    }
    layout_ = ChartLayout(std::move(shown), QRectF(rect()).adjusted(2, 0, -2, 0), look_);
    canvas_.show(layout_);
    // What the readout said may no longer be true.
    canvas_.trace(layout_, std::nullopt, {});
    hoverText_.clear();
    return true;
}

/// QCustomPlot replots after it has moved its axes, and that lays the chart out for the new window.
void ChartView::zoomTo(ChartWindow wanted) {
    stale_ = true;
    laidOut_.reset();
    const double span = wanted.right - wanted.left;
    if (span < narrowestSpan() && span < layout_.chart().x.to - layout_.chart().x.from) {
        return;
    }
    std::tie(wanted.left, wanted.right) = within(wanted.left, wanted.right, whole_.left, whole_.right);
    std::tie(wanted.bottom, wanted.top) = within(wanted.bottom, wanted.top, whole_.bottom, whole_.top);
    const bool seesAll = wanted.right - wanted.left > 0.999 * (whole_.right - whole_.left);
    zoom_ = seesAll ? std::nullopt : std::optional(wanted);
}

void ChartView::keepInView(double x) {
    if (zoom_ && (x < zoom_->left || x > zoom_->right)) {
        const double half = (zoom_->right - zoom_->left) / 2;
        whole_.right = std::max(whole_.right, x + half / 10); // the game may have grown since
        std::tie(zoom_->left, zoom_->right) = within(x - half, x + half, whole_.left, whole_.right);
    }
}

void ChartView::showProbe(const std::optional<Probe>& probe) {
    canvas()->setCursor(probe && probe->activate ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (const QString text = probe ? probe->text : QString(); text != hoverText_) {
        hoverText_ = text;
        canvas_.trace(layout_, probe ? std::optional(probe->point) : std::nullopt, text);
        canvas_.redraw();
    }
}

void ChartView::followMouse(const QMouseEvent& event) {
    const QPointF at = event.position();
    if (event.type() == QEvent::MouseMove) {
        if (pressedAt_ && (at - *pressedAt_).manhattanLength() >= QApplication::startDragDistance()) {
            pressedAt_.reset();
        }
        showProbe(event.buttons() == Qt::NoButton ? probe(at) : std::nullopt);
    } else if (event.button() != Qt::LeftButton) {
        return;
    } else if (event.type() == QEvent::MouseButtonDblClick && zoom_) {
        clickDelay_.stop();
        pressedAt_.reset();
        forgetZoom();
        refresh();
    } else if (event.type() != QEvent::MouseButtonRelease) {
        pressedAt_ = at;
    } else if (std::exchange(pressedAt_, std::nullopt)) {
        // In a zoomed view this may be the first half of the double click that resets it.
        delayedClick_ = at;
        clickDelay_.start(zoom_ ? QApplication::doubleClickInterval() : 0);
    }
}

bool ChartView::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Leave) {
        showProbe(std::nullopt);
    } else if (const auto* mouse = dynamic_cast<QMouseEvent*>(event)) {
        followMouse(*mouse);
    }
    return QWidget::eventFilter(watched, event);
}

void ChartView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ChartView::resizeEvent(QResizeEvent* /*event*/) {
    stale_ = true;
    laidOut_.reset();
    canvas()->setGeometry(rect());
    layOutIfStale();
}

} // namespace binduel
