#include "core/number/surd.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace binduel {
namespace {

using Wide = std::int64_t;

bool shareRoot(const Surd& a, const Surd& b) {
    return a.isRational() || b.isRational() || a.radicand == b.radicand;
}

/// (whole + factor · √radicand)(whole − factor · √radicand).
Wide normOf(const Surd& x) {
    return Wide{x.whole} * x.whole - Wide{x.factor} * x.factor * x.radicand;
}

} // namespace

std::optional<Surd> Surd::reduced(Wide whole, Wide factor, std::int32_t radicand, Wide denominator) {
    if (denominator != 1) {
        const Wide shared = std::gcd(std::gcd(whole, denominator), factor) * (denominator < 0 ? -1 : 1);
        whole /= shared;
        factor /= shared;
        denominator /= shared;
    }
    if (std::max({std::abs(whole), std::abs(factor), denominator}) > largestPart ||
        (factor != 0 && factor * factor > largestPart * largestPart / radicand)) {
        return std::nullopt;
    }
    return Surd{static_cast<std::int32_t>(whole), static_cast<std::int32_t>(factor), factor == 0 ? 0 : radicand,
                static_cast<std::int32_t>(denominator)};
}

std::optional<Surd> Surd::plus(const Surd& other) const {
    if (!shareRoot(*this, other)) {
        return std::nullopt;
    }
    return reduced(Wide{whole} * other.denominator + Wide{other.whole} * denominator,
                   Wide{factor} * other.denominator + Wide{other.factor} * denominator,
                   std::max(radicand, other.radicand), Wide{denominator} * other.denominator);
}

std::optional<Surd> Surd::times(const Surd& other) const {
    if (!shareRoot(*this, other)) {
        return std::nullopt;
    }
    return reduced(Wide{whole} * other.whole + Wide{factor} * other.factor * radicand,
                   Wide{whole} * other.factor + Wide{factor} * other.whole, std::max(radicand, other.radicand),
                   Wide{denominator} * other.denominator);
}

std::optional<Surd> Surd::inverse() const {
    if (isRational()) {
        return Surd{whole < 0 ? -denominator : denominator, 0, 0, std::abs(whole)};
    }
    return reduced(Wide{whole} * denominator, -Wide{factor} * denominator, radicand, normOf(*this));
}

double Surd::toDouble() const {
    if (isRational()) {
        return static_cast<double>(whole) / denominator;
    }
    const double root = factor * std::sqrt(static_cast<double>(radicand));
    const bool cancels = Wide{whole} * factor < 0;
    return (cancels ? static_cast<double>(normOf(*this)) / (whole - root) : whole + root) / denominator;
}

} // namespace binduel
