#pragma once

#include <cstdint>
#include <optional>

namespace binduel {

/// (whole + factor · √radicand)/denominator in lowest terms: the form of Exact that needs no allocation.
///
/// The denominator and both summands are below 2³¹, so no step of an operation overflows 64 bits. An operation gives
/// nothing if its result is too large for that, or if the operands have different roots.
struct Surd {
    static constexpr std::int64_t largestPart = 0x7FFF'FFFF;

    std::int32_t whole = 0;
    std::int32_t factor = 0;
    std::int32_t radicand = 0; ///< square-free; 0 for a fraction, like the factor
    std::int32_t denominator = 1;

    /// Requires a denominator other than 0.
    static std::optional<Surd> reduced(std::int64_t whole, std::int64_t factor, std::int32_t radicand,
                                       std::int64_t denominator);

    bool operator==(const Surd&) const = default;
    bool isRational() const { return factor == 0; }
    Surd negated() const { return {-whole, -factor, radicand, denominator}; }
    std::optional<Surd> plus(const Surd& other) const;
    std::optional<Surd> times(const Surd& other) const;
    /// Requires a value other than zero.
    std::optional<Surd> inverse() const;
    /// Within a few units of the last place, even where the summands nearly cancel.
    double toDouble() const;
};

} // namespace binduel
