#pragma once

#include "core/model/problem.h"
#include "core/number/parse.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace binduel {

/// What the algorithm is told in advance.
enum class PromiseKind : std::uint8_t { None, Max, MaxLow, MaxHigh, Total, TotalLow, TotalHigh, Totals, Optimum };

/// A value that a promise can name.
enum class Quantity : std::uint8_t { Beta, Total, TotalLow, TotalHigh, Optimum };

inline constexpr std::array paperPromiseKinds{PromiseKind::None,      PromiseKind::Max,   PromiseKind::MaxLow,
                                              PromiseKind::MaxHigh,   PromiseKind::Total, PromiseKind::TotalLow,
                                              PromiseKind::TotalHigh, PromiseKind::Totals};
inline constexpr std::array allPromiseKinds{PromiseKind::None,      PromiseKind::Max,    PromiseKind::MaxLow,
                                            PromiseKind::MaxHigh,   PromiseKind::Total,  PromiseKind::TotalLow,
                                            PromiseKind::TotalHigh, PromiseKind::Totals, PromiseKind::Optimum};
inline constexpr std::array allQuantities{Quantity::Beta, Quantity::Total, Quantity::TotalLow, Quantity::TotalHigh,
                                          Quantity::Optimum};

struct PromiseInfo {
    std::string_view key;
    std::string_view title;   ///< "largest item is low", with {} for "item" or "job"
    std::string_view promise; ///< in full, with {} for "item" or "job"
    std::vector<Quantity> quantities;
};

struct QuantityInfo {
    std::string_view key;    ///< "total-low"
    std::string_view symbol; ///< "T₁"
    std::string_view name;   ///< in expressions: "T1"
};

const PromiseInfo& infoOf(PromiseKind promiseKind);
const QuantityInfo& infoOf(Quantity quantity);
/// Throws InputError.
PromiseKind parsePromiseKind(std::string_view key);
/// "largest job is low".
std::string titleOf(PromiseKind promiseKind, Problem problem);

/// "the job sizes add up to T".
std::string promiseInFull(PromiseKind promiseKind, Problem problem);
/// Whether every stream that keeps the given promise keeps the needed one too.
bool tellsAsMuch(PromiseKind given, PromiseKind needed);
/// Whether β may be above 1.
bool allowsLargeBeta(Problem problem, PromiseKind promiseKind);

/// m and k: the first k of the m machines take any item, and the others only high ones.
struct Machines {
    int count = 2;
    int takingLow = 1;

    auto operator<=>(const Machines&) const = default;
};

/// Identical for makespan, and otherwise with one machine for the low items.
Machines defaultMachines(Problem problem, int count = 2);

/// A problem, its machines, and a promise with its values. Always valid.
class Setting {
public:
    using Values = std::map<Quantity, Exact>;

    /// Bins, with nothing promised.
    Setting() = default;
    /// Throws InputError if a value is missing, not asked for or out of range.
    Setting(Problem problem, PromiseKind promiseKind, const Values& values = {}, std::optional<Machines> machines = {});

    Problem problem() const { return problem_; }
    PromiseKind promiseKind() const { return promiseKind_; }
    const Terminology& words() const { return wordsOf(problem_); }
    bool hasUnit() const { return definitionOf(problem_).hasUnit; }

    Machines machines() const { return machines_; }
    std::span<const Bin> bins() const;
    std::span<const Bin> binsFor(Hierarchy hierarchy) const;
    bool mayTake(Bin bin, Hierarchy hierarchy) const { return indexOf(bin) < binsFor(hierarchy).size(); }
    bool hasChoice(Hierarchy hierarchy) const { return hierarchy == Hierarchy::High || machines_.takingLow > 1; }
    /// Without it the machines are identical, and every item is high.
    bool hasHierarchy() const { return machines_.takingLow < machines_.count; }
    /// Bins or early work, on two machines of which one takes low items.
    bool isPaperModel() const { return isInPaper(problem_) && machines_ == Machines(); }
    /// Makespan on identical machines.
    bool isGrahamsModel() const { return problem_ == Problem::Makespan && !hasHierarchy(); }

    bool hasCap() const { return hasUnit() || told(Quantity::Beta) || told(Quantity::Optimum); }
    /// The largest size allowed: β or X if it is promised, else 1. Without a cap it is a limit, and not to be shown.
    const Exact& cap() const { return cap_; }
    /// The value, if the promise tells it. T₁ and T₂ together tell T.
    const std::optional<Exact>& told(Quantity quantity) const { return told_.at(static_cast<std::size_t>(quantity)); }
    /// The values that the promise names.
    Values values() const;
    /// What is told, by name, for typed expressions.
    Vocabulary vocabulary() const;

    /// The capacity or due date in a person's own unit, such as 480 minutes. It changes only how sizes are shown.
    const std::optional<Exact>& unit() const { return unit_; }
    /// Throws InputError.
    Setting withUnit(const std::optional<Exact>& unit) const;
    Exact inOwnUnit(const Exact& size) const { return unit_ ? size * *unit_ : size; }

    bool operator==(const Setting&) const = default;

private:
    Problem problem_ = Problem::Bins;
    PromiseKind promiseKind_ = PromiseKind::None;
    Machines machines_;
    Exact cap_ = 1;
    std::optional<Exact> unit_;
    std::array<std::optional<Exact>, allQuantities.size()> told_;
};

/// "bins, largest item is low, β = 2/3".
std::string toText(const Setting& setting);
/// "3 identical machines", or "3 bins, 2 for any item".
std::string toText(Machines machines, Problem problem);
/// "(2/3, 2)", or on identical machines "2/3".
std::string toText(const Item& item, const Setting& setting);
std::string toText(const Batch& batch, const Setting& setting);

/// Throws InputError, with a sentence about `what`, unless the setting is the paper's model.
void requirePaperModel(const Setting& setting, std::string_view what);
/// Of two equally loaded machines: one that takes only high items, and then the lower number.
Bin preferredAmong(const Setting& setting, Bin a, Bin b);

} // namespace binduel
