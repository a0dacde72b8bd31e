#include "core/algorithms/algorithm.h"

namespace binduel::rules {

Algorithm a1() {
    return {.id = "A1",
            .problem = Problem::Bins,
            .idea = "Fills B₂ up to a threshold that depends on β.",
            .theorem = "Theorem 3",
            .guaranteeFormula = "1 + min(β/4, 1/(2 + 2β))",
            // The proof fits both < and ≤; we take ≤, as the proof of A3 does.
            .clauses = underAnyPromise({{"L₂ ≤ max(1 − β/2, 1/2)", Bin::Second}, {"", Bin::First}})};
}

} // namespace binduel::rules
