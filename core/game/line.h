#pragma once

#include "core/game/node.h"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace binduel {

/// Equal items that are not grains of a construction count as a run from this many on.
inline constexpr Count shortestRun = 5;

/// What drawing needs of one step.
struct StepSummary {
    double size = 0;
    double leastRatio = 1;
    double mostRatio = 1; ///< above leastRatio only while the optimum is unsettled
    NodeId node = NodeId::Root;
    SizeId sizeId = SizeId::None;
    std::int32_t runStart = 0;
    Hierarchy hierarchy = Hierarchy::Low;
    Bin bin = Bin::First;
    Bin optimalBin = Bin::First; ///< Optimum::lastBin
    bool promiseKept = true;
    bool grain = false;
};

/// Steps `first` to `last`, both included.
struct StepSpan {
    Count first = 0;
    Count last = 0;

    Count count() const { return last - first + 1; }
};

/// Some items of one bin.
struct BinTally {
    Count last = 0; ///< the step of the latest
    Count count = 0;
    Count lows = 0;
    double size = 0;

    static BinTally of(Count step, const StepSummary& summary) {
        return {step, 1, summary.hierarchy == Hierarchy::Low ? 1 : 0, summary.size};
    }
    void add(const BinTally& more);
};

/// The summaries of one stretch of steps in sum, so that a frame of a long game need not read each.
struct Digest {
    static constexpr Count steps = 32;

    double largestSize = 0;
    double lowestRatio = 0; ///< of StepSummary::leastRatio, like the next
    double highestRatio = 0;
    double mostRatio = 0; ///< the greatest StepSummary::mostRatio
    bool unsettled = false;
    PerBin<BinTally> placed;
    PerBin<BinTally> optimal;
};

/// One path through a game's history. Step 0 is the empty start, and step k follows the kth item.
class Line {
public:
    const StepSummary& operator[](Count step) const { return summaries_[static_cast<std::size_t>(step)]; }
    Count length() const { return static_cast<Count>(summaries_.size()) - 1; }
    NodeId tip() const { return summaries_.back().node; }
    bool passes(NodeId id, Count step) const { return step <= length() && (*this)[step].node == id; }

    /// The run of grains that the step belongs to, or the step alone.
    StepSpan groupAt(Count step) const;
    /// The next step, taking a run as one.
    Count stopAfter(Count step) const { return step < length() ? groupAt(step + 1).last : step; }
    Count stopBefore(Count step) const { return step > 0 ? groupAt(step).first - 1 : 0; }
    bool hasRuns() const;

    /// The bin of each item up to `step` in the optimum there. Index 0 is unused.
    std::vector<Bin> packing(Count step, const Optimum& optimum) const;

    /// The digest of the steps from `first` on, if one starts there and ends by `last`.
    const Digest* digestFrom(Count first, Count last) const;

    void resize(Count length);
    /// Several steps must be set from the last to the first.
    void set(const Setting& setting, NodeId id, const Node& node, bool grain);

private:
    std::vector<StepSummary> summaries_;
    std::vector<Digest> digests_; ///< of steps 1 to 32, 33 to 64, …; made by set(), so that reading changes nothing
};

} // namespace binduel
