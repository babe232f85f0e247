#pragma once

#include <span>
#include <vector>

namespace batten {

/// The value at `u` of every B-spline basis function of a degree p, from 0 up, over n+p+1 knots.
/// There are n of them. Function i depends on knots i to i+p+1 alone and is zero outside them, so
/// a list of p+2 knots gives one function.
///
/// At a knot the values are limits from the right, except at the last knot and at the end of the
/// domain, knots[n], where they are limits from the left. Throws Error for a negative degree, too
/// few knots, knots that decrease, and numbers that are not finite.
[[nodiscard]] std::vector<double> basisFunctions(std::span<const double> knots, int degree,
                                                 double u);

}  // namespace batten
