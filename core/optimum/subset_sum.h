#pragma once

#include "core/base/progress.h"

#include <cstdint>
#include <vector>

/// Subset sums of whole numbers: the inner loops of the offline optimum.
namespace binduel {

using Weight = std::int64_t;
/// For each weight, whether it is taken.
using Selection = std::vector<bool>;

/// How hard to try before settling for an interval. Counted in operations, not time, so that results repeat.
enum class Effort : std::uint8_t {
    Quick,   ///< about a millisecond
    Thorough ///< about a second
};

struct SumTarget {
    Weight centre = 0;
    Weight acceptFrom = 0; ///< any sum from here to acceptTo ends the search
    Weight acceptTo = 0;
    Weight slack = 0; ///< for rounded weights: sums this much farther out than the nearest are candidates too
};

struct SumCandidates {
    std::vector<Selection> selections;
    /// They include an accepted sum, or else the nearest sums on both sides of the centre.
    bool complete = false;
};

/// The weights are positive, in falling order, and add up to less than 2⁶¹. Throws Cancelled.
SumCandidates nearestSums(const std::vector<Weight>& weights, const SumTarget& target, Effort effort,
                          const Progress& progress);

} // namespace binduel
