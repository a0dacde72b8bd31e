#include "ui/panels/map_panel.h"

#include <QSignalBlocker>
#include <QSizePolicy>

#include <algorithm>
#include <set>

namespace binduel {
namespace {

/// Steps of 0.005, and the simple fractions and the usual target among them, so that a drag can come to rest on those.
std::vector<Exact> targetsAround(const Exact& usual) {
    std::set<Exact> targets{usual};
    for (Exact target = 1; target <= max(Exact(3, 2), usual + Exact(1, 10)); target += Exact(1, 200)) {
        targets.insert(target);
    }
    for (const int denominator : {3, 6, 7, 12}) {
        targets.insert(Exact(denominator + 1, denominator));
    }
    return {targets.begin(), targets.end()};
}

} // namespace

MapPanel::MapPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), plot_(new MapPlot(workspace)),
      targetText_(makeLabel("", Role::Heading, "targetText")), target_(new QSlider(Qt::Horizontal)),
      verdict_(new SteadyLabel(makeLabel("", Role::Plain, "mapVerdict"))) {
    target_->setObjectName("target");
    target_->setAccessibleName("Target ratio");
    target_->setToolTip("Drag the ratio that the map is drawn for");
    target_->setFocusPolicy(Qt::TabFocus);
    target_->setMinimumHeight(22);
    targetText_->setWordWrap(false);
    targetText_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QVBoxLayout* column = makeColumn({plot_, targetText_, target_, verdict_});
    column->setStretch(0, 100);
    column->addStretch(1);
    setLayout(column);
    connect(target_, &QSlider::valueChanged, this,
            [this](int position) { workspace_.map.setTarget(targets_.at(static_cast<std::size_t>(position))); });
    connect(&workspace.map, &MapState::changed, this, &MapPanel::refresh);
    connect(&workspace.document, &Document::absorbed, this, &MapPanel::refresh);
    connect(&workspace.preferences, &Preferences::changed, this, &MapPanel::fitType);
}

void MapPanel::showEvent(QShowEvent* /*event*/) {
    workspace_.map.setShownBy(this, true);
    refresh();
}

void MapPanel::hideEvent(QHideEvent* /*event*/) {
    workspace_.map.setShownBy(this, false);
}

void MapPanel::resizeEvent(QResizeEvent* /*event*/) {
    fitType();
    plot_->setMaximumHeight(std::max(plot_->minimumHeight(), width() * 9 / 8)); // about square, under its legend
}

void MapPanel::setSmallestType(double size) {
    smallestType_ = size;
    fitType();
}

void MapPanel::fitType() {
    const double em = std::max({static_cast<double>(fontInfo().pixelSize()), std::min(width(), height()) / 30.0,
                                Look::emFor(TextSize::Small, smallestType_)});
    plot_->setLook({workspace_.preferences->theme, em});
}

void MapPanel::refresh() {
    if (!isVisible()) {
        return;
    }
    MapState& state = workspace_.map;
    state.request();
    const LoadMap* map = state.map();
    target_->setEnabled(map != nullptr);
    if (map == nullptr) {
        targets_.clear();
        targetText_->setText("Target ratio");
        verdict_->setText(state.failure().isEmpty() ? "Drawing the map…" : state.failure());
        return;
    }
    const MapRegions& regions = state.regions();
    const QSignalBlocker quiet(target_);
    if (!std::binary_search(targets_.begin(), targets_.end(), map->usualTarget())) {
        targets_ = targetsAround(map->usualTarget());
    }
    target_->setRange(0, static_cast<int>(targets_.size()) - 1);
    target_->setValue(
        static_cast<int>(std::lower_bound(targets_.begin(), targets_.end(), regions.target) - targets_.begin()));
    const bool readable = shortForm(regions.target, 14) == pretty(regions.target);
    targetText_->setText(
        formatQt("Target ratio {}", readable ? withDecimal(regions.target) : shortForm(regions.target, 0)));
    const Game& game = workspace_.document.game();
    const std::string verdict = workspace_.document.mode() == Mode::PlayAlgorithm
                                    ? "Keep out of the traps and the danger, and you hold the target."
                                    : map->verdict(regions);
    verdict_->setText(formatQt("{} {}", verdict, map->layerName(mapLayerAt(game, game.step()))).trimmed());
}

} // namespace binduel
