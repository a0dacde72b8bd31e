#pragma once

#include <gmpxx.h>

namespace binduel {

/// √n = outside · √inside, with inside square-free.
struct SquareFree {
    mpz_class outside = 1;
    mpz_class inside = 1;
};

/// Requires n > 0. Throws InputError if n is too hard to factor within a fraction of a second.
SquareFree splitSquare(const mpz_class& n);

} // namespace binduel
