#include "ui/plots/chart_canvas.h"

#include "ui/drawing/paint.h"
#include "ui/drawing/pixel_paint.h"

#include <QBrush>
#include <QCoreApplication>
#include <QEvent>
#include <QMarginsF>
#include <QObject>
#include <QPaintEvent>
#include <QPen>
#include <QPixmap>
#include <QRect>
#include <QResizeEvent>
#include <QScopedValueRollback>
#include <QSharedPointer>
#include <QVector>
#include <qcustomplot.h>

#include <algorithm>
#include <initializer_list>

namespace binduel {
namespace {

constexpr const char* steadyLayer = "steady";
/// Holds the layout and the axes' rectangle, which draw nothing. A series shows only while these, its parents, do.
constexpr const char* frameLayer = "background";

/// Draws its layers straight onto the widget. Every step of a game changes the plot, so QCustomPlot's own buffer would
/// only add a clearing and a blend of the whole area.
class UnbufferedPlot : public QCustomPlot {
public:
    explicit UnbufferedPlot(QWidget* parent) : QCustomPlot(parent) {
        addLayer(steadyLayer, layer("main"), limBelow);
        plotLayout()->setLayer(frameLayer);
        // QCustomPlot has queued a first replot, into the buffer that nothing reads.
        QCoreApplication::removePostedEvents(this, QEvent::MetaCall);
        mReplotQueued = false;
    }

    /// The steady layer is drawn afresh, once, at the next painting.
    void forgetBackdrop() { backdrop_ = {}; }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { setViewport(rect()); } // without a replot into the buffer

    void paintEvent(QPaintEvent* /*event*/) override {
        QCPPainter painter(this);
        if (layer(steadyLayer)->children().isEmpty()) {
            painter.fillRect(rect(), mBackgroundBrush);
        } else {
            painter.drawPixmap(0, 0, backdrop());
        }
        drawLayers(painter, false);
    }

private:
    const QPixmap& backdrop() {
        if (backdrop_.size() != size() * devicePixelRatio()) {
            backdrop_ = QPixmap(size() * devicePixelRatio());
            backdrop_.setDevicePixelRatio(devicePixelRatio());
            backdrop_.fill(mBackgroundBrush.color());
            QCPPainter painter(&backdrop_);
            drawLayers(painter, true);
        }
        return backdrop_;
    }

    void drawLayers(QCPPainter& painter, bool steady) {
        for (QCPLayer* each : std::as_const(mLayers)) {
            each->setVisible(each->name() == frameLayer || (each->name() == steadyLayer) == steady);
        }
        draw(&painter);
    }

    QPixmap backdrop_;
};

/// A dot at the end of an axis reaches past the axes' rectangle, and must stay whole.
class DotGraph : public QCPGraph {
public:
    DotGraph(QCustomPlot* plot, int radius) : QCPGraph(plot->xAxis, plot->yAxis), radius_(radius) {}

protected:
    QRect clipRect() const override { return QCPGraph::clipRect().adjusted(-radius_, -radius_, radius_, radius_); }

private:
    int radius_;
};

void configureAxis(QCPAxis& axis, const ChartAxis& source, const Look& look) {
    const QSharedPointer<QCPAxisTickerText> ticker(new QCPAxisTickerText);
    for (const Tick& tick : source.ticks) {
        ticker->addTick(tick.at, tick.label);
    }
    axis.setTicker(ticker);
    axis.setRange(source.from, source.to);
    // The axes are not smoothed, so a fraction of a pixel would come out as a whole one more.
    QPen pen = penFor(Ink::Axis, look);
    pen.setWidth(std::max(1, qRound(pen.widthF())));
    axis.setBasePen(pen);
    axis.setTickPen(pen);
    axis.setTickLength(0, qRound(0.25 * look.em));
    axis.setSubTicks(false);
    axis.setTickLabelPadding(qRound(0.2 * look.em));
    axis.setTickLabelFont(look.font(tickStyle));
    axis.setTickLabelColor(styleOf(tickStyle.ink, look.theme).line);
    axis.grid()->setVisible(false);
}

QBrush fillOf(Ink ink, const Look& look) {
    return brushFor(styleOf(ink, look.theme));
}

/// A dot's outline is solid even where its curve is dashed.
QPen outlineOf(Ink ink, const Look& look) {
    QPen pen = penFor(ink, look);
    pen.setStyle(pen.style() == Qt::NoPen ? Qt::NoPen : Qt::SolidLine);
    return pen;
}

/// An item that the plot owns, placed in pixels anywhere on the widget.
template <class PlotItem>
PlotItem* addPixelItem(QCustomPlot* plot) {
    auto* item = new PlotItem(plot);
    item->setClipToAxisRect(false);
    item->setSelectable(false);
    for (QCPItemPosition* position : item->positions()) {
        position->setType(QCPItemPosition::ptAbsolute);
    }
    return item;
}

template <class PlotItem>
void addFilled(QCustomPlot* plot, const QRectF& rect, Ink ink, const Look& look) {
    auto* item = addPixelItem<PlotItem>(plot);
    item->topLeft->setCoords(rect.topLeft());
    item->bottomRight->setCoords(rect.bottomRight());
    item->setPen(outlineOf(ink, look));
    item->setBrush(fillOf(ink, look));
}

} // namespace

ChartCanvas::ChartCanvas(QWidget* parent, Qt::Orientations zoomable, std::function<void()> beforeDrawing,
                         std::function<void(const ChartWindow&)> moved)
    : plot_(new UnbufferedPlot(parent)), tracer_(new QCPItemTracer(plot_)), readout_(addPixelItem<QCPItemText>(plot_)) {
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setAttribute(Qt::WA_OpaquePaintEvent);
    plot_->setAutoAddPlottableToLegend(false);
    // Joining the corners of a wide, noisy line takes the rasteriser seconds; separate segments do not.
    plot_->setPlottingHint(QCP::phFastPolylines);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->axisRect()->setAutoMargins(QCP::msNone);
    plot_->axisRect()->setRangeDrag(zoomable);
    plot_->axisRect()->setRangeZoom(zoomable);
    plot_->axisRect()->setRangeZoomFactor(0.75);
    tracer_->setStyle(QCPItemTracer::tsCircle);
    tracer_->setClipToAxisRect(false);
    for (QCPAbstractItem* item : std::initializer_list<QCPAbstractItem*>{tracer_, readout_}) {
        item->setLayer("overlay");
        item->setVisible(false);
    }
    QObject::connect(plot_, &QCustomPlot::beforeReplot, plot_, std::move(beforeDrawing));
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        QObject::connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), plot_, [this, moved] {
            if (const QCPRange x = plot_->xAxis->range(), y = plot_->yAxis->range(); !showing_) {
                moved({x.lower, x.upper, y.lower, y.upper});
            }
        });
    }
}

QWidget* ChartCanvas::widget() const {
    return plot_;
}

void ChartCanvas::redraw() {
    plot_->update();
}

void ChartCanvas::show(const ChartLayout& layout) {
    const QScopedValueRollback guard(showing_, true);
    const Look& look = layout.look();
    const QRect area = layout.plot().toRect();
    plot_->setBackground(paletteOf(look.theme).card);
    plot_->axisRect()->setMargins(
        {area.left(), area.top(), plot_->width() - area.right() - 1, plot_->height() - area.bottom() - 1});
    configureAxis(*plot_->xAxis, layout.chart().x, look);
    configureAxis(*plot_->yAxis, layout.chart().y, look);
    const std::vector<Series>& all = layout.chart().series;
    const auto changing = all.begin() + static_cast<std::ptrdiff_t>(layout.chart().steadySeries);
    Backdrop backdrop{{all.begin(), changing}, layout.toPixels(QPolygonF{{0, 0}, {1, 1}}), look.theme, look.em};
    const bool kept = backdrop == backdrop_;
    for (int i = plot_->plottableCount() - 1; i >= 0; --i) {
        if (!kept || plot_->plottable(i)->layer()->name() != steadyLayer) {
            plot_->removePlottable(i);
        }
    }
    if (!kept) {
        backdrop_ = std::move(backdrop);
        static_cast<UnbufferedPlot*>(plot_)->forgetBackdrop();
        plot_->setCurrentLayer(steadyLayer);
        std::for_each(all.begin(), changing, [&](const Series& series) { addSeries(series, look); });
        plot_->setCurrentLayer("main");
    }
    for (int i = plot_->itemCount() - 1; i >= 0; --i) {
        if (plot_->item(i) != tracer_ && plot_->item(i) != readout_) {
            plot_->removeItem(i);
        }
    }
    std::for_each(changing, all.end(), [&](const Series& series) { addSeries(series, look); });
    for (const Shape& shape : layout.annotations()) {
        addAnnotation(shape, look);
    }
}

void ChartCanvas::addSeries(const Series& series, const Look& look) {
    if (series.points.isEmpty()) {
        return;
    }
    QVector<double> xs;
    QVector<double> ys;
    for (const QPointF point : series.points) {
        xs << point.x();
        ys << point.y();
        if (series.form == Series::Form::Segments && xs.size() % 3 == 2) {
            xs << qQNaN(); // a gap in the curve
            ys << qQNaN();
        }
    }
    if (series.form != Series::Form::Line && series.form != Series::Form::Dots) {
        // An outline turns back on itself, which a curve can do and a graph cannot.
        auto* curve = new QCPCurve(plot_->xAxis, plot_->yAxis);
        if (series.form == Series::Form::Area) {
            curve->setBrush(fillOf(series.ink, look));
            xs << xs.front();
            ys << ys.front();
        }
        curve->setData(xs, ys);
        curve->setPen(penFor(series.ink, look));
        return;
    }
    QCPGraph* graph = series.form == Series::Form::Dots ? new DotGraph(plot_, qCeil(series.dotRadius * look.em) + 1)
                                                        : plot_->addGraph();
    graph->setData(xs, ys, true);      // as given, since sorting could swap the two ends of an upright step
    graph->setAdaptiveSampling(false); // the chart has reduced a long game already
    if (series.form == Series::Form::Line) {
        QPen pen = penFor(series.ink, look);
        if (isRectilinear(series.points)) {
            // Levels and staircases gain nothing from smoothing, which is most of the cost of a long line.
            graph->setAntialiased(false);
            pen.setWidth(std::max(1, qRound(pen.widthF())));
            pen.setCapStyle(pen.style() == Qt::SolidLine ? Qt::SquareCap : Qt::FlatCap);
        }
        graph->setPen(pen);
        return;
    }
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setScatterStyle({QCPScatterStyle::ssCircle, outlineOf(series.ink, look), fillOf(series.ink, look),
                            2 * series.dotRadius * look.em});
}

void ChartCanvas::addAnnotation(const Shape& shape, const Look& look) {
    const auto addLine = [&](const Stroke& stroke) {
        auto* line = addPixelItem<QCPItemLine>(plot_);
        line->start->setCoords(stroke.points.front());
        line->end->setCoords(stroke.points.back());
        line->setPen(penFor(stroke.ink, look));
    };
    const auto addText = [&](const Label& label) {
        auto* text = addPixelItem<QCPItemText>(plot_);
        text->setPositionAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        text->position->setCoords(look.bounds(label).left(), label.anchor.y());
        text->setText(label.text);
        text->setFont(look.font(label.style));
        text->setColor(styleOf(label.style.ink, look.theme).line);
    };
    const auto addDot = [&](const Dot& dot) {
        const QPointF corner(dot.radius, dot.radius);
        addFilled<QCPItemEllipse>(plot_, {dot.centre - corner, dot.centre + corner}, dot.ink, look);
    };
    std::visit(Overloaded{addLine, addText, addDot,
                          [&](const Box& box) { addFilled<QCPItemRect>(plot_, box.rect, box.ink, look); }},
               shape);
}

void ChartCanvas::trace(const ChartLayout& layout, std::optional<QPointF> point, const QString& readout) {
    tracer_->setVisible(point.has_value());
    readout_->setVisible(point.has_value());
    if (!point) {
        return;
    }
    const Look& look = layout.look();
    const double em = look.em;
    tracer_->position->setCoords(*point);
    tracer_->setSize(0.85 * em);
    tracer_->setPen(penFor(Ink::Current, look));

    const TextStyle style{Ink::Text, TextSize::Small};
    const QStringList lines = look.wrapped(readout, style, plot_->width() - 2 * em, 4);
    double halfWidth = 0;
    for (const QString& line : lines) {
        halfWidth = std::max(halfWidth, look.width(line, style) / 2 + 0.6 * em);
    }
    // Above the point where it fits, and never past the widget's sides.
    const QPointF at = layout.toPixels(*point);
    const bool above = at.y() > static_cast<double>(lines.size()) * look.lineHeight(style.size) + 1.4 * em;
    readout_->setPositionAlignment(Qt::AlignHCenter | (above ? Qt::AlignBottom : Qt::AlignTop));
    readout_->position->setCoords(std::clamp(at.x(), halfWidth, std::max(halfWidth, plot_->width() - halfWidth)),
                                  at.y() + (above ? -0.7 : 0.7) * em);
    readout_->setText(lines.join(u'\n'));
    readout_->setFont(look.font(style));
    readout_->setColor(styleOf(style.ink, look.theme).line);
    readout_->setPen(penFor(Ink::Bubble, look));
    readout_->setBrush(fillOf(Ink::Bubble, look));
    readout_->setPadding(QMarginsF(0.5 * em, 0.3 * em, 0.5 * em, 0.3 * em).toMargins());
}

} // namespace binduel
