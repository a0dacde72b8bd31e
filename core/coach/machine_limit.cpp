#include "core/coach/machine_limit.h"

#include "core/algorithms/registry.h"
#include "core/model/score.h"
#include "core/optimum/best_packing.h"

#include <algorithm>

namespace binduel {
namespace {

/// The least total that the stream can end with.
Exact leastFinalTotal(const Setting& setting, const Position& position) {
    return setting.told(Quantity::Total)
        .value_or(setting.told(Quantity::TotalLow).value_or(position.low) +
                  setting.told(Quantity::TotalHigh).value_or(position.high()));
}

/// However the stream goes on, its optimum costs no less.
Exact leastFinalCost(const Setting& setting, const SearchStart& searchStart, const Progress& progress) {
    const Position& position = searchStart.position;
    return max(bestPacking(setting, itemsOf(setting, searchStart), Effort::Quick, progress).leastCost,
               lowerBoundOnCost(setting, leastFinalTotal(setting, position),
                                setting.told(Quantity::TotalLow).value_or(position.low),
                                setting.told(Quantity::Beta).value_or(0)));
}

/// Of the machines that take any item.
Bin emptiestOf(const Setting& setting, const Loads& loads) {
    return std::ranges::min(setting.binsFor(Hierarchy::Low), {}, [&](Bin bin) { return loads[bin]; });
}

/// If all that may still come goes to that machine; nothing where the promise leaves that unbounded.
std::optional<Exact> withTheRestIn(const Setting& setting, const Position& position, Bin bin, const Exact& leastCost) {
    const std::optional<Exact>& optimum = setting.told(Quantity::Optimum);
    const std::optional<Exact> most =
        optimum ? std::optional(*optimum * setting.machines().count) : setting.told(Quantity::Total);
    if (!most) {
        return std::nullopt;
    }
    Loads loads = position.loads;
    loads[bin] += *most - position.total();
    return ratioToCost(setting, loads, leastCost);
}

/// Whoever places. One machine could do all the work in m times the optimum, and bins lose only the room they have
/// left.
Exact limitForAnyPlay(const Setting& setting, const Position& position, const Exact& leastCost) {
    const int count = setting.machines().count;
    Exact room;
    Bin fullest = Bin::First;
    for (const Bin bin : setting.bins()) {
        room += max(0, 1 - position.loads[bin]);
        fullest = position.loads[bin] > position.loads[fullest] ? bin : fullest;
    }
    Exact limit = count;
    // Under a unit, the algorithm loses to the optimum at most the room that it leaves empty.
    if (setting.hasUnit() && definitionOf(setting.problem()).sense == Sense::Minimise) {
        limit = 1 + room / max(count, leastFinalTotal(setting, position));
    } else if (setting.hasUnit() && room < count) {
        limit = min(limit, count / (count - room));
    }
    // Every cost is convex in the loads, so nothing is worse than adding all the rest to the largest.
    return min(limit, withTheRestIn(setting, position, fullest, leastCost).value_or(limit));
}

Exact limitForGoodPlay(const Setting& setting, const Position& position, const GuaranteeWatch& watch,
                       const Exact& leastCost) {
    const Loads& loads = position.loads;
    const Bin emptiest = emptiestOf(setting, loads);
    Exact limit = limitForAnyPlay(setting, position, leastCost);
    limit = min(limit, withTheRestIn(setting, position, emptiest, leastCost).value_or(limit));
    if (setting.isGrahamsModel()) {
        // Graham's argument holds for each job that greedy places, whoever placed those before it.
        const Exact soFar = position.total() > 0 ? ratioToCost(setting, loads, leastCost) : 1;
        limit = min(limit, max(soFar, 2 - Exact(1, setting.machines().count)));
    }
    return min(limit, watch.held().value_or(limit));
}

} // namespace

GuaranteeWatch::GuaranteeWatch(const Setting& setting) : setting_(setting) {
    for (const Algorithm* algorithm : eligibleAlgorithms(setting)) {
        if (auto policy = std::make_shared<const Policy>(*algorithm, setting); policy->guarantee()) {
            shadows_.push_back({std::move(policy)});
        }
    }
}

GuaranteeWatch::GuaranteeWatch(const Game& game, Count step) : GuaranteeWatch(game.setting()) {
    if (step > limits::searchedSteps) {
        shadows_.clear();
    }
    for (Count k = 1; k <= step && !shadows_.empty(); ++k) {
        follow(game.at(k).item, game.at(k).bin);
    }
}

void GuaranteeWatch::follow(const Item& item, Bin bin) {
    std::vector<Shadow> alike;
    for (const Shadow& shadow : shadows_) {
        const Decision decision = shadow.policy->decide(shadow.position, shadow.memory, item);
        if (shadow.position.loads[decision.bin] == loads_[bin] &&
            setting_.mayTake(decision.bin, Hierarchy::Low) == setting_.mayTake(bin, Hierarchy::Low)) {
            alike.push_back({shadow.policy, shadow.position.after(setting_, {item}, decision.bin), decision.memory});
        }
    }
    shadows_ = std::move(alike);
    loads_[bin] += item.size;
}

std::optional<Exact> GuaranteeWatch::held() const {
    std::optional<Exact> best;
    for (const Shadow& shadow : shadows_) {
        const Exact& guarantee = shadow.policy->guarantee().value();
        best = min(best.value_or(guarantee), guarantee);
    }
    return best;
}

Exact limitForAlgorithm(const Setting& setting, const SearchStart& searchStart, const Policy& policy,
                        const Progress& progress) {
    const Position& position = searchStart.position;
    const Exact leastCost = leastFinalCost(setting, searchStart, progress);
    Exact limit = limitForAnyPlay(setting, position, leastCost);
    if (policy.algorithm().isShippedAs("greedy") && setting.isGrahamsModel()) {
        // Greedy starts no job later than it could on the machine that is now the emptiest.
        const Bin emptiest = emptiestOf(setting, position.loads);
        limit = min(limit, withTheRestIn(setting, position, emptiest, leastCost).value_or(limit));
    }
    return searchStart.byAlgorithm ? min(limit, policy.guarantee().value_or(limit)) : limit;
}

Exact limitForBestPlay(const Setting& setting, const SearchStart& searchStart, const GuaranteeWatch& watch,
                       const Progress& progress) {
    return limitForGoodPlay(setting, searchStart.position, watch, leastFinalCost(setting, searchStart, progress));
}

std::vector<Reply> repliesTo(const Setting& setting, const SearchStart& searchStart, const GuaranteeWatch& watch,
                             const Item& item, const Progress& progress) {
    const Exact leastCost = leastFinalCost(setting, startAfter(setting, searchStart, {{item}}), progress);
    std::vector<Reply> replies;
    for (const Bin bin : binsThatDiffer(setting, searchStart.position.loads, item.hierarchy)) {
        GuaranteeWatch later = watch;
        later.follow(item, bin);
        SearchStart after = startAfter(setting, searchStart, {{item}, bin});
        const Exact limit = limitForGoodPlay(setting, after.position, later, leastCost);
        replies.push_back({bin, std::move(after), limit});
    }
    return replies;
}

} // namespace binduel
