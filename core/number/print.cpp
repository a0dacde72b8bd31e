#include "core/number/print.h"

#include "core/number/root_sum.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace binduel {
namespace {

struct Notation {
    std::string_view plus, minus, negative, times, rootOpen, rootClose;
};

constexpr Notation asciiNotation{"+", "-", "-", "*", "sqrt(", ")"};
constexpr Notation prettyNotation{" + ", " − ", "−", "", "√", ""};

/// One summand over the common denominator, in digits.
struct Summand {
    std::string factor; ///< with its sign
    std::string radicand;

    bool isNegative() const { return factor.front() == '-'; }
};

/// Positive summands first, and otherwise in the given order.
std::string sumText(std::vector<Summand> summands, const std::string& denominator, const Notation& notation) {
    std::stable_partition(summands.begin(), summands.end(), [](const Summand& s) { return !s.isNegative(); });
    std::string text;
    for (const Summand& summand : summands) {
        if (text.empty()) {
            text = summand.isNegative() ? notation.negative : "";
        } else {
            text += summand.isNegative() ? notation.minus : notation.plus;
        }
        const std::string_view size = std::string_view(summand.factor).substr(summand.isNegative() ? 1 : 0);
        if (summand.radicand == "1") {
            text += size;
        } else {
            if (size != "1") {
                text.append(size).append(notation.times);
            }
            text.append(notation.rootOpen).append(summand.radicand).append(notation.rootClose);
        }
    }
    if (denominator == "1") {
        return text;
    }
    return (summands.size() > 1 ? "(" + text + ")/" : text + "/") + denominator;
}

/// Over one denominator, positive terms first and roots before the whole part: (√13 − 1)/4, (5 − √13)/4.
std::string written(const Exact& x, const Notation& notation) {
    std::vector<Summand> summands;
    if (const std::optional<Surd> surd = x.toSurd()) {
        if (!surd->isRational()) {
            summands.push_back({std::to_string(surd->factor), std::to_string(surd->radicand)});
        }
        if (surd->whole != 0 || surd->isRational()) {
            summands.push_back({std::to_string(surd->whole), "1"});
        }
        return sumText(std::move(summands), std::to_string(surd->denominator), notation);
    }
    const RootSum sum = x.toRootSum();
    const mpz_class denominator = sum.denominator();
    summands.reserve(sum.terms().size());
    mpz_class factor;
    for (auto term = sum.terms().rbegin(); term != sum.terms().rend(); ++term) {
        mpz_divexact(factor.get_mpz_t(), denominator.get_mpz_t(), term->coefficient.get_den_mpz_t());
        factor *= term->coefficient.get_num();
        summands.push_back({factor.get_str(), term->radicand.get_str()});
    }
    return sumText(std::move(summands), denominator.get_str(), notation);
}

/// How many places the decimal of x has, if it ends.
std::optional<int> terminatingPlaces(const Exact& x) {
    if (!x.isRational()) {
        return std::nullopt;
    }
    const std::optional<Surd> small = x.toSurd(); // which spares building a RootSum
    mpz_class rest = small ? mpz_class(small->denominator) : x.toRootSum().denominator();
    const mp_bitcnt_t twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(2).get_mpz_t());
    const mp_bitcnt_t fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
    return rest == 1 ? std::optional(static_cast<int>(std::max(twos, fives))) : std::nullopt;
}

/// The exact form, unless it takes more than `longest` characters.
std::optional<std::string> prettyWithin(const Exact& x, std::size_t longest) {
    // Writing out thousands of digits only to count them would dominate a long table. digits() can be one too high,
    // and a decimal can be one shorter than its denominator.
    if (x.digits() > 2 && x.digits() - 2 > longest) {
        return std::nullopt;
    }
    std::string exact = pretty(x);
    return decodeUtf8(exact).size() <= longest ? std::optional(std::move(exact)) : std::nullopt;
}

/// x · 10^places, rounded, where a double leaves no doubt about it.
std::optional<mpz_class> clearlyRounded(const Exact& x, int places, Rounding rounding) {
    const double scaled = x.toDouble() * std::pow(10.0, places) + (rounding == Rounding::Nearest ? 0.5 : 0);
    // Below 10⁹, the 13 good digits of toDouble() reach four places past the point.
    if (std::abs(scaled) < 1e9 && std::abs(scaled - std::round(scaled)) > 1e-3) {
        return mpz_class(rounding == Rounding::Up ? std::ceil(scaled) : std::floor(scaled));
    }
    return std::nullopt;
}

mpz_class exactlyRounded(const Exact& x, int places, Rounding rounding) {
    mpz_class scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), 10, static_cast<unsigned long>(places));
    const RootSum scaled = x.toRootSum() * RootSum(mpq_class(scale));
    if (rounding == Rounding::Up) {
        return -(RootSum() - scaled).floor();
    }
    return rounding == Rounding::Down ? scaled.floor() : (scaled + RootSum(mpq_class(1, 2))).floor();
}

} // namespace

std::string ascii(const Exact& x) {
    return written(x, asciiNotation);
}

std::string pretty(const Exact& x) {
    std::string fraction = written(x, prettyNotation);
    // The theory's own fractions (9/10, 21/20) stay fractions, and so does a grain such as 1/1000.
    const std::optional<int> places = terminatingPlaces(x);
    if (places && x > 0 && x.denominator() >= 50 && !fraction.starts_with("1/")) {
        if (std::string plain = decimal(x, *places); plain.size() <= fraction.size()) {
            return plain;
        }
    }
    return fraction;
}

std::string decimal(const Exact& x, int places, Rounding rounding) {
    const std::optional<mpz_class> clear = clearlyRounded(x, places, rounding);
    const mpz_class whole = clear ? *clear : exactlyRounded(x, places, rounding);
    std::string text = mpz_class(abs(whole)).get_str();
    if (const auto width = static_cast<std::size_t>(places); width > 0) {
        text.insert(0, width + 1 - std::min(width + 1, text.size()), '0');
        text.insert(text.size() - width, ".");
    }
    return whole < 0 ? "-" + text : text;
}

std::string decimalWithSign(const Exact& x, int places) {
    // A small number keeps two digits that are not zero.
    if (const double size = std::abs(x.toDouble()); size > 0 && size < 1) {
        places = std::max(places, 1 - static_cast<int>(std::floor(std::log10(size))));
    }
    if (const std::optional<int> exactPlaces = terminatingPlaces(x); exactPlaces && *exactPlaces <= places) {
        return "= " + decimal(x, *exactPlaces);
    }
    return "≈ " + decimal(x, places);
}

std::string withDecimal(const Exact& x) {
    constexpr std::size_t oneLine = 80;
    const std::optional<std::string> exact = prettyWithin(x, oneLine);
    if (!exact) {
        return shortForm(x);
    }
    const bool isDecimal = exact->find_first_not_of("0123456789.") == std::string::npos;
    return isDecimal ? *exact : *exact + " " + decimalWithSign(x);
}

std::string shortForm(const Exact& x, std::size_t longest) {
    const std::string text = equation("", x, longest).substr(1);
    return text.starts_with("= ") ? text.substr(2) : text;
}

std::string equation(std::string_view name, const Exact& x, std::size_t longest) {
    const std::optional<std::string> exact = prettyWithin(x, longest);
    return fmt::format("{} {}", name, exact ? "= " + *exact : decimalWithSign(x));
}

} // namespace binduel
