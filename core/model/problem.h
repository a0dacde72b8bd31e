#pragma once

#include "core/model/item.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace binduel {

enum class Problem : std::uint8_t { Bins, Early, Makespan };

inline constexpr std::array allProblems{Problem::Bins, Problem::Early, Problem::Makespan};
inline constexpr std::array paperProblems{Problem::Bins, Problem::Early};

inline bool isInPaper(Problem problem) {
    return std::ranges::count(paperProblems, problem) > 0;
}

/// How one speaks of a problem.
struct Terminology {
    std::string_view key;     ///< on the command line and in files
    std::string_view title;   ///< "Extensible bins"
    std::string_view name;    ///< in a sentence: "bins", "early work"
    std::string_view scores;  ///< between a packing's name and its value: " pays"
    std::string_view item;    ///< "item" or "job"
    std::string_view bin;     ///< "bin" or "machine"
    std::string_view packing; ///< "packing" or "schedule"
    std::string_view itemLetter;
    std::string_view binLetter;

    /// "a₃" or "J₃", counted from 1.
    std::string itemName(Count number) const;
    /// "B₂" or "M₂".
    std::string binName(Bin which) const;
};

/// Which way the objective is better.
enum class Sense : std::uint8_t { Minimise, Maximise };

/// What takes the items: upright bins that stretch past 1, or machines along a time axis.
enum class Holder : std::uint8_t { Bin, Machine };

/// All that tells one problem from another.
struct ProblemDefinition {
    Terminology words;
    Sense sense;
    Holder holder;
    /// Whether 1 is a bin's size or the due date. Makespan has no unit, and so neither of the next two.
    bool hasUnit;
    /// What a bin of that load adds to the objective.
    Exact (*share)(const Exact& load);
    /// The loads at which one bin alone brings the ratio to the target, against an optimum of 2: above 1, and below.
    std::array<Exact, 2> (*criticalLoads)(const Exact& target);
    bool allowsLargeItems;  ///< whether the promise `max` may name a size above 1
    bool mayPromiseOptimum; ///< whether the promise `optimum` exists

    /// The two values as a ratio has them, which is at least 1: the larger, then the smaller.
    template <class Value>
    std::pair<Value, Value> inRatioOrder(Value alg, Value opt) const {
        if (sense == Sense::Maximise) {
            std::swap(alg, opt);
        }
        return {std::move(alg), std::move(opt)};
    }
};

const ProblemDefinition& definitionOf(Problem problem);
inline const Terminology& wordsOf(Problem problem) {
    return definitionOf(problem).words;
}
/// Throws InputError.
Problem parseProblem(std::string_view key);

using Loads = PerBin<Exact>;

Exact totalOf(const Loads& loads);
/// max(L₁, 1) + max(L₂, 1): what the first two bins cost.
Exact binCost(const Loads& loads);

} // namespace binduel
