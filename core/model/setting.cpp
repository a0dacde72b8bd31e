#include "core/model/setting.h"

#include "core/base/limits.h"
#include "core/model/own_unit.h"
#include "core/number/print.h"

#include <algorithm>

namespace binduel {
namespace {

void checkRange(Problem problem, PromiseKind promiseKind, Quantity quantity, const Exact& value) {
    const std::string stated = equation(infoOf(quantity).symbol, value);
    if (quantity == Quantity::Beta) {
        const bool mayExceedOne = allowsLargeBeta(problem, promiseKind);
        if (value <= 0 || (value > 1 && !mayExceedOne)) {
            throw InputError(fmt::format("{} is out of range: this promise needs {}.", stated,
                                         mayExceedOne ? "β > 0" : "0 < β ≤ 1"));
        }
    } else if (quantity == Quantity::Optimum && value <= 0) {
        throw InputError(fmt::format("{} is out of range: the optimum must be above 0.", stated));
    } else if (value < 0) {
        throw InputError(fmt::format("{} is out of range: a total must be 0 or more.", stated));
    }
    if (const Count limit = definitionOf(problem).hasUnit ? limits::total : limits::jobLength; value > limit) {
        throw InputError(fmt::format("{} is too large: the limit is {}.", stated, grouped(limit)));
    }
}

void checkMachines(const Setting& setting) {
    const auto [count, takingLow] = setting.machines();
    const Terminology& words = setting.words();
    if (count < 2 || count > limits::machines) {
        throw InputError(
            fmt::format("The number of {}s is {}: it must be from 2 to {}.", words.bin, count, limits::machines));
    }
    if (takingLow < 1 || takingLow > count) {
        throw InputError(fmt::format("The number of {}s for low {}s is {}: it must be from 1 to {}, or all.", words.bin,
                                     words.item, takingLow, count));
    }
    if (!setting.hasHierarchy() &&
        (setting.promiseKind() == PromiseKind::MaxLow || setting.told(Quantity::TotalLow) > 0)) {
        throw InputError(
            fmt::format("This promise needs low {0}s, and identical {1}s have none. Let only some {1}s take them.",
                        words.item, words.bin));
    }
}

constexpr std::array<Bin, limits::machines> everyBin = [] {
    std::array<Bin, limits::machines> bins{};
    for (std::size_t i = 0; i < bins.size(); ++i) {
        bins[i] = nthBin(i);
    }
    return bins;
}();

} // namespace

const PromiseInfo& infoOf(PromiseKind promiseKind) {
    static const std::array<PromiseInfo, allPromiseKinds.size()> table{{
        {"none", "nothing promised", "no {} is larger than 1", {}},
        {"max", "largest size known", "the largest {} has size exactly β", {Quantity::Beta}},
        {"max-low", "largest {} is low", "a low {} has size exactly β, and none is larger", {Quantity::Beta}},
        {"max-high", "largest {} is high", "a high {} has size exactly β, and none is larger", {Quantity::Beta}},
        {"total", "total known", "the {} sizes add up to T", {Quantity::Total}},
        {"total-low", "low total known", "the low {}s add up to T₁", {Quantity::TotalLow}},
        {"total-high", "high total known", "the high {}s add up to T₂", {Quantity::TotalHigh}},
        {"totals",
         "both totals known",
         "the low {}s add up to T₁, and the high ones to T₂",
         {Quantity::TotalLow, Quantity::TotalHigh}},
        {"optimum", "optimum known", "the {}s can be scheduled to end by X", {Quantity::Optimum}},
    }};
    return table.at(static_cast<std::size_t>(promiseKind));
}

const QuantityInfo& infoOf(Quantity quantity) {
    static constexpr std::array<QuantityInfo, allQuantities.size()> table{{{"beta", "β", "beta"},
                                                                           {"total", "T", "T"},
                                                                           {"total-low", "T₁", "T1"},
                                                                           {"total-high", "T₂", "T2"},
                                                                           {"optimum", "X", "X"}}};
    return table.at(static_cast<std::size_t>(quantity));
}

PromiseKind parsePromiseKind(std::string_view key) {
    std::vector<std::string> keys;
    for (const PromiseKind promiseKind : allPromiseKinds) {
        if (key == infoOf(promiseKind).key) {
            return promiseKind;
        }
        keys.emplace_back(infoOf(promiseKind).key);
    }
    throw InputError(fmt::format("The promise {} is unknown: it must be {}.", inQuotes(key), listed(keys, "or")));
}

std::string titleOf(PromiseKind promiseKind, Problem problem) {
    const std::string_view title = infoOf(promiseKind).title;
    return fmt::format(fmt::runtime(title), wordsOf(problem).item);
}

std::string promiseInFull(PromiseKind promiseKind, Problem problem) {
    return promiseKind == PromiseKind::None && !definitionOf(problem).hasUnit
               ? "nothing is promised"
               : fmt::format(fmt::runtime(infoOf(promiseKind).promise), wordsOf(problem).item);
}

bool tellsAsMuch(PromiseKind given, PromiseKind needed) {
    using enum PromiseKind;
    return given == needed || needed == None || (needed == Max && (given == MaxLow || given == MaxHigh)) ||
           (given == Totals && (needed == Total || needed == TotalLow || needed == TotalHigh));
}

bool allowsLargeBeta(Problem problem, PromiseKind promiseKind) {
    const ProblemDefinition& definition = definitionOf(problem);
    return !definition.hasUnit || (definition.allowsLargeItems && promiseKind == PromiseKind::Max);
}

Machines defaultMachines(Problem problem, int count) {
    return {count, isInPaper(problem) ? 1 : count};
}

Setting::Setting(Problem problem, PromiseKind promiseKind, const Values& values, std::optional<Machines> machines)
    : problem_(problem), promiseKind_(promiseKind), machines_(machines.value_or(defaultMachines(problem))) {
    if (promiseKind == PromiseKind::Optimum && !definitionOf(problem).mayPromiseOptimum) {
        throw InputError(fmt::format("The promise optimum is for makespan, not for {}.", wordsOf(problem).name));
    }
    const PromiseInfo& info = infoOf(promiseKind);
    for (const Quantity quantity : allQuantities) {
        const bool needed = std::count(info.quantities.begin(), info.quantities.end(), quantity) > 0;
        const auto given = values.find(quantity);
        if (needed != (given != values.end())) {
            throw InputError(fmt::format(fmt::runtime(needed ? "The promise {} needs a value for {} ({})."
                                                             : "The promise {} takes no value for {} ({})."),
                                         info.key, infoOf(quantity).symbol, infoOf(quantity).key));
        }
        if (needed) {
            checkRange(problem, promiseKind, quantity, given->second);
            told_.at(static_cast<std::size_t>(quantity)) = given->second;
        }
    }
    checkMachines(*this);
    cap_ = hasCap() ? told(Quantity::Beta).value_or(told(Quantity::Optimum).value_or(1)) : limits::jobLength;
    if (promiseKind == PromiseKind::Totals) {
        told_.at(static_cast<std::size_t>(Quantity::Total)) =
            values.at(Quantity::TotalLow) + values.at(Quantity::TotalHigh);
    }
}

std::span<const Bin> Setting::bins() const {
    return binsFor(Hierarchy::High);
}

std::span<const Bin> Setting::binsFor(Hierarchy hierarchy) const {
    return {everyBin.data(),
            static_cast<std::size_t>(hierarchy == Hierarchy::Low ? machines_.takingLow : machines_.count)};
}

Setting Setting::withUnit(const std::optional<Exact>& unit) const {
    if (unit && !hasUnit()) {
        throw InputError("Makespan has no capacity or due date: its sizes are in any unit already.");
    }
    if (unit && *unit <= 0) {
        throw InputError(fmt::format("A capacity or due date must be above 0, and {} is not.", shortForm(*unit)));
    }
    Setting other = *this;
    other.unit_ = unit == 1 ? std::nullopt : unit;
    return other;
}

Setting::Values Setting::values() const {
    Values named;
    for (const Quantity quantity : infoOf(promiseKind_).quantities) {
        named[quantity] = told(quantity).value_or(0);
    }
    return named;
}

Vocabulary Setting::vocabulary() const {
    Vocabulary names;
    for (const Quantity quantity : allQuantities) {
        if (const std::optional<Exact>& value = told(quantity)) {
            names.emplace(infoOf(quantity).name, Expression::of(*value));
        }
    }
    return names;
}

std::string toText(const Setting& setting) {
    std::vector<std::string> parts{std::string(setting.words().name),
                                   titleOf(setting.promiseKind(), setting.problem())};
    if (!setting.isPaperModel()) {
        parts.insert(parts.begin() + 1, toText(setting.machines(), setting.problem()));
    }
    if (setting.unit()) {
        parts.push_back(fmt::format("{} {}", capacityName(setting.problem()), sizeText(setting.unit(), 1)));
    }
    for (const auto& [quantity, value] : setting.values()) {
        parts.push_back(sizeEquation(setting.unit(), infoOf(quantity).symbol, value));
    }
    return joined(parts, ", ");
}

std::string toText(Machines machines, Problem problem) {
    const Terminology& words = wordsOf(problem);
    return machines.takingLow == machines.count
               ? fmt::format("{} identical {}s", machines.count, words.bin)
               : fmt::format("{} {}s, {} for any {}", machines.count, words.bin, machines.takingLow, words.item);
}

std::string toText(const Item& item, const Setting& setting) {
    const std::string size = sizeText(setting.unit(), item.size);
    return setting.hasHierarchy() || item.isLow() ? fmt::format("({}, {})", size, static_cast<int>(item.hierarchy))
                                                  : size;
}

std::string toText(const Batch& batch, const Setting& setting) {
    const std::string item = toText(batch.item, setting);
    const bool isSum =
        !item.starts_with('(') && (item.find(" + ") != std::string::npos || item.find(" − ") != std::string::npos);
    return batch.count == 1 ? item : grouped(batch.count) + " × " + (isSum ? "(" + item + ")" : item);
}

void requirePaperModel(const Setting& setting, std::string_view what) {
    if (!setting.isPaperModel()) {
        throw InputError(
            fmt::format("{} exists only for the paper’s two hierarchical bins or machines, not for {} on {}.", what,
                        setting.words().name, toText(setting.machines(), setting.problem())));
    }
}

Bin preferredAmong(const Setting& setting, Bin a, Bin b) {
    const auto rank = [&](Bin bin) { return std::pair(setting.mayTake(bin, Hierarchy::Low), bin); };
    return rank(a) < rank(b) ? a : b;
}

} // namespace binduel
