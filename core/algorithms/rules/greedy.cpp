#include "core/algorithms/algorithm.h"

namespace binduel::rules {

Algorithm greedy() {
    return {.id = "greedy",
            .idea = "Takes the smaller load; a baseline with no guarantee.",
            .clauses = underAnyPromise({{"L₂ ≤ L₁", Bin::Second}, {"", Bin::First}})};
}

} // namespace binduel::rules
