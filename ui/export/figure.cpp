#include "ui/export/figure.h"

#include "core/base/limits.h"
#include "ui/drawing/math_text.h"
#include "ui/export/print_finish.h"
#include "ui/plots/bounds_chart.h"
#include "ui/plots/map_chart.h"
#include "ui/plots/ratio_chart.h"
#include "ui/stage/stage_drawing.h"
#include "ui/stage/tree_drawing.h"

#include <algorithm>

namespace binduel {
namespace {

/// Up to this width the type is 9 pt; a wider figure, such as a poster's, is the same one enlarged.
constexpr double textWidth = 190;
constexpr qsizetype mostCaptionLines = 100;
/// Wide enough for the ratio to stand beside the packings, which saves a slide's height.
constexpr double slideWidthInEm = 44.5;
constexpr double lowestPlotInEm = 6.5;

/// The type sizes to try, largest first.
std::vector<double> typeSizesFor(const PageWidth& width) {
    if (!width.slideHeight) {
        return {9 * unitsPerPoint * std::max(1.0, width.millimetres / textWidth)};
    }
    std::vector<double> sizes{std::min(9 * unitsPerPoint, width.millimetres * unitsPerMillimetre / slideWidthInEm)};
    for (int points = 8; points >= 3; --points) { // whole points, because LaTeX's basic fonts come in no others
        sizes.push_back(points * unitsPerPoint);
    }
    return sizes;
}

/// Stacks the parts of a view down a page.
class Composer {
public:
    Composer(const Match& match, const std::vector<Count>& steps, const FigureOptions& options, double em,
             Progress& progress)
        : match_(match), game_(match.game), options_(options), progress_(progress),
          bounds_(boundsOf(game_.setting(), game_.adversary())), look_{options.grey ? Theme::Grey : Theme::Print, em},
          margin_(0.15 * look_.em), width_(options.width.millimetres * unitsPerMillimetre - 2 * margin_),
          scaling_(steps.size() > 1 ? Scaling::Fixed : Scaling::Adaptive),
          parts_{.caption = options.caption, .lane = false, .captionLines = 1} {
        if (options.view == View::Map || options.view == View::Bounds) {
            requirePaperModel(game_.setting(), options.view == View::Map ? "The map" : "The chart of the bounds");
        }
        if (options.view == View::Tree) {
            const Script* script = game_.adversary().script();
            if (script == nullptr) {
                throw InputError(
                    "This game follows no proof, so it has no tree. Export the stage, plot, both or bounds.");
            }
            explored_.emplace(game_, tree_.emplace(*script, game_.setting(), progress));
        }
        for (const Count step :
             options.view == View::Stage || options.view == View::Both ? steps : std::vector<Count>()) {
            progress.throwIfCancelled();
            const TextStyle style{Ink::Text, TextSize::Heading, false, match_.captionAt(step) != nullptr};
            parts_.captionLines = std::max(
                parts_.captionLines, look_.wrapped(captionOf(match_, step), style, width_, mostCaptionLines).size());
        }
    }

    Figure page(Count step) {
        drawing_.clear();
        y_ = 0;
        addText(toQt(typesetShorthand(match_.notes.title)), {Ink::Text, TextSize::Heading, true, true});
        const auto [stage, lowestStage] = stageHeightsOf(game_.setting(), width_, look_, parts_);
        const double plot = std::min(0.55 * width_, 17 * look_.em);
        const double lowestPlot = lowestPlotInEm * look_.em;
        switch (options_.view) {
        case View::Stage:
            addStage(step, heightOfPart(stage, lowestStage, 1));
            break;
        case View::Plot:
            addRatios(step, heightOfPart(plot, lowestPlot, 1));
            break;
        case View::Both:
            addStage(step, heightOfPart(stage, lowestStage, 0.69));
            addRatios(step, heightOfPart(11 * look_.em, lowestPlot, 1));
            break;
        case View::Tree:
            addTree(step);
            break;
        case View::Bounds:
            addBounds(step, 1.4 * plot);
            break;
        case View::Map:
            addMap(step);
            break;
        }
        return {finishedForPrint(drawing_, look_), {width_ + 2 * margin_, y_}, look_};
    }

private:
    QRectF area(double height) const { return {0, 0, width_, height}; }

    /// On a slide a part takes its share of the room that is left. If that is too little, the page overflows.
    double heightOfPart(double natural, double lowest, double share) const {
        const std::optional<double>& slide = options_.width.slideHeight;
        return slide ? std::max(lowest, share * (*slide * unitsPerMillimetre - y_ - 2 * margin_)) : natural;
    }

    void add(Drawing part, double height) {
        for (Shape& shape : part) {
            translate(shape, {margin_, y_});
            drawing_.push_back(std::move(shape));
        }
        y_ += height + 0.5 * look_.em;
    }

    void addText(const QString& text, const TextStyle& style, Align align = Align::Left) {
        const double pitch = look_.lineHeight(style.size);
        Drawing lines;
        for (const QString& line : look_.wrapped(text, style, width_, mostCaptionLines)) {
            lines.emplace_back(
                Label{{align == Align::Left ? 0 : width_ / 2, (static_cast<double>(lines.size()) + 0.5) * pitch},
                      align,
                      line,
                      style});
        }
        if (!lines.empty()) {
            add(lines, static_cast<double>(lines.size()) * pitch - 0.3 * look_.em);
        }
    }

    void addStage(Count step, double height) {
        Scene scene = sceneOf(match_, step, bounds_, {scaling_, Audience::Print});
        if (!options_.caption) {
            scene.values.clear(); // they explain the caption's symbols
        }
        add(drawStage(scene, layOutStage(scene, area(height), look_, parts_), look_), height);
    }

    void addChart(Chart chart, double height) {
        add(ChartLayout(std::move(chart), area(height), look_).drawing(), height);
    }

    void addRatios(Count step, double height) {
        const std::shared_ptr<const TrueRatio> computed =
            options_.computed && game_.setting().isPaperModel()
                ? options_.computed->find(game_.setting(), Thoroughness::Full, 0, progress_)
                : nullptr;
        addChart(ratioChart(game_, bounds_,
                            {.step = step,
                             .scaledUpTo = game_.line().length(),
                             .columns = 400,
                             .shortestAxis = 1,
                             .computed = computed.get(),
                             .alwaysLegend = true}),
                 height);
    }

    void addMap(Count step) {
        if (!map_) {
            map_.emplace(game_.setting(), game_.policy(), progress_);
        }
        const AlgorithmMemory layer = mapLayerAt(game_, step);
        const MapRegions regions = map_->regions(options_.mapTarget.value_or(map_->usualTarget()), map_->layer(layer));
        const bool showReach = match_.seats.placer == Seat::Program;
        const std::string claim = showReach && options_.caption
                                      ? map_->verdict(regions)
                                      : fmt::format("Target ratio {}.", shortForm(regions.target));
        addText(formatQt("{} {}", claim, map_->layerName(layer)), {});
        // Both axes are loads, so the plot is about square, and centred where the page is wider.
        const double height =
            heightOfPart(std::min(width_ + 2 * look_.em, 34 * look_.em), 2 * lowestPlotInEm * look_.em, 1);
        const double width = std::min(width_, std::max(1.15 * height, 26 * look_.em));
        const Chart chart = mapChart(game_, regions, {.step = step, .showReach = showReach});
        add(ChartLayout(chart, {(width_ - width) / 2, 0, width, height}, look_).drawing(), height);
    }

    void addTree(Count step) {
        const TreeLayout layout(*tree_, width_, look_);
        add(layout.draw(marksAt(*explored_, game_.line()[step].node)), layout.height());
        if (options_.caption) {
            addText(toQt(treeSummary(*tree_, game_.adversary())), {Ink::Muted, TextSize::Small}, Align::Centre);
        }
    }

    /// The game's own, if it has curves or there is something computed to show. Otherwise the three largest-item
    /// promises.
    std::vector<SettingFamily> families() const {
        const Setting& setting = game_.setting();
        const std::vector<Quantity>& promised = infoOf(setting.promiseKind()).quantities;
        if (options_.family) {
            return {*options_.family};
        }
        const SettingFamily own = familyOf(setting, game_.adversary());
        if (setting.told(Quantity::Beta) || setting.promiseKind() == PromiseKind::Total ||
            hasClaimIn(game_.adversary(), own) || (options_.computed && !promised.empty())) {
            return {own};
        }
        std::vector<SettingFamily> all(largestItemPromises.size());
        std::transform(largestItemPromises.begin(), largestItemPromises.end(), all.begin(), [&](PromiseKind kind) {
            return SettingFamily{setting.problem(), kind};
        });
        return all;
    }

    void addBounds(Count step, double height) {
        const std::vector<SettingFamily> all = families();
        auto chartsLeft = static_cast<double>(all.size());
        for (const SettingFamily& family : all) {
            if (options_.caption || all.size() > 1) {
                addText(toQt(family.title()), {});
            }
            const std::vector<SweepPoint> computed =
                options_.computed
                    ? sweep(family, plottedValues(family), Thoroughness::Sketch, *options_.computed, 0, progress_)
                    : std::vector<SweepPoint>();
            if (!claims_.contains(family)) {
                claims_[family] = claimCurvesOf(game_.adversary(), family, progress_);
            }
            addChart(boundsChart(family, {.game = options_.gameDot ? gamePoint(game_, step, family) : std::nullopt,
                                          .computed = computed,
                                          .claim = claims_[family]}),
                     heightOfPart(all.size() == 1 ? height : 0.6 * height, 1.3 * lowestPlotInEm * look_.em,
                                  1 / chartsLeft--));
        }
    }

    const Match& match_;
    const Game& game_;
    const FigureOptions& options_;
    Progress& progress_;
    Bounds bounds_;
    Look look_;
    double margin_;
    double width_;
    Scaling scaling_;
    StageParts parts_;
    std::optional<CaseTree> tree_;
    std::optional<ExploredCases> explored_;
    std::optional<LoadMap> map_;
    std::map<SettingFamily, std::optional<RangeVerification>> claims_; ///< checked once for all pages
    Drawing drawing_;
    double y_ = 0;
};

/// Nothing if a page is taller than the given height.
std::optional<std::vector<Figure>> croppedPages(Composer& composer, const std::vector<Count>& steps, double mostHeight,
                                                Progress& progress) {
    std::vector<Figure> pages;
    QRectF inked;
    for (const Count step : steps) {
        progress.throwIfCancelled();
        progress.report(fmt::format("laying out page {} of {}", grouped(pages.size() + 1), grouped(steps.size())));
        const Figure& page = pages.emplace_back(composer.page(step));
        for (const Shape& shape : page.drawing) {
            inked |= extentOf(shape, page.look);
        }
        if (inked.height() > mostHeight) {
            return std::nullopt;
        }
    }
    for (Figure& page : pages) {
        page.size.setHeight(inked.height());
        for (Shape& shape : page.drawing) {
            translate(shape, {0, -inked.top()});
        }
    }
    return pages;
}

} // namespace

std::vector<Figure> figuresOf(const Match& match, const std::vector<Count>& steps, const FigureOptions& options,
                              Progress& progress) {
    const double mostHeight = options.width.slideHeight.value_or(limits::figureHeight) * unitsPerMillimetre;
    for (const double em : typeSizesFor(options.width)) {
        Composer composer(match, steps, options, em, progress);
        if (std::optional<std::vector<Figure>> pages = croppedPages(composer, steps, mostHeight, progress)) {
            return std::move(*pages);
        }
    }
    throw InputError(
        options.width.slideHeight
            ? "The figure is too tall for a slide, even in tiny type. Give a width such as text instead."
            : fmt::format("The figure would be too tall: the limit is {} mm.", grouped(limits::figureHeight)));
}

} // namespace binduel
