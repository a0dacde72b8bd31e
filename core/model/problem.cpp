#include "core/model/problem.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace binduel {

std::string Words::itemName(Count number) const {
    return std::string(itemLetter) + subscript(number);
}

std::string Words::binName(Bin which) const {
    return std::string(binLetter) + subscript(static_cast<int>(which));
}

const Words& wordsOf(Problem problem) {
    static constexpr Words bins{"bins", "Extensible bins", "item", "bin", "a", "B"};
    static constexpr Words early{"early", "Early work", "job", "machine", "J", "M"};
    return problem == Problem::Bins ? bins : early;
}

Problem parseProblem(std::string_view key) {
    for (const Problem problem : allProblems) {
        if (key == wordsOf(problem).key) {
            return problem;
        }
    }
    throw InputError(say("The problem {} is unknown: it must be bins or early.", inQuotes(key)));
}

Exact binCost(const Loads& loads) {
    return max(loads.first, 1) + max(loads.second, 1);
}

Exact objective(Problem problem, const Exact& cost, const Exact& total) {
    return problem == Problem::Bins ? cost : total + 2 - cost;
}

Exact ratioOf(Problem problem, const Exact& alg, const Exact& opt) {
    if (alg == opt) {
        return 1;
    }
    return problem == Problem::Bins ? alg / opt : opt / alg;
}

} // namespace binduel
