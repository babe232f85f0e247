#include "batten/spline/bezier.h"

namespace batten::detail {
namespace {

/// A lighter weight, beside one of 1, is raised to this, lest its point round to 0/0.
constexpr double kLightestWeight = 1e-200;

}  // namespace

double largestWeight(const CurveView& curve, std::size_t span) {
    double largest = 0;
    for (std::size_t i = span + 1 - curve.order(); i <= span; ++i) {
        largest = std::max(largest, curve.weight(i));
    }
    return largest;
}

Bezier bezierSegment(const CurveView& curve, std::size_t span, const glm::dvec3& origin) {
    const std::size_t first = span + 1 - curve.order();
    const double largest = largestWeight(curve, span);
    Bezier segment(curve.order());
    for (std::size_t i = 0; i < segment.size(); ++i) {
        const double weight = std::max(curve.weight(first + i) / largest, kLightestWeight);
        segment[i] = glm::dvec4(curve.point(first + i) - origin, 1) * weight;
    }
    toBernstein(curve, span, segment);
    if (curve.weights.empty()) {
        for (glm::dvec4& point : segment) {
            point.w = 1;
        }
    }
    return segment;
}

Box hullBox(const Bezier& segment) {
    Box box;
    for (const glm::dvec4& point : segment) {
        box.add(cartesian(point));
    }
    return box;
}

}  // namespace batten::detail
