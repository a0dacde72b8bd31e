#pragma once

#include "core/search/search.h"

namespace binduel {

/// The minimax value on a grid with no cut at all: any item at any time, both replies, and the optimum from the set
/// of sums, up to a total. With a policy, that algorithm replies.
struct UncutResult {
    Exact value;
    int items = 0; ///< the fewest that reach it, against a policy
};

UncutResult uncutMinimax(const Setting& setting, const Policy* policy, int grid, const Exact& mostHigh,
                         const Exact& mostLow);

} // namespace binduel
