#include "batten/spline/evaluate.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>

#include <fmt/core.h>
#include <glm/vec4.hpp>

#include "batten/error.h"

namespace batten {
namespace {

// No product of a weight and a coordinate overflows this type or vanishes in it, and its spare
// digits keep rounding out of the result even at map coordinates.
using Real = long double;
using Point = glm::vec<3, Real>;
using Homogeneous = glm::vec<4, Real>;

/// `u` itself or, on a closed curve, its twin in the domain.
Real intoDomain(const CurveView& curve, double u) {
    if (!std::isfinite(u)) {
        throw Error(fmt::format("the parameter must be finite, but is {}", u));
    }
    const auto [start, end] = curve.domain();
    if (start <= u && u <= end) {
        return u;
    }
    if (!curve.closed) {
        throw Error(fmt::format("the parameter {} is outside the domain, {} to {}", u, start, end));
    }
    const Real period = Real{end} - start;
    const Real offset = std::fmod(Real{u} - start, period);
    return start + (offset < 0 ? offset + period : offset);
}

/// The last span that starts at or before `u`, and before the end of the domain. It is not empty.
std::size_t findSpan(const CurveView& curve, Real u) {
    const double end = curve.domain().end;
    std::size_t low = curve.order() - 1;
    std::size_t high = curve.unrolledSize();
    while (high - low > 1) {
        const std::size_t middle = (low + high) / 2;
        const double knot = curve.knot(middle);
        (knot <= u && knot < end ? low : high) = middle;
    }
    return low;
}

/// All that shapes one span. Point i has the basis function on knots i to i + degree + 1, and the
/// span runs from knot `degree` to the next.
struct LocalSpline {
    std::size_t degree;
    std::array<Homogeneous, kMaxDegree + 1> points;
    std::array<double, 2 * kMaxDegree + 2> knots;
};

LocalSpline localSpline(const CurveView& curve, Real u, const Point& origin) {
    LocalSpline spline;
    spline.degree = curve.order() - 1;
    const std::size_t first = findSpan(curve, u) - spline.degree;
    for (std::size_t i = 0; i < curve.order(); ++i) {
        spline.points[i] =
            Homogeneous(Point(curve.point(first + i)) - origin, 1) * Real{curve.weight(first + i)};
    }
    for (std::size_t i = 0; i < 2 * curve.order(); ++i) {
        spline.knots[i] = curve.knot(first + i);
    }
    return spline;
}

Homogeneous deBoor(LocalSpline spline, Real u) {
    auto& [p, points, knots] = spline;
    for (std::size_t level = 1; level <= p; ++level) {
        for (std::size_t i = p; i >= level; --i) {
            const Real low = knots[i];
            const Real high = knots[i + p + 1 - level];
            points[i] = (points[i - 1] * (high - u) + points[i] * (u - low)) * (1 / (high - low));
        }
    }
    return points[p];
}

/// The derivative is a spline of one degree less, on the same knots without the outermost two.
void differentiate(LocalSpline& spline) {
    auto& [p, points, knots] = spline;
    for (std::size_t i = 0; i < p; ++i) {
        const Real width = Real{knots[i + p + 1]} - knots[i + 1];
        points[i] = (points[i + 1] - points[i]) * (static_cast<Real>(p) / width);
    }
    std::copy_n(knots.begin() + 1, 2 * p, knots.begin());
    --p;
}

}  // namespace

glm::dvec3 evaluate(const CurveView& curve, double u) {
    const Real at = intoDomain(curve, u);
    const Homogeneous point = deBoor(localSpline(curve, at, Point(0)), at);
    return Point(point) / point.w;
}

std::vector<glm::dvec3> derivatives(const CurveView& curve, double u, int order) {
    if (order < 0) {
        throw Error(fmt::format("the order of a derivative must be 0 or more, but is {}", order));
    }
    const auto last = static_cast<std::size_t>(order);
    const glm::dvec3 position = evaluate(curve, u);

    // Measured from the point itself, the differences below do not cancel at map coordinates.
    const Real at = intoDomain(curve, u);
    LocalSpline spline = localSpline(curve, at, position);
    std::vector<Homogeneous> homogeneous{deBoor(spline, at)};
    while (homogeneous.size() <= last && spline.degree > 0) {
        differentiate(spline);
        homogeneous.push_back(deBoor(spline, at));
    }

    // The homogeneous curve is (A, w) with A = wC. Leibniz's rule gives its k-th derivative as
    // A^(k) = sum over i of binomial(k, i) w^(i) C^(k-i), which is solved for C^(k).
    std::vector<Point> cartesian;
    for (std::size_t k = 0; k <= last; ++k) {
        Point sum = k < homogeneous.size() ? Point(homogeneous[k]) : Point(0);
        Real binomial = 1;
        for (std::size_t i = 1; i <= k && i < homogeneous.size(); ++i) {
            binomial = binomial * static_cast<Real>(k + 1 - i) / static_cast<Real>(i);
            sum -= binomial * homogeneous[i].w * cartesian[k - i];
        }
        cartesian.push_back(sum / homogeneous[0].w);
    }
    std::vector<glm::dvec3> result(cartesian.begin(), cartesian.end());
    result[0] = position;
    return result;
}

}  // namespace batten
