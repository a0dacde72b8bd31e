#include "core/solver/board.h"

#include "core/base/error.h"
#include "core/number/print.h"

#include <algorithm>
#include <cstring>

namespace binduel::solving {
namespace {

/// In the longest stream. The searches recurse once for each item.
constexpr int mostSteps = 4'000;

Units withinLimit(const Exact& steps) {
    if (steps > mostSteps) {
        throw InputError(fmt::format("The game is too large to search: the limit is a total of {} grid steps. Use a "
                                     "coarser grid, or smaller values.",
                                     grouped(mostSteps)));
    }
    return static_cast<Units>(steps.floor());
}

Units dividedUp(Units amount, std::size_t parts) {
    return (amount + static_cast<Units>(parts) - 1) / static_cast<Units>(parts);
}

} // namespace

std::uint64_t hashOf(const GridLoads& loads, std::uint64_t seed) {
    std::array<std::uint64_t, sizeof(GridLoads) / sizeof(std::uint64_t)> words{};
    std::memcpy(words.data(), loads.data(), sizeof(GridLoads));
    for (const std::uint64_t word : words) {
        seed = (seed ^ word) * 0x9E37'79B9'7F4A'7C15U;
        seed ^= seed >> 32U;
    }
    return seed;
}

Board::Board(const Setting& setting, const SolverOptions& options)
    : sense(definitionOf(setting.problem()).sense), hasUnit(setting.hasUnit()), machines(setting.bins().size()),
      takingLow(setting.binsFor(Hierarchy::Low).size()), step((hasUnit ? Exact(1) : options.unit) / options.grid),
      one(options.grid) {
    const auto promised = [&](Quantity quantity) {
        const std::optional<Exact>& value = setting.told(quantity);
        return value ? std::optional(stepsIn(*value, infoOf(quantity).symbol)) : std::nullopt;
    };
    beta = promised(Quantity::Beta);
    totalLow = promised(Quantity::TotalLow);
    totalHigh = promised(Quantity::TotalHigh);
    total = promised(Quantity::Total);
    optimum = promised(Quantity::Optimum);
    if (!setting.hasHierarchy() && totalHigh) {
        total = totalHigh;
    }

    const Exact upTo = options.upTo.value_or(defaultUpTo(setting));
    if (upTo <= 0) {
        throw InputError(fmt::format("{} is out of range: it must be above 0.", equation("U", upTo)));
    }
    if (hasUnit) {
        mostLoad = one;
        mostTotal = total ? *total : withinLimit(upTo * machines / step);
        mostSize = beta.value_or(one);
        mostLow = mostTotal;
    } else {
        const std::optional<Units> bound = total ? total : optimum;
        mostLoad = bound ? *bound : withinLimit(upTo / step);
        mostTotal = total ? *total : withinLimit(Exact(mostLoad) * machines);
        mostSize = std::min(mostLoad, beta.value_or(mostLoad));
        mostLow = mostLoad * static_cast<Units>(takingLow);
    }
    mostLow = setting.hasHierarchy() ? std::min(mostLow, totalLow.value_or(mostLow)) : 0;
}

Units Board::stepsIn(const Exact& size, std::string_view name) const {
    const Exact steps = size / step;
    if (!steps.isInteger()) {
        const std::string advice = steps.isRational()
                                       ? fmt::format("The grid {} holds it.", shortForm(steps.denominator() * one))
                                       : "No grid holds it, so use a fraction nearby.";
        throw InputError(fmt::format("{} is off the grid {}. {}", equation(name, size), grouped(one), advice));
    }
    return withinLimit(steps);
}

void Board::sort(GridLoads& loads) const {
    std::sort(loads.data(), loads.data() + takingLow);
    std::sort(loads.data() + takingLow, loads.data() + machines);
}

GridLoads Board::with(GridLoads loads, std::size_t machine, Units size) const {
    const Units raised = loads[machine] + size;
    const auto load = static_cast<std::uint16_t>(hasUnit ? std::min(raised, one) : raised);
    const std::size_t endOfKind = machine < takingLow ? takingLow : machines;
    for (; machine + 1 < endOfKind && loads[machine + 1] < load; ++machine) {
        loads[machine] = loads[machine + 1];
    }
    loads[machine] = load;
    return loads;
}

Units Board::cost(const GridLoads& loads, Units sum) const {
    if (!hasUnit) {
        return *std::max_element(loads.begin(), loads.end());
    }
    // Σ max(Lᵢ, 1) is the total, and the room that stays empty.
    for (std::size_t machine = 0; machine < machines; ++machine) {
        sum += std::max(0, one - loads[machine]);
    }
    return sum;
}

Units Board::leastCost(Units sum, Units low, Units largest) const {
    if (!hasUnit) {
        return std::max({largest, dividedUp(sum, machines), dividedUp(low, takingLow)});
    }
    const auto bins = [&](std::size_t count) { return one * static_cast<Units>(count); };
    return std::max({sum, bins(machines), low + bins(machines - takingLow), largest + bins(machines - 1)});
}

} // namespace binduel::solving
