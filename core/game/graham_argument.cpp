#include "core/game/graham_argument.h"

#include "core/model/score.h"
#include "core/number/print.h"

namespace binduel {
namespace {

Exact largestSizeUpTo(const Game& game, Count last) {
    const Line& line = game.line();
    Count largest = 1;
    for (Count step = 2; step <= last; ++step) {
        // The line's doubles spare most exact comparisons.
        if (line[step].sizeId != line[largest].sizeId && line[step].size > 0.999 * line[largest].size &&
            game.at(step).item.size > game.at(largest).item.size) {
            largest = step;
        }
    }
    return game.at(largest).item.size;
}

} // namespace

std::optional<GrahamArgument> grahamArgumentAt(const Game& game, Count step) {
    const Setting& setting = game.setting();
    const Algorithm& algorithm = game.policy().algorithm();
    const Node& node = game.at(step);
    if (!setting.isGrahamsModel() || setting.told(Quantity::Optimum) || algorithm.isOwn() || algorithm.id != "greedy" ||
        !node.byAlgorithm || step == 0) {
        return std::nullopt;
    }
    const Exact makespan = costOf(setting, node.position.loads);
    Count last = step;
    while (node.position.loads[game.line()[last].bin] != makespan) {
        --last;
    }
    const Exact& size = game.at(last).item.size;
    const Exact total = node.position.total();
    const int machines = setting.machines().count;
    return GrahamArgument{.step = last,
                          .machine = game.at(last).bin,
                          .start = makespan - size,
                          .size = size,
                          .averageOfOthers = (total - size) / machines,
                          .average = total / machines,
                          .largest = largestSizeUpTo(game, step)};
}

std::string toText(const GrahamArgument& argument, const Setting& setting) {
    constexpr std::size_t longest = 10;
    return fmt::format(
        "{} ends last. It took the least loaded machine, so it began by the other jobs’ average load, {}. "
        "OPT is at least the average load, {}, and the largest job, {}. So ALG ≤ {} · OPT.",
        setting.words().itemName(argument.step), shortForm(argument.averageOfOthers, longest),
        shortForm(argument.average, longest), shortForm(argument.largest, longest),
        2 - Exact(1, setting.machines().count));
}

} // namespace binduel
