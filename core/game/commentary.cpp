#include "core/game/commentary.h"

#include "core/algorithms/registry.h"
#include "core/model/score.h"

#include <algorithm>

namespace binduel {
namespace {

/// "3 to B₁ and 2 to B₂"; for many bins, "1 or 2 to each of 12 machines".
std::string spreadOver(const Setting& setting, const std::vector<std::pair<Bin, Count>>& shares) {
    constexpr std::size_t mostListed = 4;
    if (shares.size() <= mostListed) {
        std::vector<std::string> parts;
        parts.reserve(shares.size());
        for (const auto& [bin, count] : shares) {
            parts.push_back(fmt::format("{} to {}", grouped(count), setting.words().binName(bin)));
        }
        return listed(parts, "and");
    }
    const auto [fewest, most] = std::ranges::minmax(shares, {}, &std::pair<Bin, Count>::second);
    const Count spread = most.second - fewest.second;
    return fmt::format("{}{} to each of {} {}s",
                       spread == 0 ? "" : grouped(fewest.second) + (spread == 1 ? " or " : " up to "),
                       grouped(most.second), shares.size(), setting.words().bin);
}

/// Why no larger item is offered.
std::string whyLargest(const Setting& setting, const LargestItem& largest) {
    if (setting.told(Quantity::Optimum)) {
        return largest.proved ? "the largest that keeps the promise" : "keeps the promise";
    }
    return largest.size == setting.cap() ? "the largest allowed" : "all that is owed";
}

} // namespace

std::string narration(const Game& game, Count step, Seat placer) {
    const Node& node = game.at(step);
    if (node.sentBy) {
        return node.sentBy->caption;
    }
    const Setting& setting = game.setting();
    const Terminology& words = setting.words();
    const StepSpan run{game.line().groupAt(step).first, step};
    if (run.count() > 1) {
        const Loads& before = game.at(run.first - 1).position.loads;
        std::vector<std::pair<Bin, Count>> shares;
        for (const Bin bin : setting.bins()) {
            if (const Count count = ((node.position.loads[bin] - before[bin]) / node.item.size).floor(); count > 0) {
                shares.emplace_back(bin, count);
            }
        }
        return fmt::format("{} {}{}s of size {} arrive: {}.", grouped(run.count()),
                           setting.hasHierarchy() ? toText(node.item.hierarchy) + " " : "", words.item,
                           sizeText(setting.unit(), node.item.size), spreadOver(setting, shares));
    }
    const std::string arrival = fmt::format("{} = {}", words.itemName(step), toText(node.item, setting));
    if (!setting.hasChoice(node.item.hierarchy)) {
        return fmt::format("{} is low, so it must go to {}.", arrival, words.binName(Bin::First));
    }
    if (!node.byAlgorithm || placer == Seat::Person) {
        return fmt::format("{} is placed in {}.", arrival, words.binName(node.bin));
    }
    const Node& before = game.at(step - 1);
    return fmt::format("{} arrives: {}.", arrival, game.policy().explain(before.position, before.memory, node.item));
}

std::string gradeOfGuess(const Game& game, Count step, Bin guess) {
    const Node& node = game.at(step);
    const Node& before = game.at(step - 1);
    const Bin chosen = game.policy().decide(before.position, before.memory, node.item).bin;
    const Terminology& words = game.setting().words();
    const char* grade = guess == chosen ? "Right." : "Not this time.";
    return chosen == node.bin ? fmt::format("{} It went to {}.", grade, words.binName(chosen))
                              : fmt::format("{} The algorithm would choose {}; this branch tries {}.", grade,
                                            words.binName(chosen), words.binName(node.bin));
}

std::string treeSummary(const CaseTree& tree, const Adversary& adversary) {
    const std::vector<CaseId> leaves = tree.leaves();
    const bool allEqual = std::all_of(leaves.begin(), leaves.end(),
                                      [&](CaseId id) { return tree[id].least == tree.forced() && !tree[id].varies; });
    const std::string ending =
        fmt::format("{} at {}{}",
                    leaves.size() == 1 ? "The only case ends" : fmt::format("All {} cases end", grouped(leaves.size())),
                    shortForm(tree.forced()), allEqual ? "" : " or above");
    if (const Proof* proof = adversary.proof(); proof != nullptr && tree.forced() < proof->bound) {
        return fmt::format("{} with {}. As ε → 0, that rises to {}.", ending, equation("ε", proof->eps),
                           shortForm(proof->bound));
    }
    return ending + ".";
}

ListingNote listingNoteAt(const Game& game, Count step) {
    const Policy& policy = game.policy();
    const Algorithm& algorithm = policy.algorithm();
    ListingNote note{algorithm.theorem.empty() ? "Listing of " + nameInSentence(algorithm)
                                               : "Algorithm " + algorithm.id};
    if (step > 0) {
        const Node& node = game.at(step);
        const Node& before = game.at(step - 1);
        const Decision decision = policy.decide(before.position, before.memory, node.item);
        const Terminology& words = game.setting().words();
        note.line = decision.line;
        note.reason = fmt::format(
            "{}: {}.{}", words.itemName(step), policy.explain(before.position, before.memory, node.item),
            decision.bin == node.bin ? "" : fmt::format(" Here it went to {} instead.", words.binName(node.bin)));
    }
    return note;
}

std::vector<UsefulSize> usefulSizes(const Game& game, Hierarchy hierarchy) {
    const Setting& setting = game.setting();
    const Node& node = game.current();
    const LargestItem largest = game.largestNext(hierarchy);
    std::vector<UsefulSize> sizes;
    const auto offer = [&](const Exact& size, std::string reason, std::optional<Bin> filled = std::nullopt) {
        if (size > 0 && size <= largest.size) {
            sizes.push_back({size, std::move(reason), filled});
        }
    };
    const bool hasUnit = setting.hasUnit();
    const std::optional<Exact>& promised = setting.told(Quantity::Optimum);
    const Exact level = hasUnit ? 1 : promised.value_or(costOf(setting, node.position.loads));
    for (const Bin bin : setting.binsFor(hierarchy)) {
        const char* purpose = hasUnit ? "" : (promised ? " up to X" : " up to the makespan");
        offer(level - node.position.loads[bin], "fills " + setting.words().binName(bin) + purpose, bin);
    }
    if (!hasUnit && node.optimum.settled) {
        offer(node.optimum.leastCost, "as long as the optimum so far");
    }
    if (setting.hasChoice(hierarchy)) {
        for (const Exact& size : game.policy().criticalSizes(node.position, node.memory)) {
            offer(size,
                  game.policy().threshold(node.position, node.memory) ? "at the threshold" : "where the rule ties");
        }
    }
    if (setting.hasCap() || largest.size < setting.cap()) {
        offer(largest.size, whyLargest(setting, largest));
    }
    return sizes;
}

} // namespace binduel
