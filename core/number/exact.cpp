#include "core/number/exact.h"

#include "core/base/error.h"
#include "core/number/print.h"
#include "core/number/root_sum.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace binduel {
namespace {

constexpr std::int64_t largestInline = std::numeric_limits<std::int32_t>::max();

[[noreturn]] void refuseDivisionByZero() {
    throw InputError("Division by zero: a denominator must not be 0.");
}

} // namespace

Exact::Exact(std::int64_t numerator, std::int64_t denominator) {
    if (denominator == 0) {
        refuseDivisionByZero();
    }
    if (denominator != 1) {
        const std::int64_t shared = std::gcd(numerator, denominator) * (denominator < 0 ? -1 : 1);
        numerator /= shared;
        denominator /= shared;
    }
    if (std::abs(numerator) <= largestInline && denominator <= largestInline) {
        numerator_ = static_cast<std::int32_t>(numerator);
        denominator_ = static_cast<std::int32_t>(denominator);
    } else {
        big_ = std::make_shared<const RootSum>(mpq_class(bigInteger(numerator), bigInteger(denominator)));
    }
}

Exact::Exact(RootSum sum) {
    if (sum.terms().empty()) {
        return;
    }
    const mpq_class& first = sum.terms().front().coefficient;
    const auto fits = [](const mpz_class& n) { return mpz_sizeinbase(n.get_mpz_t(), 2) <= 31; };
    if (sum.isRational() && fits(first.get_num()) && fits(first.get_den())) {
        numerator_ = static_cast<std::int32_t>(first.get_num().get_si());
        denominator_ = static_cast<std::int32_t>(first.get_den().get_si());
    } else {
        big_ = std::make_shared<const RootSum>(std::move(sum));
    }
}

RootSum Exact::toRootSum() const {
    return big_ ? *big_ : RootSum(mpq_class(numerator_, denominator_));
}

/// Applies the operation to both as RootSums, without copying one that already is.
template <class Operation>
auto Exact::widened(const Exact& a, const Exact& b, Operation operation) {
    if (a.big_) {
        return b.big_ ? operation(*a.big_, *b.big_) : operation(*a.big_, b.toRootSum());
    }
    return b.big_ ? operation(a.toRootSum(), *b.big_) : operation(a.toRootSum(), b.toRootSum());
}

Exact operator+(const Exact& a, const Exact& b) {
    if (a.big_ || b.big_) {
        if (a == 0 || b == 0) {
            return a.big_ ? a : b;
        }
        return Exact(Exact::widened(a, b, std::plus<>()));
    }
    return {std::int64_t{a.numerator_} * b.denominator_ + std::int64_t{b.numerator_} * a.denominator_,
            std::int64_t{a.denominator_} * b.denominator_};
}

Exact operator-(const Exact& a, const Exact& b) {
    if (a.big_ || b.big_) {
        if (b == 0 || a == b) {
            return b == 0 ? a : Exact();
        }
        return Exact(Exact::widened(a, b, std::minus<>()));
    }
    return {std::int64_t{a.numerator_} * b.denominator_ - std::int64_t{b.numerator_} * a.denominator_,
            std::int64_t{a.denominator_} * b.denominator_};
}

Exact operator*(const Exact& a, const Exact& b) {
    if (a.big_ || b.big_) {
        if (a == 1 || b == 1) {
            return a.big_ ? a : b;
        }
        return Exact(Exact::widened(a, b, std::multiplies<>()));
    }
    return {std::int64_t{a.numerator_} * b.numerator_, std::int64_t{a.denominator_} * b.denominator_};
}

Exact operator/(const Exact& a, const Exact& b) {
    if (b == 0) {
        refuseDivisionByZero();
    }
    if (a.big_ || b.big_) {
        return Exact(Exact::widened(a, b, [](const RootSum& x, const RootSum& y) { return x * y.inverse(); }));
    }
    return {std::int64_t{a.numerator_} * b.denominator_, std::int64_t{a.denominator_} * b.numerator_};
}

bool operator==(const Exact& a, const Exact& b) {
    if (a.big_ || b.big_) {
        return a.big_ && b.big_ && *a.big_ == *b.big_;
    }
    return a.numerator_ == b.numerator_ && a.denominator_ == b.denominator_;
}

std::strong_ordering operator<=>(const Exact& a, const Exact& b) {
    if (!a.big_ && !b.big_) {
        return std::int64_t{a.numerator_} * b.denominator_ <=> std::int64_t{b.numerator_} * a.denominator_;
    }
    // A clear gap spares widening an inline fraction. toDouble() is a thousand times finer than this margin.
    const double x = a.toDouble();
    const double y = b.toDouble();
    if (std::abs(x - y) > 1e-10 * (std::abs(x) + std::abs(y)) + 1e-200) {
        return x < y ? std::strong_ordering::less : std::strong_ordering::greater;
    }
    return Exact::widened(a, b, [](const RootSum& p, const RootSum& q) { return p.compare(q); }) <=> 0;
}

bool Exact::isRational() const {
    return !big_ || big_->isRational();
}

Exact Exact::denominator() const {
    return big_ ? Exact(RootSum(mpq_class(big_->denominator()))) : Exact(denominator_);
}

std::vector<Exact> Exact::radicands() const {
    std::vector<Exact> found;
    if (big_) {
        for (const RootSum::Term& term : big_->terms()) {
            if (term.radicand != 1) {
                found.emplace_back(RootSum(mpq_class(term.radicand)));
            }
        }
    }
    return found;
}

std::int64_t Exact::floor() const {
    if (!big_) {
        return numerator_ / denominator_ - (numerator_ % denominator_ < 0 ? 1 : 0);
    }
    // A value well clear of any whole number needs no exact arithmetic.
    if (const double x = toDouble(); std::abs(x) < 1e6 && std::abs(x - std::round(x)) > 1e-5) {
        return static_cast<std::int64_t>(std::floor(x));
    }
    const mpz_class whole = big_->floor();
    if (mpz_sizeinbase(whole.get_mpz_t(), 2) > 62) {
        return sgn(whole) * (std::int64_t{1} << 62);
    }
    const mpz_class high = whole >> 31;
    return std::int64_t{high.get_si()} * (std::int64_t{1} << 31) + mpz_class(whole - (high << 31)).get_si();
}

double Exact::toDouble() const {
    return big_ ? big_->toDouble() : static_cast<double>(numerator_) / denominator_;
}

double Exact::nearestDouble() const {
    return big_ ? big_->nearestDouble() : toDouble();
}

std::size_t Exact::digits() const {
    std::size_t longest = 0;
    if (big_) {
        for (const RootSum::Term& term : big_->terms()) {
            longest = std::max({longest, mpz_sizeinbase(term.coefficient.get_num_mpz_t(), 10),
                                mpz_sizeinbase(term.coefficient.get_den_mpz_t(), 10)});
        }
    }
    return longest;
}

std::size_t Exact::footprint() const {
    return big_ ? 96 + big_->terms().size() * (144 + digits()) : 0;
}

std::size_t Exact::hash() const {
    return std::hash<double>()(toDouble());
}

Exact sqrt(const Exact& x) {
    if (x < 0) {
        throw InputError(say("{} has no square root: the number under a root sign must be 0 or more.", x));
    }
    std::optional<RootSum> root = x.toRootSum().root();
    if (!root) {
        throw InputError(say("√({}) is a nested root that does not simplify, so it cannot be held exactly. "
                             "Use a fraction near the value inside it.",
                             x));
    }
    return Exact(std::move(*root));
}

const Exact& constantC() {
    static const Exact c = (sqrt(Exact(13)) - 1) / 4;
    return c;
}

const Exact& constantG() {
    static const Exact g = (sqrt(Exact(5)) - 1) / 2;
    return g;
}

} // namespace binduel
