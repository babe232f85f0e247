#include "batten/spline/basis.h"

#include <cmath>
#include <cstddef>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/spline/knots.h"

namespace batten {
namespace {

void validateArguments(std::span<const double> knots, int degree, double u) {
    if (degree < 0) {
        throw Error(fmt::format("the degree must be 0 or more, but is {}", degree));
    }
    if (const std::size_t needed = static_cast<std::size_t>(degree) + 2; knots.size() < needed) {
        throw Error(fmt::format("a basis of degree {} needs at least {} knots, but has {}", degree,
                                needed, knots.size()));
    }
    detail::validateKnotOrder(knots);
    detail::validateKnotRange(knots.front(), knots.back());
    if (!std::isfinite(u)) {
        throw Error(fmt::format("the parameter must be finite, but is {}", u));
    }
}

/// `value`, faded linearly from all of it at the knot `full` to none at the knot `none`. A value
/// other than zero means that `u` lies between the two and that they differ.
double faded(double value, double u, double none, double full) {
    return value == 0 ? 0 : value * std::abs((u - none) / (full - none));
}

}  // namespace

std::vector<double> basisFunctions(std::span<const double> knots, int degree, double u) {
    validateArguments(knots, degree, u);
    const auto p = static_cast<std::size_t>(degree);
    const double domainEnd = knots[knots.size() - p - 1];
    const bool fromLeft = u == knots.back() || (u == domainEnd && knots[p] < domainEnd);

    // Degree 0 is one on the span that holds u. Cox and de Boor's recurrence raises it in place.
    std::vector<double> values(knots.size() - 1);
    for (std::size_t i = 0; i < values.size(); ++i) {
        const bool inside =
            fromLeft ? knots[i] < u && u <= knots[i + 1] : knots[i] <= u && u < knots[i + 1];
        values[i] = inside ? 1 : 0;
    }
    for (std::size_t level = 1; level <= p; ++level) {
        for (std::size_t i = 0; i + 1 < values.size(); ++i) {
            values[i] = faded(values[i], u, knots[i], knots[i + level]) +
                        faded(values[i + 1], u, knots[i + level + 1], knots[i + 1]);
        }
        values.pop_back();
    }
    return values;
}

}  // namespace batten
