#include "core/game/line.h"

#include <algorithm>

namespace binduel {
namespace {

/// Equal items that are not grains of a construction count as a run from this many on.
constexpr Count shortestRun = 5;

Digest digestOf(const Line& line, Count first) {
    Digest digest{.lowestRatio = line[first].leastRatio};
    for (Count step = first; step < first + Digest::steps; ++step) {
        const Mark& mark = line[step];
        digest.largestSize = std::max(digest.largestSize, mark.size);
        digest.lowestRatio = std::min(digest.lowestRatio, mark.leastRatio);
        digest.highestRatio = std::max(digest.highestRatio, mark.leastRatio);
        digest.ceiling = std::max(digest.ceiling, mark.mostRatio);
        digest.unsettled = digest.unsettled || mark.leastRatio != mark.mostRatio;
        digest.placed[mark.bin].add(Share::of(step, mark));
        digest.optimal[mark.optimalBin].add(Share::of(step, mark));
    }
    return digest;
}

} // namespace

void Share::add(const Share& more) {
    last = std::max(last, more.last);
    count += more.count;
    lows += more.lows;
    size += more.size;
}

StepSpan Line::groupAt(Count step) const {
    const Mark& mark = (*this)[step];
    const auto end = std::partition_point(marks_.begin() + step, marks_.end(),
                                          [&](const Mark& later) { return later.runStart == mark.runStart; });
    const StepSpan run{mark.runStart, end - marks_.begin() - 1};
    return mark.grain || run.count() >= shortestRun ? run : StepSpan{step, step};
}

bool Line::hasRuns() const {
    for (Count step = 1; step <= length(); ++step) {
        if (const Mark& mark = (*this)[step]; step - mark.runStart + 1 >= (mark.grain ? 2 : shortestRun)) {
            return true;
        }
    }
    return false;
}

std::vector<Bin> Line::packing(Count step, const Optimum& optimum) const {
    std::vector<Count> quota;
    const Count repacked = optimum.base ? optimum.base->items : 0;
    if (optimum.base) {
        for (const auto& [id, count] : optimum.base->inSecond) {
            quota.resize(std::max(quota.size(), static_cast<std::size_t>(id) + 1));
            quota[static_cast<std::size_t>(id)] = count;
        }
    }
    std::vector<Bin> bins(static_cast<std::size_t>(step) + 1, Bin::First);
    for (Count k = 1; k <= step; ++k) {
        const Mark& mark = (*this)[k];
        const auto id = static_cast<std::size_t>(mark.sizeId); // None becomes too large an index
        if (k > repacked) {
            bins[static_cast<std::size_t>(k)] = mark.optimalBin;
        } else if (id < quota.size() && quota[id]-- > 0) {
            bins[static_cast<std::size_t>(k)] = Bin::Second;
        }
    }
    return bins;
}

const Digest* Line::digestFrom(Count first, Count last) const {
    if (first % Digest::steps != 1 || last - first + 1 < Digest::steps) {
        return nullptr;
    }
    std::optional<Digest>& digest = digests_.at(static_cast<std::size_t>(first / Digest::steps));
    if (!digest) {
        digest = digestOf(*this, first);
    }
    return &*digest;
}

void Line::resize(Count length) {
    marks_.resize(static_cast<std::size_t>(length) + 1);
    digests_.resize(static_cast<std::size_t>(length / Digest::steps) + 1);
}

void Line::set(Problem problem, NodeId id, const Node& node, bool grain) {
    digests_.at(static_cast<std::size_t>(std::max<Count>(0, node.step - 1) / Digest::steps)).reset();
    const auto ratioTo = [&](const Exact& cost) {
        return approximateRatio(problem, node.position.loads, cost.toDouble());
    };
    const double most = ratioTo(node.optimum.leastCost);
    marks_.at(static_cast<std::size_t>(node.step)) = {
        .size = node.item.size.toDouble(),
        .leastRatio = node.optimum.settled ? most : ratioTo(binCost(node.optimum.loads(node.position))),
        .mostRatio = most,
        .node = id,
        .sizeId = node.sizeId,
        .runStart = static_cast<std::int32_t>(node.runStart),
        .hierarchy = node.item.hierarchy,
        .bin = node.bin,
        .optimalBin = node.optimum.lastBin,
        .promiseKept = node.promiseKept,
        .grain = grain};
}

} // namespace binduel
