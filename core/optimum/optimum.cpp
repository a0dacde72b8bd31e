#include "core/optimum/optimum.h"

namespace binduel {

Optimum Optimum::extended(const Item& item, const Position& position) const {
    Optimum next = *this;
    const Exact total = position.total();
    Loads packed{total - secondLoad, secondLoad};
    next.lastBin = Bin::First;
    if (!item.isLow()) {
        // The second bin wins ties: that keeps room for low items, and so spares most repacking.
        Loads other{packed.first - item.size, secondLoad + item.size};
        if (other.second <= 1 || binCost(other) <= binCost(packed)) {
            packed = std::move(other);
            next.secondLoad = packed.second;
            next.lastBin = Bin::Second;
        }
    }
    const Exact cost = binCost(packed);
    // An item never lowers the optimum, Lemma 1 gives T, and a lighter second bin that has every high item is final.
    next.leastCost = max(leastCost, total);
    next.settled = cost == next.leastCost || (packed.first == position.low && packed.second <= packed.first);
    if (next.settled) {
        next.leastCost = cost;
    }
    return next;
}

} // namespace binduel
