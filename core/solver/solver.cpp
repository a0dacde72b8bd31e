#include "core/solver/solver.h"

#include "core/base/error.h"
#include "core/number/print.h"
#include "core/solver/general_search.h"
#include "core/solver/stretch.h"

namespace binduel {
namespace {

using solving::Board;
using solving::GeneralSearch;

/// Runs a search that raises the ratio which it is given as it proves more, and words the memory limit.
template <class Search>
auto withinMemory(const SolverOptions& options, Search search) {
    Exact proved = 1;
    try {
        return search(proved);
    } catch (const solving::OutOfMemory&) {
        throw InputError(
            fmt::format("The search reached its memory limit of {} MB.{} Use a coarser grid, or raise "
                        "--memory on the command line.",
                        grouped(options.memoryBytes >> 20U),
                        proved > 1 ? fmt::format(" The best bound proved is {}.", withDecimal(proved)) : ""));
    }
}

/// Any stream that keeps the promise ends at 1 or above, so a value without a play means that there is none.
template <class Play>
Play playOfValue(std::optional<Play> play, const Setting& setting, const SolverOptions& options) {
    if (!play) {
        throw InputError(fmt::format("No stream with {} keeps the promise. Raise --up-to.", scopeOf(setting, options)));
    }
    return std::move(*play);
}

/// Bin stretching from the empty game, which has a faster search of its own. Targets are loads, in grid steps.
class Stretching {
public:
    Stretching(const Setting& setting, const Board& board, const SolverOptions& options, const SolverStart& start)
        : setting_(setting), board_(board), options_(options), capacity_(board.optimum.value_or(0)),
          applies_(board.optimum && !setting.hasHierarchy() && start.items.empty() && options.mostPositions == 0) {}

    Units loadFor(const Exact& ratio) const { return static_cast<Units>((max(1, min(ratio, 3)) * capacity_).ceil()); }

    bool suits(Units load) const {
        return applies_ && load > capacity_ && load < 2 * capacity_ &&
               suitsStretch(setting_.machines().count, capacity_, load, options_.memoryBytes);
    }

    std::optional<Strategy> force(Units load, Progress& progress) const {
        const auto nodes =
            forceStretch(setting_.machines().count, capacity_, load, options_.threads, options_.memoryBytes, progress);
        if (!nodes) {
            return std::nullopt;
        }
        Strategy strategy{setting_, {load, capacity_}};
        for (const StretchNode& node : *nodes) {
            Strategy::Step& step = strategy.steps.emplace_back(Strategy::Step{board_.itemOf({node.size})});
            for (std::size_t rank = 0; rank < node.next.size(); ++rank) {
                const int next = node.next[rank];
                step.next[nthBin(rank)] = next == StretchNode::end ? MoveId::End : static_cast<MoveId>(next);
            }
        }
        return strategy;
    }

    /// Nothing if a target on the way does not suit.
    std::optional<Strategy> best(Progress& progress) const {
        std::optional<Strategy> best;
        // The value is 4/3 if the grid has thirds, and seldom far from it.
        Units load = std::max(capacity_ + 1, 4 * capacity_ / 3);
        for (bool isFalling = false; suits(load); load += isFalling ? -1 : 1) {
            std::optional<Strategy> found = force(load, progress);
            if (found ? isFalling : best.has_value()) {
                return found ? found : best;
            }
            isFalling = !found;
            best = std::move(found);
        }
        return std::nullopt;
    }

private:
    const Setting& setting_;
    const Board& board_;
    const SolverOptions& options_;
    Units capacity_;
    bool applies_;
};

} // namespace

bool needsUpTo(const Setting& setting) {
    return !setting.told(Quantity::Total) && !setting.told(Quantity::Optimum) &&
           (setting.hasHierarchy() || !setting.told(Quantity::TotalHigh));
}

Exact defaultUpTo(const Setting& setting) {
    const auto promised = [&](Quantity quantity) { return setting.told(quantity).value_or(0); };
    const auto [count, takingLow] = setting.machines();
    if (setting.hasUnit()) {
        const Exact owed = promised(Quantity::Beta) + promised(Quantity::TotalLow) + promised(Quantity::TotalHigh);
        return max(2, (owed / count).ceil() + 1);
    }
    const Exact owedLoad = promised(Quantity::TotalLow) / takingLow + promised(Quantity::TotalHigh) / count;
    return setting.told(Quantity::Beta) ? 2 * setting.cap() : max(1, (2 * owedLoad).ceil());
}

std::string scopeOf(const Setting& setting, const SolverOptions& options) {
    const bool hasUnit = setting.hasUnit();
    const Exact step = (hasUnit ? Exact(1) : options.unit) / options.grid;
    const bool isOneNth = options.grid > 1 && step == Exact(1, options.grid); // which is never shown as a decimal
    std::string sizes = "sizes in multiples of " + (isOneNth ? "1/" + grouped(options.grid) : shortForm(step));
    if (!needsUpTo(setting)) {
        return sizes;
    }
    const Exact upTo = options.upTo.value_or(defaultUpTo(setting));
    return fmt::format("{} and {} ≤ {}", sizes, hasUnit ? "T" : "OPT",
                       shortForm(hasUnit ? upTo * setting.machines().count : upTo));
}

std::optional<Strategy> strategyFor(const Setting& setting, const Exact& target, const SolverOptions& options,
                                    Progress& progress, const SolverStart& start) {
    const Board board(setting, options);
    if (const Stretching stretching(setting, board, options, start); stretching.suits(stretching.loadFor(target))) {
        return stretching.force(stretching.loadFor(target), progress);
    }
    return withinMemory(options, [&](const Exact& /*proved*/) -> std::optional<Strategy> {
        auto steps = GeneralSearch(setting, board, nullptr, options, progress, start).strategy(target);
        return steps ? std::optional(Strategy{setting, max(target, 1), std::move(*steps)}) : std::nullopt;
    });
}

Strategy bestStrategy(const Setting& setting, const SolverOptions& options, Progress& progress,
                      const SolverStart& start) {
    const Board board(setting, options);
    if (std::optional<Strategy> best = Stretching(setting, board, options, start).best(progress)) {
        return std::move(*best);
    }
    return withinMemory(options, [&](Exact& proved) {
        GeneralSearch search(setting, board, nullptr, options, progress, start);
        search.findValue(proved);
        return Strategy{setting, proved, playOfValue(search.strategy(proved), setting, options)};
    });
}

WorstStream worstStreamOf(const Setting& setting, const Policy& policy, const SolverOptions& options,
                          Progress& progress, const SolverStart& start) {
    const Board board(setting, options);
    return withinMemory(options, [&](Exact& proved) {
        GeneralSearch search(setting, board, &policy, options, progress, start);
        search.findValue(proved);
        return WorstStream{proved, playOfValue(search.stream(proved), setting, options)};
    });
}

} // namespace binduel
