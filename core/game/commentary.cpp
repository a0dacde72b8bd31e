#include "core/game/commentary.h"

#include "core/model/promise.h"

#include <algorithm>

namespace binduel {

std::string narration(const Game& game, Count step) {
    const Node& node = game.at(step);
    if (node.sentBy != MoveId::End) {
        return (*game.adversary().script())[node.sentBy].caption;
    }
    const Words& words = game.setting().words();
    const StepSpan run{game.line().groupAt(step).first, step};
    if (run.count() > 1) {
        const Loads& before = game.at(run.first - 1).position.loads;
        std::vector<std::string> shares;
        for (const Bin bin : bothBins) {
            if (const Count count = ((node.position.loads[bin] - before[bin]) / node.item.size).floor(); count > 0) {
                shares.push_back(say("{} to {}", count, words.binName(bin)));
            }
        }
        return say("{} {} {}s of size {} arrive: {}.", run.count(), node.item.hierarchy, words.item,
                   brief(node.item.size), listed(shares, "and"));
    }
    const std::string arrival = say("{} = {}", words.itemName(step), node.item);
    if (node.item.isLow()) {
        return say("{} is low, so it must go to {}.", arrival, words.binName(Bin::First));
    }
    if (!node.byAlgorithm) {
        return say("{} is placed in {}.", arrival, words.binName(node.bin));
    }
    const Node& before = game.at(step - 1);
    return say("{} arrives: {}.", arrival, game.policy().explain(before.position, before.lock, node.item));
}

Remark remarkOn(const Game& game, const Node& node, const Bounds& bounds, Seat placer) {
    if (!node.promiseKept) {
        return {Verdict::Provisional, "provisional", "still owed: " + owedText(game.setting(), node.position)};
    }
    Remark remark{Verdict::Neutral, "", game.setting().know() == Know::None ? "nothing promised" : "promise kept ✓"};
    const Range ratio = standingOf(game.setting().problem(), node).ratio;
    const std::optional<Exact>& guarantee = game.policy().guarantee();
    const Exact& lower = bounds.lower.value;
    const bool byAlgorithm = node.byAlgorithm && placer == Seat::Program;
    if (!ratio.isExact()) {
        remark.headline = "optimum not settled: a proven interval";
    } else if (byAlgorithm && guarantee == ratio.least) {
        remark = {Verdict::Reached, "meets the guarantee " + brief(ratio.least), remark.detail};
    } else if (lower > 1 && ratio.least >= lower) {
        remark = {Verdict::Reached,
                  say("{} the lower bound {}", ratio.least == lower ? "meets" : "above", brief(lower)), remark.detail};
    } else if (const Proof* proof = game.adversary().proof();
               proof != nullptr && node.onScript && node.script.ended() && ratio.least < proof->bound) {
        remark.headline = say("the limit as ε → 0 is {}", brief(proof->bound));
    } else if (byAlgorithm && guarantee && ratio.least < *guarantee) {
        remark.headline = "within the guarantee " + brief(*guarantee);
    } else if (byAlgorithm && !guarantee) {
        remark.headline = say("{} has no guarantee", game.policy().algorithm().id);
    }
    return remark;
}

std::vector<UsefulSize> usefulSizes(const Game& game, Hierarchy hierarchy) {
    const Setting& setting = game.setting();
    const Node& node = game.current();
    const Exact largest = largestAllowed(setting, node.position, hierarchy);
    std::vector<UsefulSize> sizes;
    const auto offer = [&](const Exact& size, std::string reason) {
        const bool known = std::any_of(sizes.begin(), sizes.end(), [&](const UsefulSize& s) { return s.size == size; });
        if (size > 0 && size <= largest && !known) {
            sizes.push_back({size, std::move(reason)});
        }
    };
    for (const Bin bin : bothBins) {
        if (bin == Bin::First || hierarchy == Hierarchy::High) {
            offer(1 - node.position.loads[bin], "fills " + setting.words().binName(bin));
        }
    }
    if (hierarchy == Hierarchy::High) {
        for (const Exact& size : game.policy().criticalSizes(node.position, node.lock)) {
            offer(size, "at the threshold");
        }
    }
    offer(largest, largest == setting.cap() ? "the largest allowed" : "all that is owed");
    return sizes;
}

} // namespace binduel
