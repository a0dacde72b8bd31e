#include "core/game/line.h"

#include "core/model/score.h"

#include <algorithm>

namespace binduel {
namespace {

Digest digestOf(const Line& line, Count first) {
    Digest digest{.lowestRatio = line[first].leastRatio};
    for (Count step = first; step < first + Digest::steps; ++step) {
        const StepSummary& summary = line[step];
        digest.largestSize = std::max(digest.largestSize, summary.size);
        digest.lowestRatio = std::min(digest.lowestRatio, summary.leastRatio);
        digest.highestRatio = std::max(digest.highestRatio, summary.leastRatio);
        digest.mostRatio = std::max(digest.mostRatio, summary.mostRatio);
        digest.unsettled = digest.unsettled || summary.leastRatio != summary.mostRatio;
        digest.placed[summary.bin].add(BinTally::of(step, summary));
        digest.optimal[summary.optimalBin].add(BinTally::of(step, summary));
    }
    return digest;
}

} // namespace

void BinTally::add(const BinTally& more) {
    last = std::max(last, more.last);
    count += more.count;
    lows += more.lows;
    size += more.size;
}

StepSpan Line::groupAt(Count step) const {
    const StepSummary& summary = (*this)[step];
    // A step knows where its run began but not where it ends, since the run may still grow.
    const auto end = std::partition_point(summaries_.begin() + step, summaries_.end(),
                                          [&](const StepSummary& later) { return later.runStart == summary.runStart; });
    const StepSpan run{summary.runStart, end - summaries_.begin() - 1};
    return summary.grain || run.count() >= shortestRun ? run : StepSpan{step, step};
}

bool Line::hasRuns() const {
    for (Count step = 1; step <= length(); ++step) {
        if (const StepSummary& summary = (*this)[step];
            step - summary.runStart + 1 >= (summary.grain ? 2 : shortestRun)) {
            return true;
        }
    }
    return false;
}

std::vector<Bin> Line::packing(Count step, const Optimum& optimum) const {
    // The items up to the last full repacking follow that; later ones keep the bin they got.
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
        const StepSummary& summary = (*this)[k];
        const auto id = static_cast<std::size_t>(summary.sizeId); // None becomes too large an index
        if (k > repacked) {
            bins[static_cast<std::size_t>(k)] = summary.optimalBin;
        } else if (!optimum.base->bins.empty()) {
            bins[static_cast<std::size_t>(k)] = optimum.base->bins[static_cast<std::size_t>(k - 1)];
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
    return &digests_.at(static_cast<std::size_t>(first / Digest::steps));
}

void Line::resize(Count length) {
    summaries_.resize(static_cast<std::size_t>(length) + 1);
    digests_.resize(static_cast<std::size_t>(length / Digest::steps));
}

void Line::set(const Setting& setting, NodeId id, const Node& node, bool grain) {
    const auto ratioTo = [&](const Exact& cost) {
        return approximateRatio(setting, node.position.loads, cost.toDouble());
    };
    const double most = ratioTo(node.optimum.leastCost);
    summaries_.at(static_cast<std::size_t>(node.step)) = {
        .size = node.item.size.toDouble(),
        .leastRatio = node.optimum.settled ? most : ratioTo(costOf(setting, node.optimum.packed)),
        .mostRatio = most,
        .node = id,
        .sizeId = node.sizeId,
        .runStart = static_cast<std::int32_t>(node.runStart),
        .hierarchy = node.item.hierarchy,
        .bin = node.bin,
        .optimalBin = node.optimum.lastBin,
        .promiseKept = node.promiseKept,
        .grain = grain};

    // A branch is set from its tip backwards, so a stretch is whole at its first step or where the branch joins.
    const Count stretch = (node.step - 1) / Digest::steps;
    const Count first = stretch * Digest::steps + 1;
    if (node.step > 0 && first + Digest::steps - 1 <= length() &&
        (node.step == first || passes(node.parent, node.step - 1))) {
        digests_.at(static_cast<std::size_t>(stretch)) = digestOf(*this, first);
    }
}

} // namespace binduel
