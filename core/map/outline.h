#pragma once

#include "core/grid/map_rules.h"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace binduel {

/// Some of the cells of a square at the origin.
class CellMask {
public:
    template <class Contains>
    CellMask(Units side, Contains contains) : side_(side), cells_(index({-1, side + 1})) {
        for (Units second = 0; second < side; ++second) {
            for (Units high = 0; high < side; ++high) {
                cells_[index({high, second})] = contains(MapCell{high, second}) ? Mark::In : Mark::Out;
            }
        }
    }

    Units side() const { return side_; }
    /// Also for the empty rim around the square.
    bool contains(MapCell cell) const { return cells_[index(cell)] == Mark::In; }

private:
    /// No plain byte, whose every store would make the compiler read all else again.
    enum class Mark : std::uint8_t { Out, In };

    std::size_t index(MapCell cell) const {
        return static_cast<std::size_t>(cell.second + 1) * static_cast<std::size_t>(side_ + 2) +
               static_cast<std::size_t>(cell.high + 1);
    }

    Units side_;
    std::vector<Mark> cells_;
};

struct MapPoint {
    double high = 0;
    double second = 0;
};

/// A closed outline: anticlockwise around a region, clockwise around a hole.
using Loop = std::vector<MapPoint>;

/// The mask's outlines in cells, with each staircase made the straight line that it stands for. Loops thinner than
/// `thinnest` cells are left out.
std::vector<Loop> outlinesOf(const CellMask& mask, double thinnest);

} // namespace binduel
