#include "core/bounds/load_map.h"

#include "core/algorithms/registry.h"
#include "core/game/bounds.h"
#include "core/map/safe_map.h"
#include "core/search/search.h"

#include <algorithm>
#include <cmath>

namespace binduel {
namespace {

/// Far enough for every region to show its shape, and for the line on which a promised total ends.
Exact extentOf(const Setting& setting) {
    checkSearchable(setting);
    const Exact total = setting.told(Quantity::TotalHigh).value_or(setting.told(Quantity::Total).value_or(0));
    return max(max(2, 1 + setting.cap()), min(total, 4));
}

/// About one cell to a pixel.
Units pictureGrid(const Setting& setting) {
    constexpr int cellsAcross = 480;
    const auto wanted = static_cast<int>((cellsAcross / extentOf(setting)).floor());
    return std::min(wanted, gridNear(setting, wanted).value_or(wanted));
}

/// Moves the upright and level edges of outlines onto exact levels, and collects those levels. An edge in cells is off
/// by up to its region's `slack`, and one with no likely level that near stays where it is, unlabelled.
class LevelSnapper {
public:
    LevelSnapper(std::vector<Exact> likely, Units grid, Units side, MapRegions& regions)
        : likely_(std::move(likely)), grid_(grid), side_(side), regions_(regions) {}

    std::vector<Loop> inLoads(std::vector<Loop> loops, double slack) {
        for (Loop& loop : loops) {
            const Loop cells = loop;
            for (std::size_t i = 0; i < loop.size(); ++i) {
                snap(cells, loop, i, &MapPoint::high, &MapPoint::second, slack, regions_.highLevels);
                snap(cells, loop, i, &MapPoint::second, &MapPoint::high, slack, regions_.secondLevels);
            }
            for (MapPoint& point : loop) {
                point = {point.high / grid_, point.second / grid_};
            }
        }
        return loops;
    }

private:
    void snap(const Loop& cells, Loop& loop, std::size_t i, double MapPoint::*across, double MapPoint::*along,
              double slack, std::vector<Exact>& used) const {
        const std::size_t next = (i + 1) % cells.size();
        const double middle = (cells[i].*across + cells[next].*across) / 2;
        constexpr double shortestEdge = 10;
        if (std::abs(cells[i].*across - cells[next].*across) > 1 || middle >= side_ - 1 ||
            std::abs(cells[i].*along - cells[next].*along) < shortestEdge) {
            return;
        }
        const auto offBy = [&](const Exact& level) { return std::abs(level.toDouble() * grid_ - middle); };
        const Exact& level = *std::min_element(likely_.begin(), likely_.end(),
                                               [&](const Exact& a, const Exact& b) { return offBy(a) < offBy(b); });
        if (offBy(level) <= slack) {
            loop[i].*across = loop[next].*across = level.toDouble() * grid_;
            if (std::find(used.begin(), used.end(), level) == used.end()) {
                used.push_back(level);
            }
        }
    }

    std::vector<Exact> likely_;
    Units grid_;
    Units side_;
    MapRegions& regions_;
};

} // namespace

LoadMap::LoadMap(const Setting& setting, const Policy& policy, const Progress& progress)
    : setting_(setting), policy_(policy), grid_(pictureGrid(setting)),
      side_(static_cast<Units>((extentOf(setting) * grid_).ceil())), stops_({setting, grid_}, side_, 1, progress) {
    const std::optional<Exact>& guarantee = policy.guarantee();
    usualTarget_ = guarantee.value_or(boundsOf(setting).upper.value_or(Bound{Exact(3, 2), {}, {}}).value);
    clearFrom_ = usualTarget_;
    if (policy.designPlayer() == nullptr) {
        reach_.emplace(setting, policy, grid_, Reach::Scope::Picture, side_ + 1, progress);
        const Exact proven = Reach(setting, policy, grid_, Reach::Scope::Proof, 0, progress).highestStop().exact();
        clearFrom_ = min(proven, guarantee.value_or(proven));
    }
}

/// Where a load alone gives the target ratio, and the algorithm's thresholds; each also shifted by what is promised.
std::vector<Exact> LoadMap::likelyLevels(const Exact& target) const {
    std::vector<Exact> bases{0, 1, 2};
    const std::array<Exact, 2> critical = definitionOf(setting_.problem()).criticalLoads(target);
    bases.insert(bases.end(), critical.begin(), critical.end());
    const std::vector<Exact> ties = policy_.criticalSizes({}, {});
    bases.insert(bases.end(), ties.begin(), ties.end());
    if (policy_.algorithm().guaranteeFormula == "7/6") {
        bases.insert(bases.end(), {Exact(2, 3), Exact(4, 3)}); // where all of those algorithms aim a load
    }
    std::vector<Exact> levels = bases;
    for (const Exact& base : bases) {
        for (const Exact& shift : {setting_.cap(), Exact(1), setting_.told(Quantity::TotalLow).value_or(0)}) {
            levels.insert(levels.end(), {base - shift, base + shift});
        }
        if (const std::optional<Exact>& total = setting_.told(Quantity::TotalHigh)) {
            levels.push_back(*total - base);
        }
    }
    std::erase_if(levels, [](const Exact& level) { return level < 0; });
    return levels;
}

CellMask LoadMap::reachIn(const AlgorithmMemory& layer) const {
    if (reach_) {
        return {side_, [&](MapCell cell) { return reach_->contains(cell, layer.recollection.largest, layer.lock); }};
    }
    const Units own = policy_.algorithm().design->grid;
    const Units mostHigh = stops_.rules().mostHigh().value_or(2 * side_);
    const auto rescaled = [&](Units cell) { return (2 * cell + 1) * own / (2 * grid_); }; // by the cell's centre
    return {side_, [&](MapCell cell) {
                return cell.high + cell.second <= mostHigh &&
                       policy_.designPlayer()->covers({rescaled(cell.high), rescaled(cell.second)}, layer.recollection);
            }};
}

MapLayer LoadMap::layer(const AlgorithmMemory& memory) const {
    const CellMask reach = reachIn(memory);
    return {memory, reach, outlinesOf(reach, 0)};
}

MapRegions LoadMap::regions(const Exact& target, const MapLayer& layer) const {
    const Largest largest = layer.memory.recollection.largest;
    const MapRatio ratio{target.nearestDouble()};
    // Cells lose up to 1/N of the ratio, and at a tight target that would fill the map with traps that are none.
    const SafeMap safe(stops_, {ratio.value + 1.0 / grid_}, Progress::unwatched());
    const CellMask& reach = layer.reach;
    // What a computed algorithm remembers can make cells safe that the loads alone do not.
    const bool vouched = !reach_ && target >= clearFrom_;
    const CellMask danger(side_, [&](MapCell cell) {
        return stops_.stopValue(cell, largest) > ratio && !(vouched && reach.contains(cell));
    });
    const CellMask unsafe(
        side_, [&](MapCell cell) { return !safe.isSafe(cell, largest) && !(vouched && reach.contains(cell)); });
    MapRegions found{target, static_cast<double>(side_) / grid_};
    LevelSnapper snapper(likelyLevels(target), grid_, side_, found);
    found.danger = snapper.inLoads(outlinesOf(danger, 0), 1.6);
    found.reach = snapper.inLoads(layer.reachOutlines, 2.6);
    found.unsafe = snapper.inLoads(outlinesOf(unsafe, 2.5), 2.6);
    if (target < clearFrom_) {
        const CellMask clash(side_, [&](MapCell cell) { return danger.contains(cell) && reach.contains(cell); });
        found.clash = snapper.inLoads(outlinesOf(clash, 0), 0);
    }
    return found;
}

std::string LoadMap::verdict(const MapRegions& regions) const {
    const std::string name = nameInSentence(policy_.algorithm());
    if (regions.target >= clearFrom_) {
        return fmt::format("All that {} can reach is clear of danger, so it holds {}.", name,
                           shortForm(regions.target));
    }
    return fmt::format("What {} can reach runs into danger{}, so the map does not prove {}.", name,
                       regions.clash.empty() ? " in another layer, or further out" : "", shortForm(regions.target));
}

std::string LoadMap::layerName(const AlgorithmMemory& layer) const {
    const Terminology& words = setting_.words();
    std::vector<std::string> facts;
    if (stops_.rules().largestMove()) {
        facts.push_back(fmt::format("{} a high {} of size β has come",
                                    layer.recollection.largest == Largest::Seen ? "after" : "before", words.item));
    }
    if (policy_.locks()) {
        facts.push_back(layer.lock ? fmt::format("after “all to {}” is set", words.binName(*layer.lock))
                                   : "before “all to” is set");
    }
    if (const std::shared_ptr<const Design>& design = policy_.algorithm().design;
        design && design->layers.size() > stops_.rules().layers().size()) {
        facts.push_back(fmt::format("for the large {}s so far", words.item));
    }
    return facts.empty() ? "" : fmt::format("This is the layer {}.", listed(facts, "and"));
}

AlgorithmMemory mapLayerAt(const Game& game, Count step) {
    AlgorithmMemory layer = game.at(step).memory;
    const PromiseKind kind = game.setting().promiseKind();
    if (kind == PromiseKind::Max || kind == PromiseKind::MaxHigh) {
        layer.recollection.largest = game.at(step).position.largestSeenHigh ? Largest::Seen : Largest::Awaited;
    }
    return layer;
}

} // namespace binduel
