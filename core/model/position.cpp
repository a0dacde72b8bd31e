#include "core/model/position.h"

#include "core/model/promise.h"

namespace binduel {

Position Position::after(const Setting& setting, const Batch& batch, Bin bin) const {
    Position next = *this;
    if (batch.count == 0) {
        return next;
    }
    const Exact amount = batch.count == 1 ? batch.item.size : batch.item.size * batch.count;
    next.loads[bin] += amount;
    if (batch.item.isLow()) {
        next.low += amount;
    }
    next.largestSeen = largestSeen || isPromisedLargest(setting, batch.item);
    return next;
}

} // namespace binduel
