#include "ui/plots/ratio_chart.h"

#include "core/algorithms/registry.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace binduel {
namespace {

/// Up to this many steps on show, counting the start, each gets a dot.
constexpr Count mostDots = 61;

/// The staircase over a span of steps. Each column keeps its first, least, greatest and last value. With `digested`,
/// the values are that line's StepSummary::leastRatio.
template <class Value>
QPolygonF staircase(StepSpan span, Count stepsPerColumn, Value value, const Line* digested = nullptr) {
    QPolygonF points;
    const auto add = [&](Count step, double y) {
        const QPointF point(static_cast<double>(step), y);
        const qsizetype n = points.size();
        // A long game's ratio creeps by far less than a pixel, and a corner for each column would only slow the plot.
        constexpr double unseen = 1e-5;
        const auto isLevel = [&](double other) { return std::abs(other - points[n - 2].y()) < unseen; };
        if (n > 1 && isLevel(points[n - 1].y()) && isLevel(y)) {
            points.back() = point;
        } else if (n == 0 || points.back() != point) {
            points << point;
        }
    };
    if (span.count() < 1) {
        return points;
    }
    add(span.first, value(span.first));
    // The columns stand still when the span moves.
    for (Count first = span.first + 1, last = 0; first <= span.last; first = last + 1) {
        last = std::min(span.last, ((first - 1) / stepsPerColumn + 1) * stepsPerColumn);
        double least = value(last);
        double most = least;
        for (Count step = first; step < last;) {
            const Digest* digest = digested != nullptr ? digested->digestFrom(step, last) : nullptr;
            least = std::min(least, digest != nullptr ? digest->lowestRatio : value(step));
            most = std::max(most, digest != nullptr ? digest->highestRatio : value(step));
            step += digest != nullptr ? Digest::steps : 1;
        }
        const bool rising = value(last) >= value(first - 1);
        for (const double y : {value(first - 1), rising ? least : most, rising ? most : least, value(last)}) {
            add(last, y);
        }
    }
    return points;
}

/// Wide columns hold whole digests.
Count columnWidth(Count length, Count columns) {
    const Count steps = length / columns + 1;
    return steps < Digest::steps ? steps : steps / Digest::steps * Digest::steps;
}

struct Overview {
    double highest = 1;
    bool unsettled = false;
    Count provisional = 0; ///< a promise once kept stays kept, so the provisional steps are 1 to this
};

Overview overviewOf(const Line& line, Count last) {
    Overview all;
    for (Count k = 1; k <= last; ++k) {
        const Digest* digest = line.digestFrom(k, last);
        if (digest != nullptr && line[k].promiseKept == line[k + Digest::steps - 1].promiseKept) {
            all.highest = std::max(all.highest, digest->mostRatio);
            all.unsettled = all.unsettled || digest->unsettled;
            k += Digest::steps - 1;
        } else {
            all.highest = std::max(all.highest, line[k].mostRatio);
            all.unsettled = all.unsettled || line[k].leastRatio != line[k].mostRatio;
        }
        all.provisional = line[k].promiseKept ? all.provisional : k;
    }
    return all;
}

void nameWhenCompact(Chart& chart, const QStringList& texts, Ink ink, const QPolygonF& along, double place) {
    if (chart.compactLabels && !along.isEmpty()) {
        chart.compactLabels->push_back({.texts = texts, .ink = ink, .along = along, .preferredPlace = place});
    }
}

struct LevelNames {
    std::string full;
    std::vector<std::string> brief; ///< longest first
    std::string credit = {};
};

void addLevel(Chart& chart, Ink ink, const Exact& value, const LevelNames& names) {
    const double y = value.toDouble();
    const QPolygonF level{QPointF(chart.x.from, y), QPointF(chart.x.to, y)};
    chart.series.push_back({Series::Form::Line, ink, level});
    const std::string credit = names.credit.empty() ? "" : fmt::format(" ({})", names.credit);
    chart.legend.push_back({Series::Form::Line, ink, toQt(equation(names.full, value) + credit)});
    chart.y.to = std::max(chart.y.to, y);
    QStringList texts;
    for (const std::string& name : names.brief) {
        texts << toQt(equation(name, value, 12));
    }
    texts << formatQt("{} {}", names.brief.back(), decimalWithSign(value, 3));
    // A game starts at 1, so the levels' left ends are the last to be crossed.
    nameWhenCompact(chart, texts, ink == Ink::Guarantee ? Ink::Warning : (ink == Ink::Goal ? Ink::Accent : Ink::Good),
                    level, 0);
}

/// One band for what no algorithm can beat and one can hold, if computing has narrowed that. Without a
/// guarantee, only its lower edge.
void addComputedBand(Chart& chart, const TrueRatio& found) {
    if ((found.strategy || found.design) && found.best.upper) {
        const double upper = found.best.upper->value.toDouble();
        const QRectF band(QPointF(chart.x.from, found.best.lower.value.toDouble()), QPointF(chart.x.to, upper));
        chart.series.insert(chart.series.begin(), {Series::Form::Area, Ink::ComputedBand, band});
        chart.legend.push_back(
            {Series::Form::Line, Ink::ComputedBand, formatQt("best possible, computed: {}", bracketText(found.best))});
        chart.y.to = std::max(chart.y.to, upper);
        nameWhenCompact(chart, {formatQt("best possible: {}", bracketText(found.best)), "best possible"}, Ink::Muted,
                        {{band.bottomLeft(), band.bottomRight()}}, 1);
    } else if (found.strategy) {
        addLevel(chart, Ink::ComputedBand, found.best.lower.value,
                 {"computed lower bound", {"computed bound", "computed"}});
    }
}

void addLevels(Chart& chart, const Game& game, const Bounds& bounds, bool showGuarantee) {
    const std::optional<Exact> guarantee = showGuarantee ? game.policy().guarantee() : std::nullopt;
    const Bound& lower = bounds.lower;
    const bool tight = guarantee == lower.value && lower.value > 1;
    const Proof* proof = game.adversary().proof();
    const bool provedOnStage =
        proof != nullptr && !proof->construction->isOwn() && proof->construction->id == lower.source;
    std::string credit = lower.title;
    if (provedOnStage && proof->bound != lower.value) {
        // Theorem 18 builds ε into its promise, so this setting's bound falls short of the theorem's.
        credit += fmt::format(" at {}; {} as ε → 0", equation("ε", proof->eps), shortForm(proof->bound));
    } else if (provedOnStage && proof->construction->onlyInTheLimit) {
        credit += ", as ε → 0";
    }
    if (guarantee) {
        const std::string name = "guarantee of " + nameInSentence(game.policy().algorithm());
        addLevel(chart, Ink::Guarantee, *guarantee,
                 tight ? LevelNames{name + " = lower bound", {"lower bound = guarantee", "guarantee"}, credit}
                       : LevelNames{name, {"guarantee"}});
    }
    if (!tight && lower.value > 1) {
        addLevel(chart, Ink::LowerBound, lower.value, {"lower bound", {"lower bound"}, credit});
    }
    if (proof != nullptr && !provedOnStage && proof->construction->against.empty()) {
        addLevel(chart, Ink::PaperBound, proof->bound,
                 proof->verified ? LevelNames{"this proof’s bound", {"this proof"}, creditOf(*proof->construction)}
                                 : LevelNames{"what this text forces", {"this text"}, "less than it claims"});
    }
}

/// At most twelve ticks, at multiples of 1, 2, 5, 10, 20, 50 and so on.
void addStepTicks(ChartAxis& axis, const Terminology& words) {
    const auto first = std::max<Count>(1, std::llround(std::ceil(axis.from)));
    const auto last = static_cast<Count>(axis.to);
    Count stride = 1;
    for (int round = 0; (last - first + 1) / stride > 12; ++round) {
        stride = round % 3 == 1 ? stride * 5 / 2 : stride * 2;
    }
    for (Count step = (first + stride - 1) / stride * stride; step <= last; step += stride) {
        axis.ticks.push_back({static_cast<double>(step), toQt(last < 100 ? words.itemName(step) : grouped(step))});
    }
}

/// Draws stretches of the line, cut to the steps that the axis shows and reduced to its columns.
class RatioCurves {
public:
    RatioCurves(Chart& chart, const Line& line, int columns)
        : chart_(chart), line_(line),
          shown_{static_cast<Count>(chart.x.from), std::min<Count>(line.length(), std::llround(std::ceil(chart.x.to)))},
          stepsPerColumn_(columnWidth(std::max<Count>(0, shown_.last - shown_.first), columns)) {}

    void addLine(Ink ink, StepSpan span) { chart_.series.push_back({Series::Form::Line, ink, ratios(span)}); }

    void addDots(Ink ink, StepSpan span) {
        Series dots{Series::Form::Dots, ink, {}, shown_.count() > 25 ? 0.13 : 0.2};
        for (Count k = cut(span).first; k <= cut(span).last && shown_.count() <= mostDots; ++k) {
            dots.points << QPointF(static_cast<double>(k), line_[k].leastRatio);
        }
        chart_.series.push_back(std::move(dots));
    }

    void addInterval(StepSpan span) {
        QPolygonF band = staircase(cut(span), stepsPerColumn_, [&](Count k) { return line_[k].mostRatio; });
        const QPolygonF floor = ratios(span);
        std::copy(floor.rbegin(), floor.rend(), std::back_inserter(band));
        chart_.series.push_back({Series::Form::Area, Ink::Interval, band});
        chart_.legend.push_back({Series::Form::Area, Ink::Interval, "proven interval"});
    }

    void addReview(const Review& review, Count last, const Setting& setting) {
        const auto at = [&](Count step) -> const Prospect& {
            return review.prospects.at(static_cast<std::size_t>(step));
        };
        const QPolygonF floor =
            staircase(cut({0, last}), stepsPerColumn_, [&](Count k) { return at(k).lower().toDouble(); });
        // Without a map the upper end is mostly far off, and would only flatten the plot.
        Series forced{Series::Form::Line, Ink::Prospect, floor};
        if (setting.isPaperModel()) {
            forced.form = Series::Form::Area;
            forced.points = staircase(cut({0, last}), stepsPerColumn_, [&](Count k) { return at(k).upper.toDouble(); });
        }
        const QString name = setting.isPaperModel() ? "can still be forced" : "can be forced, at least";
        chart_.y.to = std::max(chart_.y.to, forced.points.boundingRect().bottom());
        nameWhenCompact(chart_, {name}, Ink::Muted, forced.points, 0.5);
        if (forced.form == Series::Form::Area) {
            std::copy(floor.rbegin(), floor.rend(), std::back_inserter(forced.points));
        }
        chart_.series.insert(chart_.series.begin(), forced);
        chart_.legend.push_back({forced.form, Ink::Prospect, name});
        if (const std::optional<Mistake>& mistake = review.turningPoint; mistake && mistake->step <= last) {
            const QPointF point(static_cast<double>(mistake->step), at(mistake->step).lower().toDouble());
            chart_.series.push_back({Series::Form::Dots, Ink::Mistake, {{point}}, 0.5});
            chart_.legend.push_back(
                {Series::Form::Dots, Ink::Mistake, formatQt("the mistake: {}", mistake->culprit(setting.words()))});
            nameWhenCompact(chart_, {"the mistake"}, Ink::Warning, {{point}}, 0.5);
        }
    }

    void addRivals(const std::vector<Rival>& rivals, Count last) {
        static constexpr std::array inks{Ink::RivalA, Ink::RivalB, Ink::RivalC, Ink::RivalD, Ink::RivalE, Ink::Edge};
        for (std::size_t i = 0; i < rivals.size(); ++i) {
            const Rival& rival = rivals[i];
            const Ink ink = inks.at(i % inks.size());
            const auto ratio = [&](Count step) { return rival.ratios.at(static_cast<std::size_t>(step)); };
            chart_.series.push_back({Series::Form::Line, ink, staircase(cut({0, last}), stepsPerColumn_, ratio)});
            chart_.legend.push_back(
                {Series::Form::Line, ink,
                 last == line_.length() ? formatQt("{} ends at {}", rival.id, rival.last) : toQt(rival.id)});
            nameWhenCompact(chart_, {toQt(rival.id)}, Ink::Muted, chart_.series.back().points, 1);
            chart_.y.to =
                std::max(chart_.y.to, *std::max_element(rival.ratios.begin(), rival.ratios.begin() + last + 1));
        }
    }

private:
    StepSpan cut(StepSpan span) const { return {std::max(span.first, shown_.first), std::min(span.last, shown_.last)}; }

    QPolygonF ratios(StepSpan span) const {
        return staircase(
            cut(span), stepsPerColumn_, [&](Count k) { return line_[k].leastRatio; }, &line_);
    }

    Chart& chart_;
    const Line& line_;
    StepSpan shown_;
    Count stepsPerColumn_;
};

} // namespace

Chart ratioChart(const Game& game, const Bounds& bounds, const RatioChartOptions& options) {
    const Line& line = game.line();
    const Count step = options.step;
    const Count known = std::max(step, options.knownUpTo);
    Chart chart{
        {0, 1.02 * static_cast<double>(std::max(line.length(), options.shortestAxis))}, {1, 1.04, {}, "Ratio"}, {}, {}};
    if (!options.alwaysLegend) {
        chart.compactLabels.emplace();
    }
    if (options.window) {
        chart.x = {options.window->left, options.window->right};
    }
    addStepTicks(chart.x, game.setting().words());
    if (options.goal != nullptr) {
        addLevel(chart, Ink::Goal, options.goal->ratio, {"goal", {"goal"}});
    }
    // The bounds speak of the worst stream, and say nothing of a goal against one given stream.
    if (options.goal == nullptr || options.goal->kind == Goal::Kind::Force || game.adversary().stream() == nullptr) {
        addLevels(chart, game, bounds, options.showGuarantee && game[line.tip()].byAlgorithm);
        if (options.computed != nullptr && options.review == nullptr) { // one band at a time
            addComputedBand(chart, *options.computed);
        }
    }

    RatioCurves curves(chart, line, options.columns);
    const auto [highest, unsettled, provisional] = overviewOf(line, std::max(known, options.scaledUpTo));
    chart.y.to = std::max(chart.y.to, highest);
    if (unsettled) {
        curves.addInterval({0, step});
    }
    if (provisional > 0) {
        chart.legend.push_back({Series::Form::Dots, Ink::Provisional, "provisional: promise still open"});
    }
    if (options.review != nullptr) {
        curves.addReview(*options.review, options.reviewedUpTo, game.setting());
    }
    if (options.rivals != nullptr) {
        curves.addRivals(*options.rivals, known);
    }

    // A step's ratio holds until the next item, so the line is solid only from the step that keeps the promise.
    const Count solidFrom = std::min(provisional > 0 ? provisional + 1 : 0, step);
    curves.addLine(Ink::Future, {step, known});
    curves.addLine(Ink::Provisional, {0, solidFrom});
    curves.addLine(Ink::Ratio, {solidFrom, step});
    const Count lastOpen = std::min(provisional, step);
    curves.addDots(Ink::Future, {step + 1, known});
    curves.addDots(Ink::Provisional, {1, lastOpen});
    curves.addDots(Ink::Ratio, {lastOpen + 1, step});
    if (step > 0) {
        const QPointF cursor(static_cast<double>(step), line[step].leastRatio);
        chart.series.push_back(
            {Series::Form::Dots, step > provisional ? Ink::Ratio : Ink::Provisional, {{cursor}}, 0.32});
    }

    const double margin = (chart.y.to - 1) * 0.12;
    chart.y.from = 1 - margin;
    chart.y.to += margin;
    addDecimalTicks(chart.y, 6);
    return chart;
}

} // namespace binduel
