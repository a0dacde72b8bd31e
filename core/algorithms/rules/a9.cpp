#include "core/algorithms/algorithm.h"

namespace binduel::rules {

Algorithm a9() {
    return {.id = "A9",
            .problem = Problem::Early,
            .idea = "Fills M₂ up to a threshold that depends on β.",
            .theorem = "Theorem 21",
            .guaranteeFormula = "(√(β² − 2β + 9) − 1 + β)/2",
            .definitions = {{"x", "(√(β² − 2β + 9) − 1 − β)/2"}},
            // The proof fits both < and ≤; we take ≤, as the proof of A3 does.
            .clauses = underAnyPromise({{"L₂ ≤ x", Bin::Second}, {"", Bin::First}})};
}

} // namespace binduel::rules
