#pragma once

#include "ui/drawing/look.h"

#include <QPointF>
#include <QPolygonF>
#include <QRectF>
#include <QString>
#include <QStringList>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace binduel {

struct Tick {
    double at = 0;
    QString label;

    bool operator==(const Tick&) const = default;
};

struct ChartAxis {
    double from = 0;
    double to = 1;
    std::vector<Tick> ticks = {};
    QString title = {};
    bool ranked = false; ///< the ticks are uneven, and where two collide the earlier one stays

    bool operator==(const ChartAxis&) const = default;
};

/// The part of a chart that is on show, in the axes' units.
struct ChartWindow {
    double left = 0;
    double right = 1;
    double bottom = 0;
    double top = 1;

    bool operator==(const ChartWindow&) const = default;
};

struct Series {
    enum class Form : std::uint8_t {
        Line, ///< from left to right
        Dots,
        Area,
        Outline,  ///< a line that may turn back
        Segments, ///< between the first point and the second, the third and the fourth, …
    };

    Form form = Form::Line;
    Ink ink = Ink::Ratio;
    QPolygonF points = {};   ///< in the axes' units
    double dotRadius = 0.22; ///< in em

    bool operator==(const Series&) const = default;
};

struct LegendEntry {
    Series::Form form = Series::Form::Line;
    Ink ink = Ink::Ratio;
    QString text;
    std::optional<Ink> outline = {}; ///< around an area's sample

    bool operator==(const LegendEntry&) const = default;
};

/// A name beside a curve, wherever along it there is room.
struct CurveLabel {
    enum class Side : std::uint8_t {
        Above,
        Below,
        Inside, ///< of a closed outline, on a plain ground if it is hatched
    };

    QStringList texts; ///< longest first
    Ink ink = Ink::Text;
    QPolygonF along;
    Side side = Side::Above; ///< above and below are only preferences
    std::optional<Ink> ground = {};
    double preferredPlace = 0.5; ///< along the curve, from 0 at its left end to 1

    bool operator==(const CurveLabel&) const = default;
};

/// A plot as data. The window makes QCustomPlot's graphs and items of it, and a figure draws it directly.
struct Chart {
    ChartAxis x;
    ChartAxis y;
    std::vector<Series> series;
    std::vector<LegendEntry> legend;
    std::vector<CurveLabel> labels = {};
    /// If given, they stand in for the legend where the chart is compact.
    std::optional<std::vector<CurveLabel>> compactLabels = {};
    std::size_t steadySeries = 0; ///< the first so many seldom change, so the window keeps their picture
    QString footnote = {};        ///< follows the legend, with no sample

    bool operator==(const Chart&) const = default;
};

/// Round ticks within the axis, at most that many.
void addDecimalTicks(ChartAxis& axis, int most);

/// A chart laid out in an area: the legend on top, where no curve can reach it, and the plot below.
class ChartLayout {
public:
    ChartLayout(Chart chart, const QRectF& area, const Look& look);

    const Chart& chart() const { return chart_; }
    const Look& look() const { return look_; }
    const QRectF& plot() const { return plot_; }
    QPointF toPixels(QPointF data) const;
    QPolygonF toPixels(QPolygonF data) const;
    QPointF toData(QPointF pixels) const;

    /// The legend, the axes' titles and the curves' labels, in pixels.
    const Drawing& annotations() const { return annotations_; }
    /// All of the chart, for a figure. The window leaves the axes and the series to QCustomPlot.
    Drawing drawing() const;

private:
    void becomeCompact(const QRectF& area);
    double layOutLegend(const QRectF& area);
    void thinOutTicks();
    void placeAxisTitle();
    bool hasLongTitle() const { return chart_.x.title.size() > 2; }
    Drawing axes() const;

    Chart chart_;
    Look look_;
    QRectF plot_;
    Drawing annotations_;
};

inline constexpr TextStyle tickStyle{Ink::Muted, TextSize::Small};

} // namespace binduel
