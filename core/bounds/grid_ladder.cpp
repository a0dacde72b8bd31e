#include "core/bounds/grid_ladder.h"

#include "core/model/promise.h"
#include "core/model/score.h"
#include "core/optimum/best_packing.h"

#include <algorithm>
#include <array>

namespace binduel {
namespace {

/// How many steps a rung has in its unit. A finer grid is not always better, so the early ones are all tried.
constexpr std::array rungSteps{2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 24, 30, 36, 48};

/// Into how few equal parts the unit must be cut to measure every size; nothing if no rung has so many.
std::optional<int> partsToMeasure(const std::vector<Exact>& sizes, const Exact& unit) {
    Exact parts = 1;
    for (const Exact& size : sizes) {
        const Exact inParts = size * parts / unit;
        parts = parts * inParts.denominator();
        if (!inParts.isRational() || parts > rungSteps.back()) {
            return std::nullopt;
        }
    }
    return static_cast<int>(parts.floor());
}

std::vector<Exact> sizesIn(const Setting& setting, const SolverStart& start) {
    std::vector<Exact> sizes;
    for (const auto& [quantity, value] : setting.values()) {
        sizes.push_back(value);
    }
    for (const Batch& batch : start.items) {
        sizes.push_back(batch.item.size);
    }
    return sizes;
}

/// About the length of a schedule that the promise speaks of; 0 if it gives no scale.
Exact promisedScale(const Setting& setting) {
    const auto [count, takingLow] = setting.machines();
    if (setting.hasCap()) {
        return setting.cap();
    }
    const Exact low = setting.told(Quantity::TotalLow).value_or(0);
    const Exact high = setting.told(Quantity::TotalHigh).value_or(0);
    const std::optional<Exact>& total = setting.told(Quantity::Total);
    return total ? *total / count : max(low / takingLow, high / count);
}

Exact makespanSoFar(const Setting& setting, const SolverStart& start, const Progress& progress) {
    return costOf(setting, bestPacking(setting, start.items, Effort::Quick, progress).loads);
}

/// Where the promise leaves the stream unbounded: a bound with some room beyond the position.
std::optional<Exact> horizonOf(const Setting& setting, const SolverStart& start, const Exact& unit,
                               const Progress& progress) {
    if (!needsUpTo(setting)) {
        return std::nullopt;
    }
    if (!setting.hasUnit()) {
        return unit * std::max<Count>(2, (makespanSoFar(setting, start, progress) / unit).ceil() + 1);
    }
    Exact total = start.position.total();
    for (const Batch& owed : owedItems(setting, start.position, Hierarchy::High)) {
        total += owed.item.size * owed.count;
    }
    // Little is gained once the total passes m, and on many machines each further item is dear.
    constexpr int fewMachines = 4;
    const int count = setting.machines().count;
    const Exact near = Exact(std::max<Count>(count, total.ceil() + 1) + 1, count);
    return count <= fewMachines ? max(defaultUpTo(setting), near) : near;
}

/// Grids too coarse for the position, and then only those that hold it.
std::vector<Rung> ladderInUnit(const Setting& setting, const SolverStart& start, const Exact& unit,
                               const Progress& progress) {
    const std::optional<Exact> upTo = horizonOf(setting, start, unit, progress);
    const std::optional<int> parts = partsToMeasure(sizesIn(setting, start), unit);
    std::vector<Rung> ladder;
    for (const int steps : rungSteps) {
        if (!parts || steps < *parts) {
            ladder.push_back({{.grid = steps, .upTo = upTo, .unit = unit}, false});
        }
    }
    for (int steps = parts.value_or(0); parts && steps <= rungSteps.back(); steps += *parts) {
        if (steps == *parts ? steps > 1 : std::ranges::count(rungSteps, steps) > 0 || *parts > 6) {
            ladder.push_back({{.grid = steps, .upTo = upTo, .unit = unit}, true});
        }
    }
    return ladder;
}

/// With no scale but that of the items, a rung is a step and an optimum of at most so many steps.
std::vector<Rung> ladderOfItems(const Setting& setting, const SolverStart& start, const Progress& progress) {
    Exact largest = start.items.empty() ? 1 : 0;
    for (const Batch& batch : start.items) {
        largest = max(largest, batch.item.size);
    }
    const Exact soFar = makespanSoFar(setting, start, progress);
    const std::optional<int> parts = partsToMeasure(sizesIn(setting, start), largest);
    const Exact measure = largest / parts.value_or(1);
    std::vector<Rung> ladder;
    for (const int steps : rungSteps) {
        const auto add = [&](const Exact& step, bool holds) {
            ladder.push_back({{.grid = 1, .upTo = step * steps, .unit = step}, holds});
        };
        if (parts && soFar <= measure * steps) {
            add(measure, true);
            // Halves and thirds of what has come, where the optimum can still double.
            for (int cut = 2; cut <= 3 && soFar > 0 && 2 * cut * soFar <= measure * steps; ++cut) {
                add(measure / cut, true);
            }
        } else {
            const Exact wanted = 2 * soFar / steps;
            add(wanted >= largest ? largest * (wanted / largest).ceil() : largest / (largest / wanted).floor(), false);
        }
    }
    return ladder;
}

Exact multipleBelow(const Exact& value, const Exact& step) {
    return step * (value / step).floor();
}

/// Items of that hierarchy that add up to `total`: the rounded ones as far as they fit, and grains for the rest.
void addRoundedItems(const Setting& setting, const std::vector<Batch>& items, const Item& grain, Exact total,
                     std::vector<Batch>& rounded) {
    for (const Batch& batch : items) {
        // Items that have no choice of machine matter only by their total.
        const bool kept = batch.item.hierarchy == grain.hierarchy && setting.hasChoice(grain.hierarchy);
        const Exact size = multipleBelow(batch.item.size, grain.size);
        if (const Count count = kept && size > 0 ? std::min(batch.count, (total / size).floor()) : 0; count > 0) {
            rounded.push_back({{size, grain.hierarchy}, count});
            total -= size * count;
        }
    }
    if (total > 0) {
        rounded.push_back({grain, (total / grain.size).floor()});
    }
}

} // namespace

std::vector<Rung> ladderFor(const Setting& setting, const SolverStart& start, const Progress& progress) {
    const Exact unit = setting.hasUnit() ? 1 : promisedScale(setting);
    return unit > 0 ? ladderInUnit(setting, start, unit, progress) : ladderOfItems(setting, start, progress);
}

Setting roundedDown(const Setting& setting, const Exact& step) {
    Setting::Values values = setting.values();
    for (auto& [quantity, value] : values) {
        value = multipleBelow(value, step);
    }
    return {setting.problem(), setting.promiseKind(), values, setting.machines()};
}

SolverStart roundedDown(const Setting& setting, const SolverStart& start, const Exact& step) {
    SolverStart rounded{start.position, {}, start.memory};
    Position& position = rounded.position;
    Exact roomForLow;
    for (const Bin bin : setting.bins()) {
        position.loads[bin] = multipleBelow(start.position.loads[bin], step);
        roomForLow += setting.mayTake(bin, Hierarchy::Low) ? position.loads[bin] : 0;
    }
    position.low = min(multipleBelow(position.low, step), roomForLow);
    addRoundedItems(setting, start.items, {step, Hierarchy::Low}, position.low, rounded.items);
    addRoundedItems(setting, start.items, {step, Hierarchy::High}, position.high(), rounded.items);
    return rounded;
}

} // namespace binduel
