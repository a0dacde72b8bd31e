#include "ui/export/game_pictures.h"

#include "ui/plots/bounds_chart.h"
#include "ui/plots/map_chart.h"
#include "ui/plots/ratio_chart.h"
#include "ui/stage/picture_layout.h"

namespace binduel {

GamePictures::GamePictures(const Match& match, std::optional<SideView> view, const FigureOptions& options,
                           Progress& progress)
    : match_(match), view_(ifExisting(view, match.game.setting())), mapTarget_(options.mapTarget),
      bounds_(boundsOf(match.game.setting(), match.game.adversary())) {
    const Game& game = match.game;
    if (const Script* script = game.adversary().script(); script != nullptr && view_ == SideView::Tree) {
        explored_.emplace(game, tree_.emplace(*script, game.setting(), progress));
    } else if (view_ == SideView::Map) {
        map_.emplace(game.setting(), game.policy(), progress);
    }
    if (!game.setting().isPaperModel()) {
        return;
    }
    if (options.computed) {
        computed_ = options.computed->find(game.setting(), Thoroughness::Full, 0, progress);
    }
    const SettingFamily family = familyOf(game.setting(), game.adversary());
    if (view_ == SideView::Bounds) {
        claim_ = claimCurvesOf(game.adversary(), family, progress);
    }
    if (options.computed && view_ == SideView::Bounds) {
        swept_ = sweep(family, plottedValues(family), Thoroughness::Sketch, *options.computed, 0, progress);
    }
}

Scene GamePictures::sceneAt(Count step) const {
    return sceneOf(match_, step, bounds_, {.scaling = Scaling::Fixed});
}

Chart GamePictures::ratiosAt(Count step) const {
    return ratioChart(match_.game, bounds_,
                      {.step = step,
                       .scaledUpTo = match_.game.line().length(),
                       .showGuarantee = match_.seats.placer == Seat::Program,
                       .columns = 200,
                       .shortestAxis = 1,
                       .computed = computed_.get()});
}

Inset GamePictures::mapAt(Count step, const QRectF& area, const Look& look, double arrival) const {
    const AlgorithmMemory layer = mapLayerAt(match_.game, step);
    if (!regions_.contains(layer)) {
        regions_[layer] = map_->regions(mapTarget_.value_or(map_->usualTarget()), map_->layer(layer));
    }
    const MapRegions& regions = regions_[layer];
    const bool showReach = match_.seats.placer == Seat::Program;
    const std::string claim =
        showReach ? map_->verdict(regions) : fmt::format("Target ratio {}.", shortForm(regions.target));
    const QStringList lines = look.wrapped(formatQt("{} {}", claim, map_->layerName(layer)), {}, area.width(), 5);
    const double pitch = look.lineHeight(TextSize::Body);

    QRectF plot = area;
    plot.setHeight(std::min(1.15 * area.width(), area.height() - 5.5 * pitch)); // the same at every step
    const Chart chart = mapChart(match_.game, regions, {.step = step, .arrival = arrival, .showReach = showReach});
    Inset inset{ChartLayout(chart, plot, look).drawing(), look};
    QPointF anchor(area.left(), plot.bottom());
    for (const QString& line : lines) {
        anchor.ry() += pitch;
        inset.drawing.emplace_back(Label{anchor, Align::Left, line});
    }
    return inset;
}

Inset GamePictures::sideAt(Count step, const QRectF& area, const Look& look, double arrival) const {
    const Game& game = match_.game;
    if (view_ == SideView::Map) {
        return mapAt(step, area, look, arrival);
    }
    if (view_ == SideView::Bounds) {
        const SettingFamily family = familyOf(game.setting(), game.adversary());
        const Chart chart = boundsChart(
            family, {gamePoint(game, step, family), swept_, std::nullopt, proofPoint(game, family), claim_});
        return {ChartLayout(chart, area, look).drawing(), look};
    }
    const SideContent content{match_, step, tree_ ? &*tree_ : nullptr,
                              explored_ ? marksAt(*explored_, game.line()[step].node) : TreeMarks()};
    return drawSideView(view_.value(), content, area, {look.theme, sideWordsScale * look.em});
}

} // namespace binduel
