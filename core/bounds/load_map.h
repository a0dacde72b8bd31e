#pragma once

#include "core/game/game.h"
#include "core/map/outline.h"
#include "core/map/reach.h"
#include "core/map/stop_table.h"

#include <optional>
#include <string>
#include <vector>

namespace binduel {

/// The regions of one layer of the map at one target ratio, in loads.
struct MapRegions {
    Exact target;
    double extent = 2; ///< of both axes
    std::vector<Loop> danger = {};
    std::vector<Loop> unsafe = {}; ///< the traps, together with the danger that lies over them
    std::vector<Loop> reach = {};
    std::vector<Loop> clash = {};       ///< where the reach runs into danger
    std::vector<Exact> highLevels = {}; ///< exact values of H along which an outline runs, the most telling first
    std::vector<Exact> secondLevels = {};
};

/// What no target changes in one layer of the map.
struct MapLayer {
    AlgorithmMemory memory;
    CellMask reach;
    std::vector<Loop> reachOutlines; ///< in cells
};

/// The plane (H, L₂) for one algorithm in one setting. Building it takes a moment; a new target is then quick.
class LoadMap {
public:
    /// Throws Cancelled, and InputError as Reach does.
    LoadMap(const Setting& setting, const Policy& policy, const Progress& progress);

    /// The algorithm's guarantee; without one, the best that is known for the setting.
    const Exact& usualTarget() const { return usualTarget_; }
    /// The least target at which the reach is known to be clear of danger.
    const Exact& clearFrom() const { return clearFrom_; }
    /// The one for what the algorithm remembers.
    MapLayer layer(const AlgorithmMemory& memory) const;
    MapRegions regions(const Exact& target, const MapLayer& layer) const;
    /// Whether the reach is clear of danger, in a sentence.
    std::string verdict(const MapRegions& regions) const;
    /// Which layer that is, in a sentence; empty where the map has only one.
    std::string layerName(const AlgorithmMemory& layer) const;

private:
    CellMask reachIn(const AlgorithmMemory& layer) const;
    std::vector<Exact> likelyLevels(const Exact& target) const;

    Setting setting_;
    Policy policy_;
    Units grid_;
    Units side_; ///< of the picture
    StopTable stops_;
    std::optional<Reach> reach_; ///< a computed algorithm has its listed cells instead
    Exact usualTarget_;
    Exact clearFrom_;
};

/// The layer of the map that the game is in at that step: the algorithm's memory, and whether β has come high.
AlgorithmMemory mapLayerAt(const Game& game, Count step);

} // namespace binduel
