#pragma once

#include "core/game/node.h"

namespace binduel {

/// What drawing needs of one step, small enough to scan a million of them for every frame.
struct Mark {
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

/// One path through a game's history. Step 0 is the empty start, and step k follows the kth item.
class Line {
public:
    const Mark& operator[](Count step) const { return marks_[static_cast<std::size_t>(step)]; }
    Count length() const { return static_cast<Count>(marks_.size()) - 1; }
    NodeId tip() const { return marks_.back().node; }
    bool passes(NodeId id, Count step) const { return step <= length() && (*this)[step].node == id; }

    /// The run of grains that the step belongs to, or the step alone.
    StepSpan groupAt(Count step) const;
    /// The next step, taking a run as one.
    Count stopAfter(Count step) const { return step < length() ? groupAt(step + 1).last : step; }
    Count stopBefore(Count step) const { return step > 0 ? groupAt(step).first - 1 : 0; }
    bool hasRuns() const;

    /// The bin of each item up to `step` in the optimum there. Index 0 is unused.
    std::vector<Bin> packing(Count step, const Optimum& optimum) const;

    void resize(Count length) { marks_.resize(static_cast<std::size_t>(length) + 1); }
    void set(Problem problem, NodeId id, const Node& node, bool grain);

private:
    std::vector<Mark> marks_;
};

} // namespace binduel
