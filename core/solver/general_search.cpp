#include "core/solver/general_search.h"

#include "core/base/error.h"
#include "core/number/print.h"
#include "core/solver/strategy_builder.h"

namespace binduel::solving {

GeneralSearch::GeneralSearch(const Setting& setting, const Board& board, const Policy* policy,
                             const SolverOptions& options, Progress& progress, const SolverStart& start)
    : board_(board), threads_(threadsFor(options.threads)), budget_(options, progress),
      game_(setting, board, policy, start, budget_), packings_(board, budget_), allowed_(onlyPacking(0)) {
    Units total = 0;
    for (const Batch& batch : start.items) {
        const Offer offer{board.stepsIn(batch.item.size, "A size"), batch.item.hierarchy};
        for (Count i = 0; i < batch.count; ++i, total += offer.size) {
            const bool fits = offer.size <= board.mostSize && total + offer.size <= board.mostTotal;
            allowed_ = fits ? packings_.after(total, offer, allowed_) : PackingSet();
            if (allowed_.empty()) {
                throw InputError(
                    fmt::format("The position lies outside the search, which has {}.", scopeOf(setting, options)));
            }
        }
    }
    if (total != game_.start().total) {
        throw InputError("The items of the position do not add up to its loads.");
    }
}

GridRatio GeneralSearch::leastRatio(Reach reach, const Exact& bound) const {
    // A ratio's bottom is the optimum's cost, or the algorithm's early work.
    const Units all = board_.mostLoad * static_cast<Units>(board_.machines);
    const Units mostBottom = !board_.hasUnit                   ? board_.mostLoad
                             : board_.sense == Sense::Maximise ? all
                                                               : all + board_.mostTotal;
    const Units leastBottom = board_.sense == Sense::Maximise ? 1 : std::max(1, game_.start().leastOptimum);
    const auto over = [&](Units bottom) {
        const Exact top = bound * bottom;
        return GridRatio{static_cast<Units>(reach == Reach::Above ? top.floor() + 1 : top.ceil()), bottom};
    };
    GridRatio least = over(leastBottom);
    for (Units bottom = leastBottom + 1; bottom <= mostBottom; ++bottom) {
        least = std::min(least, over(bottom));
    }
    return least;
}

void GeneralSearch::findValue(Exact& proved) {
    // A "no" near the value costs most. So the targets halve the gap only while it is wide, and then climb to the next
    // fraction each time, which meets one more "no" at most.
    const Exact narrow(
        2, std::max(1, board_.hasUnit ? board_.one * static_cast<Units>(board_.machines) : board_.mostLoad));
    Exact refuted = board_.machines + 1; // all on one machine gives m at most
    while (true) {
        const Exact gap = refuted - proved;
        const Exact leap = gap <= narrow ? Exact(0) : min(gap / 2, proved - Exact(7, 8));
        GridRatio target = leastRatio(Reach::Above, proved + leap);
        if (target.exact() >= refuted) {
            target = leastRatio(Reach::Above, proved);
        }
        if (target.exact() >= refuted) {
            return;
        }
        budget_.announce(fmt::format("best so far {}; trying {}", withDecimal(proved), withDecimal(target.exact())));
        Decider decider(game_, packings_, target, threads_, budget_);
        if (const std::optional<GridRatio> reached = decider.forced(game_.start(), allowed_)) {
            proved = reached->exact();
        } else {
            refuted = target.exact();
        }
    }
}

template <class Write>
auto GeneralSearch::written(const Exact& target, Write write) {
    const Exact clamped = max(1, min(target, board_.machines + 1));
    budget_.announce(fmt::format("trying {}", withDecimal(target)));
    Decider decider(game_, packings_, leastRatio(Reach::AtLeast, clamped), threads_, budget_);
    StrategyBuilder builder(game_, packings_, decider, budget_);
    std::optional<decltype(write(builder))> result;
    if (decider.forced(game_.start(), allowed_)) {
        budget_.announce(fmt::format("{} can be forced; now looking for the shortest proof", withDecimal(target)));
        result = write(builder);
    }
    return result;
}

std::optional<std::vector<Strategy::Step>> GeneralSearch::strategy(const Exact& target) {
    return written(target, [&](StrategyBuilder& builder) { return builder.strategy(allowed_); });
}

std::optional<std::vector<Item>> GeneralSearch::stream(const Exact& target) {
    return written(target, [&](StrategyBuilder& builder) { return builder.stream(allowed_); });
}

} // namespace binduel::solving
