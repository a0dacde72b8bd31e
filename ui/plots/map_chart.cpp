#include "ui/plots/map_chart.h"

#include "ui/drawing/pixel_paint.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace binduel {
namespace {

/// Up to this many high items, each gets a dot and its name.
constexpr qsizetype mostNamedStops = 10;

QPolygonF polygonOf(const Loop& loop) {
    QPolygonF polygon;
    for (const MapPoint& point : loop) {
        polygon << QPointF(point.high, point.second);
    }
    return polygon << polygon.front();
}

/// All loops as one polygon. The seams between them are walked there and back, so they enclose nothing.
QPolygonF joinedPolygon(const std::vector<Loop>& loops) {
    QPolygonF all;
    for (const Loop& loop : loops) {
        all << polygonOf(loop);
        all << all.front();
    }
    return all;
}

/// The parts inside the loops of evenly spaced lines that rise at 45°.
QPolygonF hatching(const std::vector<Loop>& loops, double extent) {
    constexpr int linesAcross = 22;
    QPolygonF segments;
    for (int k = -linesAcross; k < linesAcross; ++k) {
        const double offset = (k + 0.47) * extent / linesAcross; // off the simple fractions where corners lie
        std::vector<double> crossings;
        for (const Loop& loop : loops) {
            for (std::size_t i = 0; i < loop.size(); ++i) {
                const MapPoint& a = loop[i];
                const MapPoint& b = loop[(i + 1) % loop.size()];
                const double aAbove = a.second - a.high - offset;
                if (const double bAbove = b.second - b.high - offset; (aAbove < 0) != (bAbove < 0)) {
                    crossings.push_back(std::lerp(a.high, b.high, aAbove / (aAbove - bAbove)));
                }
            }
        }
        std::sort(crossings.begin(), crossings.end());
        for (const double high : crossings) {
            segments << QPointF(high, high + offset);
        }
    }
    return segments;
}

void addOutlines(Chart& chart, const std::vector<Loop>& loops, Ink ink) {
    for (const Loop& loop : loops) {
        chart.series.push_back({Series::Form::Outline, ink, polygonOf(loop)});
    }
}

void addRegions(Chart& chart, const Game& game, const MapRegions& regions, bool showReach) {
    const Terminology& words = game.setting().words();
    const std::vector<Loop> none;
    const std::vector<Loop>& reach = showReach ? regions.reach : none;
    const std::vector<Loop>& clash = showReach ? regions.clash : none;
    chart.series.push_back({Series::Form::Area, Ink::Reach, joinedPolygon(reach)});
    chart.series.push_back({Series::Form::Area, Ink::Trap, joinedPolygon(regions.unsafe)});
    addOutlines(chart, regions.unsafe, Ink::TrapEdge);
    chart.series.push_back({Series::Form::Area, Ink::Danger, joinedPolygon(regions.danger)});
    chart.series.push_back({Series::Form::Segments, Ink::DangerHatch, hatching(regions.danger, regions.extent)});
    addOutlines(chart, regions.danger, Ink::DangerEdge);
    addOutlines(chart, reach, Ink::ReachEdge);
    for (const Loop& loop : clash) {
        chart.series.push_back({Series::Form::Area, Ink::Clash, polygonOf(loop)});
    }

    const std::string& name = game.policy().algorithm().id;
    chart.legend = {{Series::Form::Area, Ink::Danger, "danger", Ink::DangerEdge},
                    {Series::Form::Area, Ink::Trap, "trap", Ink::TrapEdge}};
    if (showReach) {
        chart.legend.push_back({Series::Form::Area, Ink::Reach, "reach", Ink::ReachEdge});
    }
    if (!clash.empty()) {
        chart.legend.push_back({Series::Form::Area, Ink::Clash, "reach in danger"});
    }
    for (const Loop& loop : regions.danger) {
        const QPolygonF polygon = polygonOf(loop);
        const QRectF box = polygon.boundingRect();
        // A region that reaches into both corners has no one bin to blame.
        const bool above = box.top() >= 1;
        QStringList texts{"danger"};
        if (above || box.bottom() <= 1) {
            texts.prepend(formatQt("{} too full", words.binName(above ? Bin::Second : Bin::First)));
        }
        chart.labels.push_back({texts, Ink::Text, polygon, CurveLabel::Side::Inside, Ink::Danger});
    }
    for (const Loop& loop : regions.unsafe) {
        chart.labels.push_back({{"trap"}, Ink::Text, polygonOf(loop), CurveLabel::Side::Inside});
    }
    for (const Loop& loop : reach) {
        const QString full =
            game.policy().designPlayer() ? "where it keeps to" : formatQt("all that {} can reach", name);
        chart.labels.push_back({{full, "reach"}, Ink::Accent, polygonOf(loop), CurveLabel::Side::Inside});
    }
}

struct Path {
    QPolygonF corners{{QPointF(0, 0)}};
    std::vector<Count> steps = {}; ///< that end at each corner after the first
    bool leavesMap = false;
};

QPointF placeAt(const Game& game, Count step) {
    const Position& position = game.at(step).position;
    return {position.highInFirst().toDouble(), position.loads.second.toDouble()};
}

/// The last step up to `last` whose place passes the test, which that of `from` does. Loads only grow, so halving finds
/// it for any test that larger loads cannot pass again.
template <class Test>
Count lastStepWhile(const Game& game, Count from, Count last, Test passes) {
    for (Count failing = last + 1; failing - from > 1;) {
        const Count middle = (from + failing) / 2;
        (passes(placeAt(game, middle)) ? from : failing) = middle;
    }
    return from;
}

/// As far as one straight line from that step is true: while one load stays as it is, or the way is too short to see.
Count endOfStretch(const Game& game, Count from, Count last, double extent) {
    const QPointF start = placeAt(game, from);
    const Count end = lastStepWhile(game, from, last, [&](QPointF at) {
        return at.x() == start.x() || at.y() == start.y() || (at - start).manhattanLength() < extent / 100;
    });
    // Low items may follow the one that arrived there.
    const QPointF reached = placeAt(game, end);
    return lastStepWhile(game, from, end, [&](QPointF at) { return at != reached; }) + 1;
}

/// A run of grains into one bin is one stretch. In a long game, so are any items in a row that go to one bin.
Path pathOf(const Game& game, Count last, double extent) {
    constexpr Count mostSingleSteps = 300;
    const Count lastOnMap =
        lastStepWhile(game, 0, last, [&](QPointF at) { return std::max(at.x(), at.y()) <= extent * (1 + 1e-9); });
    const Count end = std::min(last, lastOnMap + 1);
    const QPointF endPlace = placeAt(game, end);
    const Line& line = game.line();
    Path path{.leavesMap = lastOnMap < last};
    Count step = 0;
    for (QPointF at; at != endPlace;) {
        step = end <= mostSingleSteps ? step + 1 : endOfStretch(game, step, end, extent);
        if (const QPointF reached = placeAt(game, step); std::exchange(at, reached) == reached) {
            continue; // low items leave the place as it is
        }
        const QPointF corner(std::min(at.x(), extent), std::min(at.y(), extent));
        const StepSummary& summary = line[step];
        const bool small = summary.grain || summary.size < extent / 20;
        if (!path.steps.empty() && small && summary.runStart <= path.steps.back() &&
            isRectilinear({{path.corners[path.corners.size() - 2], corner}})) {
            path.corners.back() = corner;
            path.steps.back() = step;
        } else {
            path.corners << corner;
            path.steps.push_back(step);
        }
    }
    return path;
}

void addPath(Chart& chart, const Game& game, const MapChartOptions& options, double extent) {
    const Terminology& words = game.setting().words();
    Path path = pathOf(game, options.step, extent);
    QPolygonF& corners = path.corners;
    const bool moving = options.arrival < 1 && !path.steps.empty() && path.steps.back() == options.step;
    if (moving) {
        corners.back() = QLineF(corners[corners.size() - 2], corners.back()).pointAt(options.arrival);
    }
    const QPointF here = corners.back();
    std::vector<CurveLabel> names;
    for (const Bin bin : bothBins) {
        if (const std::optional<Item>& item = options.waiting; item && !item->isLow() && !moving && !path.leavesMap) {
            const double size = item->size.toDouble();
            const QPointF there = here + (bin == Bin::First ? QPointF(size, 0) : QPointF(0, size));
            const QPointF shown(std::min(there.x(), extent), std::min(there.y(), extent));
            chart.series.push_back({Series::Form::Line, Ink::Landing, {{here, shown}}});
            chart.series.push_back(
                {Series::Form::Dots, Ink::Landing, shown == there ? QPolygonF{{there}} : QPolygonF(), 0.3});
            names.push_back({{formatQt("to {}", words.binName(bin))}, Ink::Text, {{shown}}});
        }
    }
    chart.series.push_back({Series::Form::Line, Ink::Path, corners});
    if (corners.size() <= mostNamedStops + 1) {
        chart.series.push_back({Series::Form::Dots, Ink::Path, corners.first(corners.size() - 1), 0.16});
        for (qsizetype i = 1; i < corners.size() - (moving || path.leavesMap ? 1 : 0); ++i) {
            names.push_back(
                {{toQt(words.itemName(path.steps[static_cast<std::size_t>(i - 1)]))}, Ink::Text, {{corners[i]}}});
        }
    }
    if (path.leavesMap) {
        names.push_back({{"off the map"}, Ink::Text, {{here}}});
    } else {
        chart.series.push_back({Series::Form::Dots, Ink::Path, {{here}}, 0.32});
    }
    // These have only one place each, so they choose before the regions' names.
    chart.labels.insert(chart.labels.begin(), names.begin(), names.end());
}

ChartAxis loadAxis(std::vector<Exact> levels, double extent, const QString& title) {
    // A little room below 0, for a path or a reach that runs along the other axis.
    ChartAxis axis{-0.02 * extent, 1.02 * extent, {}, title, true};
    levels.insert(levels.begin(), 0);
    for (int whole = 1; whole <= extent; ++whole) {
        levels.emplace_back(whole);
    }
    for (const Exact& level : levels) {
        constexpr std::size_t longest = 12;
        axis.ticks.push_back({level.toDouble(), toQt(shortForm(level, longest))});
    }
    return axis;
}

} // namespace

Chart mapChart(const Game& game, const MapRegions& regions, const MapChartOptions& options) {
    const Terminology& words = game.setting().words();
    Chart chart{loadAxis(regions.highLevels, regions.extent, formatQt("H, high load of {}", words.binName(Bin::First))),
                loadAxis(regions.secondLevels, regions.extent, "L₂"),
                {},
                {}};
    addRegions(chart, game, regions, options.showReach);
    chart.steadySeries = chart.series.size();
    addPath(chart, game, options, regions.extent);
    return chart;
}

bool liesIn(const std::vector<Loop>& loops, QPointF point) {
    return joinedPolygon(loops).containsPoint(point, Qt::OddEvenFill);
}

} // namespace binduel
