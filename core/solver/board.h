#pragma once

#include "core/grid/grid.h"
#include "core/solver/solver.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace binduel::solving {

/// In grid steps. Unused machines stay at 0.
using GridLoads = std::array<std::uint16_t, limits::machines>;

std::uint64_t hashOf(const GridLoads& loads, std::uint64_t seed = 0);

/// An item on the grid.
struct Offer {
    Units size = 0;
    Hierarchy hierarchy = Hierarchy::High;

    bool isLow() const { return hierarchy == Hierarchy::Low; }
};

/// A setting in whole numbers, with the bounds that make its game finite.
struct Board {
    /// Throws InputError if the setting is off the grid, or too large.
    Board(const Setting& setting, const SolverOptions& options);

    /// Throws InputError off the grid.
    Units stepsIn(const Exact& size, std::string_view name) const;
    Item itemOf(Offer offer) const { return {step * offer.size, offer.hierarchy}; }
    std::size_t machinesFor(Hierarchy hierarchy) const { return hierarchy == Hierarchy::Low ? takingLow : machines; }

    /// Orders the machines of each kind by load, as a certificate does. Games that differ only in the machines' numbers
    /// become one.
    void sort(GridLoads& loads) const;
    /// Sorted loads, with one more item. With a unit they stop at 1: what lies above follows from the total.
    GridLoads with(GridLoads loads, std::size_t machine, Units size) const;
    /// As costOf() does.
    Units cost(const GridLoads& loads, Units sum) const;
    /// As lowerBoundOnCost() does.
    Units leastCost(Units sum, Units low, Units largest) const;

    Sense sense;
    bool hasUnit;
    std::size_t machines;
    std::size_t takingLow;
    Exact step;
    Units one; ///< the steps in a bin's size or the due date

    Units mostSize = 0;
    Units mostTotal = 0;
    Units mostLow = 0;
    Units mostLoad = 0; ///< in an optimal packing: the bound on the makespan, or else 1

    /// What is promised.
    std::optional<Units> beta;
    std::optional<Units> total;
    std::optional<Units> totalLow;
    std::optional<Units> totalHigh;
    std::optional<Units> optimum;
};

} // namespace binduel::solving
