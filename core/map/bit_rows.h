#pragma once

#include "core/grid/grid.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace binduel {

/// A rectangle of bits, row by row, so that 64 neighbours are read at once.
class BitRows {
public:
    static constexpr Units wordBits = 64;

    BitRows() = default;
    BitRows(Units rows, Units columns)
        : stride_(static_cast<std::uint32_t>(columns / wordBits) + 2), // window() may read one word past the end
          words_(stride_ * static_cast<std::size_t>(rows)) {}

    bool test(Units row, Units column) const { return (word(row, column) >> offset(column) & 1U) != 0; }
    void set(Units row, Units column) { words_[index(row, column)] |= std::uint64_t{1} << offset(column); }

    /// Sets the columns `from` to `to`, both included.
    void fill(Units row, Units from, Units to) {
        for (Units column = from; column <= to; column += wordBits - static_cast<Units>(offset(column))) {
            words_[index(row, column)] |= lowBits(to - column + 1) << offset(column);
        }
    }

    /// The 64 bits from that column on, lowest first.
    std::uint64_t window(Units row, Units column) const {
        const std::size_t at = index(row, column);
        // In two steps, because a shift by all 64 bits is undefined.
        return words_[at] >> offset(column) | words_[at + 1] << 1U << (wordBits - 1 - offset(column));
    }

    static std::uint64_t lowBits(Units count) {
        return count >= wordBits ? ~std::uint64_t{0} : (std::uint64_t{1} << static_cast<unsigned>(count)) - 1;
    }

private:
    static unsigned offset(Units column) { return static_cast<unsigned>(column) % wordBits; }
    std::size_t index(Units row, Units column) const {
        return static_cast<std::size_t>(row) * stride_ + static_cast<std::size_t>(column) / wordBits;
    }
    std::uint64_t word(Units row, Units column) const { return words_[index(row, column)]; }

    std::uint32_t stride_ = 0; ///< not of the words' type, or each store to one would have it read again
    std::vector<std::uint64_t> words_;
};

} // namespace binduel
