#include "ui/plots/chart.h"

#include "ui/plots/curve_labels.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace binduel {

void addDecimalTicks(ChartAxis& axis, int most) {
    for (int places = 6;; --places) {
        for (const int digit : {1, 2, 5}) {
            const double stride = digit * std::pow(10.0, -places);
            const int first = static_cast<int>(std::ceil(std::min(axis.from / stride - 1e-9, 1e9)));
            if ((axis.to - axis.from) / stride >= std::max(2, most)) { // too many ticks, so try the next stride
                continue;
            }
            for (int k = first; k * stride <= axis.to + 1e-9; ++k) {
                axis.ticks.push_back({k * stride, QString::number(k * stride, 'f', std::max(0, places))});
            }
            return;
        }
    }
}

ChartLayout::ChartLayout(Chart chart, const QRectF& area, const Look& look) : chart_(std::move(chart)), look_(look) {
    const double em = look.em;
    constexpr double narrowestWithLegend = 36; // in em
    if (chart_.compactLabels && area.width() < narrowestWithLegend * em) {
        becomeCompact(area);
    }
    double labelWidth = 0;
    for (const Tick& tick : chart_.y.ticks) {
        labelWidth = std::max(labelWidth, look.width(tick.label, tickStyle));
    }
    const double overhang = chart_.x.ticks.empty() ? 0 : look.width(chart_.x.ticks.back().label, tickStyle) / 2;
    plot_ = area.adjusted(labelWidth + 0.7 * em, 0, -std::max(0.5 * em, overhang + 0.1 * em), -1.6 * em);
    plot_.setTop(layOutLegend(area) + 0.6 * em);
    if (hasLongTitle()) {
        plot_.setBottom(plot_.bottom() - look.lineHeight(TextSize::Small));
    } else if (!chart_.x.title.isEmpty()) {
        plot_.setRight(area.right() - overhang - look.width(chart_.x.title, {}) - 0.6 * em);
    }
    plot_.setHeight(std::max(plot_.height(), em));
    plot_ = plot_.toRect();
    thinOutTicks();
    placeAxisTitle();
    for (const Shape& shape : placeCurveLabels(*this)) {
        annotations_.push_back(shape);
    }
}

/// The legend's rows would leave the curves no room, so each curve carries its name.
void ChartLayout::becomeCompact(const QRectF& area) {
    chart_.legend.clear();
    chart_.y.title.clear();
    chart_.labels.insert(chart_.labels.end(), chart_.compactLabels->begin(), chart_.compactLabels->end());
    // Headroom for a label above the highest curve.
    const double height = std::max(area.height() - 2.2 * look_.em, 3 * look_.em);
    chart_.y.to += (chart_.y.to - chart_.y.from) * 1.3 * look_.em / (height - 1.3 * look_.em);
}

/// A symbol stands at the end of the axis, and words under it.
void ChartLayout::placeAxisTitle() {
    const double em = look_.em;
    if (hasLongTitle()) {
        annotations_.emplace_back(
            Label{{plot_.center().x(), plot_.bottom() + 2.15 * em}, Align::Centre, chart_.x.title, tickStyle});
    } else if (!chart_.x.title.isEmpty()) {
        annotations_.emplace_back(
            Label{plot_.bottomRight() + QPointF(0.5 * em, -0.25 * em), Align::Left, chart_.x.title});
    }
}

double ChartLayout::layOutLegend(const QRectF& area) {
    const double em = look_.em;
    const double pitch = look_.lineHeight(TextSize::Small);
    const double sample = 2 * em;
    if (chart_.legend.empty() && chart_.y.title.isEmpty() && chart_.footnote.isEmpty()) {
        return area.top();
    }
    QPointF at(area.left(), area.top() + pitch / 2);
    if (!chart_.y.title.isEmpty()) {
        annotations_.emplace_back(Label{at, Align::Left, chart_.y.title, tickStyle});
        at.rx() += look_.width(chart_.y.title, tickStyle) + 1.2 * em;
    }
    const double indent = at.x();
    const double textRoom = area.right() - indent - sample - 0.4 * em;
    for (const LegendEntry& entry : chart_.legend) {
        const TextStyle style{Ink::Text, TextSize::Small};
        const QStringList lines = look_.wrapped(entry.text, style, textRoom, 3);
        const double width = sample + 0.4 * em + (lines.size() > 1 ? textRoom : look_.width(entry.text, style));
        if (at.x() > indent && at.x() + width > area.right()) {
            at = {indent, at.y() + pitch};
        }
        if (entry.form == Series::Form::Line) {
            annotations_.emplace_back(segment(at, at + QPointF(sample, 0), entry.ink));
        } else if (entry.form == Series::Form::Dots) {
            annotations_.emplace_back(Dot{at + QPointF(0.5 * sample, 0), 0.24 * em, entry.ink});
        } else {
            const QRectF swatch(at.x(), at.y() - 0.35 * em, sample, 0.7 * em);
            annotations_.emplace_back(Box{swatch, entry.ink});
            if (entry.outline) {
                annotations_.emplace_back(Box{swatch, *entry.outline});
            }
        }
        for (qsizetype i = 0; i < lines.size(); ++i) {
            at.ry() += i > 0 ? pitch : 0;
            annotations_.emplace_back(Label{at + QPointF(sample + 0.4 * em, 0), Align::Left, lines[i], style});
        }
        at.rx() += width + 1.2 * em;
    }
    if (!chart_.footnote.isEmpty() && at.x() + look_.width(chart_.footnote, tickStyle) <= area.right()) {
        annotations_.emplace_back(Label{{area.right(), at.y()}, Align::Right, chart_.footnote, tickStyle});
    }
    return at.y() + pitch / 2;
}

void ChartLayout::thinOutTicks() {
    const auto thin = [](ChartAxis& axis, double length, const std::function<double(const Tick&)>& roomFor) {
        const auto pixelsApart = [&](const Tick& a, const Tick& b) {
            return std::abs(a.at - b.at) / (axis.to - axis.from) * length;
        };
        std::vector<Tick> kept;
        // Even ticks keep every nth, for the least n at which no labels touch.
        const auto stride =
            axis.ranked || axis.ticks.size() < 2
                ? 1
                : static_cast<std::size_t>(std::ceil(roomFor(axis.ticks.back()) /
                                                     std::max(pixelsApart(axis.ticks[0], axis.ticks[1]), 1e-3)));
        for (std::size_t i = 0; i < axis.ticks.size(); i += stride) {
            const Tick& tick = axis.ticks[i];
            const auto touches = [&](const Tick& other) {
                return pixelsApart(tick, other) < (roomFor(tick) + roomFor(other)) / 2;
            };
            if (!axis.ranked || std::none_of(kept.begin(), kept.end(), touches)) {
                kept.push_back(tick);
            }
        }
        axis.ticks = std::move(kept);
    };
    thin(chart_.y, plot_.height(), [&](const Tick&) { return 1.15 * look_.typeSize(TextSize::Small); });
    thin(chart_.x, plot_.width(),
         [&](const Tick& tick) { return look_.width(tick.label, tickStyle) + 0.6 * look_.em; });
}

QPointF ChartLayout::toPixels(QPointF data) const {
    return {plot_.left() + (data.x() - chart_.x.from) / (chart_.x.to - chart_.x.from) * plot_.width(),
            plot_.bottom() - (data.y() - chart_.y.from) / (chart_.y.to - chart_.y.from) * plot_.height()};
}

QPointF ChartLayout::toData(QPointF pixels) const {
    return {std::lerp(chart_.x.from, chart_.x.to, (pixels.x() - plot_.left()) / plot_.width()),
            std::lerp(chart_.y.from, chart_.y.to, (plot_.bottom() - pixels.y()) / plot_.height())};
}

QPolygonF ChartLayout::toPixels(QPolygonF data) const {
    std::transform(data.begin(), data.end(), data.begin(), [&](QPointF point) { return toPixels(point); });
    return data;
}

Drawing ChartLayout::drawing() const {
    Drawing drawing = axes();
    for (const Series& series : chart_.series) {
        const QPolygonF points = toPixels(series.points);
        if (series.form == Series::Form::Dots) {
            for (const QPointF point : points) {
                drawing.emplace_back(Dot{point, series.dotRadius * look_.em, series.ink});
            }
        } else if (series.form == Series::Form::Segments) {
            for (qsizetype i = 1; i < points.size(); i += 2) {
                drawing.emplace_back(segment(points[i - 1], points[i], series.ink));
            }
        } else if (points.size() > 1) {
            drawing.emplace_back(Stroke{points, series.ink, series.form == Series::Form::Area});
        }
    }
    drawing.insert(drawing.end(), annotations_.begin(), annotations_.end());
    return drawing;
}

Drawing ChartLayout::axes() const {
    const double em = look_.em;
    Drawing drawing{Stroke{{{plot_.topLeft(), plot_.bottomLeft(), plot_.bottomRight()}}, Ink::Axis}};
    for (const Tick& tick : chart_.x.ticks) {
        const QPointF at = toPixels({tick.at, chart_.y.from});
        drawing.emplace_back(segment(at, at + QPointF(0, 0.25 * em), Ink::Axis));
        drawing.emplace_back(Label{at + QPointF(0, 0.95 * em), Align::Centre, tick.label, tickStyle});
    }
    for (const Tick& tick : chart_.y.ticks) {
        const QPointF at = toPixels({chart_.x.from, tick.at});
        drawing.emplace_back(segment(at, at - QPointF(0.25 * em, 0), Ink::Axis));
        drawing.emplace_back(Label{at - QPointF(0.5 * em, 0), Align::Right, tick.label, tickStyle});
    }
    return drawing;
}

} // namespace binduel
