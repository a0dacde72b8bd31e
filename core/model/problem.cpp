#include "core/model/problem.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <numeric>

namespace binduel {

std::string Terminology::itemName(Count number) const {
    return std::string(itemLetter) + subscript(number);
}

std::string Terminology::binName(Bin which) const {
    return std::string(binLetter) + subscript(static_cast<int>(which));
}

const ProblemDefinition& definitionOf(Problem problem) {
    static constexpr std::array<ProblemDefinition, allProblems.size()> definitions{{
        {.words = {"bins", "Extensible bins", "bins", " pays", "item", "bin", "packing", "a", "B"},
         .sense = Sense::Minimise,
         .holder = Holder::Bin,
         .hasUnit = true,
         .share = [](const Exact& load) { return max(load, 1); },
         .criticalLoads =
             [](const Exact& target) {
                 return std::array{2 * target - 1, 3 - 2 * target};
             },
         .allowsLargeItems = true,
         .mayPromiseOptimum = false},
        {.words = {"early", "Early work", "early work", ": early work", "job", "machine", "schedule", "J", "M"},
         .sense = Sense::Maximise,
         .holder = Holder::Machine,
         .hasUnit = true,
         .share = [](const Exact& load) { return min(load, 1); },
         .criticalLoads =
             [](const Exact& target) {
                 return std::array{target, 2 / target - 1};
             },
         .allowsLargeItems = false,
         .mayPromiseOptimum = false},
        {.words = {"makespan", "Makespan", "makespan", " ends at", "job", "machine", "schedule", "J", "M"},
         .sense = Sense::Minimise,
         .holder = Holder::Machine,
         .hasUnit = false,
         .share = nullptr,
         .criticalLoads = nullptr,
         .allowsLargeItems = true,
         .mayPromiseOptimum = true},
    }};
    return definitions.at(static_cast<std::size_t>(problem));
}

Problem parseProblem(std::string_view key) {
    for (const Problem problem : allProblems) {
        if (key == wordsOf(problem).key) {
            return problem;
        }
    }
    throw InputError(fmt::format("The problem {} is unknown: it must be bins, early or makespan.", inQuotes(key)));
}

Exact binCost(const Loads& loads) {
    return max(loads.first, 1) + max(loads.second, 1);
}

Exact totalOf(const Loads& loads) {
    return std::accumulate(loads.others.begin(), loads.others.end(), loads.first + loads.second);
}

} // namespace binduel
