#include "core/optimum/optimum.h"

#include "core/model/score.h"

#include <algorithm>
#include <span>

namespace binduel {
namespace {

Bin emptiestOf(std::span<const Bin> bins, const Loads& loads) {
    return *std::min_element(bins.begin(), bins.end(), [&](Bin a, Bin b) { return loads[a] < loads[b]; });
}

/// Where the item adds least to the cost. A bin for high items wins ties: that keeps room for low ones, and so spares
/// most repacking.
Bin cheapestBin(const Setting& setting, const Loads& loads, const Item& item) {
    const std::span<const Bin> forAny = setting.binsFor(Hierarchy::Low);
    const Bin any = emptiestOf(forAny, loads);
    if (item.isLow() || !setting.hasHierarchy()) {
        return any;
    }
    const Bin high = emptiestOf(setting.bins().subspan(forAny.size()), loads);
    if (loads[high] <= loads[any]) {
        return high;
    }
    if (!setting.hasUnit()) {
        return loads[high] + item.size <= costOf(setting, loads) ? high : any;
    }
    // In a bin that is full already, the item costs its whole size, as it does anywhere.
    return loads[any] >= 1 || loads[high] + item.size <= 1 ? high : any;
}

} // namespace

Optimum Optimum::ofNothing(const Setting& setting) {
    return {.leastCost = costOf(setting, {})};
}

Optimum Optimum::extended(const Setting& setting, const Item& item, const Position& position) const {
    Optimum next = *this;
    next.lastBin = cheapestBin(setting, packed, item);
    next.packed[next.lastBin] += item.size;
    // An item never lowers the optimum.
    next.leastCost = max(leastCost, lowerBoundOnCost(setting, position.total(), position.low, item.size));
    next.settled = costOf(setting, next.packed) == next.leastCost;
    return next;
}

} // namespace binduel
