// Curves and assertions that the tests of splines and scenes share.
#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>
#include <string>
#include <vector>

#include <fmt/core.h>
#include <gmock/gmock.h>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include "batten/error.h"
#include "batten/spline/curve.h"
#include "support/random_curves.h"

namespace batten::test {

inline constexpr double kNan = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr glm::dvec3 kMapPlace{408000, 4081000, 0};

inline testing::AssertionResult isNear(const glm::dvec3& actual, const glm::dvec3& expected,
                                       double tolerance = 1e-14) {
    if (glm::distance(actual, expected) <= tolerance) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure()
           << fmt::format("({}, {}, {}) is not within {} of ({}, {}, {})", actual.x, actual.y,
                          actual.z, tolerance, expected.x, expected.y, expected.z);
}

/// Whether `action` throws an Error whose message holds `words`.
template <typename Action>
testing::AssertionResult refuses(const Action& action, const std::string& words) {
    try {
        action();
    } catch (const Error& error) {
        return testing::AssertionResult(testing::Value(error.what(), testing::HasSubstr(words)))
               << "the message is: " << error.what();
    }
    return testing::AssertionFailure() << "nothing was thrown";
}

/// Points in the plane.
inline std::vector<glm::dvec3> plane(const std::vector<glm::dvec2>& points) {
    std::vector<glm::dvec3> result;
    result.reserve(points.size());
    for (const glm::dvec2& point : points) {
        result.emplace_back(point, 0);
    }
    return result;
}

inline Curve unitCircle() {
    const double w = std::numbers::sqrt2 / 2;
    return {.degree = 2,
            .points = plane(
                {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}}),
            .weights = {1, w, 1, w, 1, w, 1, w, 1},
            .knots = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4}};
}

/// The closed uniform cubic on the corners of a square.
inline Curve roundedSquare() {
    return {.points = plane({{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}), .closed = true};
}

/// Two parabolas with a gap between them at u = 1, from (2, 0) to (5, 5).
inline Curve curveWithGap() {
    return {.degree = 2,
            .points = plane({{0, 0}, {1, 1}, {2, 0}, {5, 5}, {6, 7}, {7, 5}}),
            .knots = {0, 0, 0, 1, 1, 1, 2, 2, 2}};
}

inline Curve placed(Curve curve, double scale, const glm::dvec3& offset = glm::dvec3(0)) {
    for (glm::dvec3& point : curve.points) {
        point = point * scale + offset;
    }
    return curve;
}

inline std::vector<double> unrolledKnots(const CurveView& curve) {
    std::vector<double> knots(curve.unrolledSize() + curve.order());
    for (std::size_t i = 0; i < knots.size(); ++i) {
        knots[i] = curve.knot(i);
    }
    return knots;
}

/// The spans that are not empty.
inline std::vector<std::size_t> segmentsOf(const CurveView& curve) {
    std::vector<std::size_t> spans;
    for (std::size_t span = curve.order() - 1; span < curve.unrolledSize(); ++span) {
        if (curve.isSegment(span)) {
            spans.push_back(span);
        }
    }
    return spans;
}

/// The parameter a fraction `t` of the way through a span.
inline double within(const CurveView& curve, std::size_t span, double t) {
    return std::lerp(curve.knot(span), curve.knot(span + 1), t);
}

/// Parameters that cut each segment into equal steps, with both ends of the domain.
inline std::vector<double> samplesOf(const CurveView& curve, int steps) {
    std::vector<double> samples;
    for (const std::size_t span : segmentsOf(curve)) {
        for (int i = 0; i < steps; ++i) {
            samples.push_back(within(curve, span, static_cast<double>(i) / steps));
        }
    }
    samples.push_back(curve.domain().end);
    return samples;
}

/// Calls `check` with a seeded random curve of each kind.
template <typename Check>
void forEachCurve(const Check& check, const std::vector<CurveKind>& kinds = everyKind()) {
    Random random(1);
    for (const CurveKind& kind : kinds) {
        SCOPED_TRACE(describe(kind));
        check(randomCurve(random, kind));
    }
}

}  // namespace batten::test
