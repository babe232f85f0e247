#include <numeric>

#include <glm/mat3x3.hpp>

#include "batten/spline/evaluate.h"
#include "spline/fixtures.h"

namespace batten::test {
namespace {

// How a curve follows its control polygon, whatever its kind.

TEST(Shape, ReproducesALineFromTheGrevilleAbscissae) {
    const Curve worked{.points = plane({{0, 0}, {1, 0}, {3, 0}, {7, 0}, {10, 0}, {12, 0}}),
                       .knots = {0, 0, 0, 3, 6, 12, 12, 12}};
    for (const double u : samplesOf(worked, 4)) {
        EXPECT_NEAR(evaluate(worked, u).x, u, 1e-14);
    }
    forEachCurve([](Curve curve) {
        if (curve.closed || !curve.weights.empty()) {
            return;
        }
        const std::vector<double> knots = unrolledKnots(curve);
        auto first = knots.begin();
        for (glm::dvec3& point : curve.points) {
            ++first;
            point.x = std::reduce(first, first + curve.degree) / curve.degree;
        }
        for (const double u : samplesOf(curve, 3)) {
            ASSERT_NEAR(evaluate(curve, u).x, u, 1e-13);
        }
    });
}

TEST(Shape, CommutesWithAffineMaps) {
    const auto map = [](const glm::dvec3& point) {
        return glm::dmat3(1, 2, 0, -1, 0.5, 3, 0, 1, -2) * point + glm::dvec3(4, -5, 6);
    };
    forEachCurve([&](const Curve& curve) {
        Curve mapped = curve;
        for (glm::dvec3& point : mapped.points) {
            point = map(point);
        }
        for (const double u : samplesOf(curve, 2)) {
            ASSERT_TRUE(isNear(evaluate(mapped, u), map(evaluate(curve, u))));
        }
    });
}

TEST(Shape, KeepsEachSegmentInTheHullOfItsPoints) {
    Random random(9);
    forEachCurve([&](const CurveView& curve) {
        for (const std::size_t span : segmentsOf(curve)) {
            const glm::dvec3 point = evaluate(curve, within(curve, span, random.uniform(0, 1)));
            for (int trial = 0; trial < 20; ++trial) {
                const glm::dvec3 direction = random.point(3);
                double reach = -kInfinity;
                for (std::size_t i = span + 1 - curve.order(); i <= span; ++i) {
                    reach = std::max(reach, glm::dot(curve.point(i) - point, direction));
                }
                ASSERT_GE(reach, -1e-15);
            }
        }
    });
}

TEST(Shape, CrossesNoLineMoreOftenThanItsPolygon) {
    Random random(10);
    forEachCurve([&](const CurveView& curve) {
        const glm::dvec3 normal = random.point(2);
        const double offset = random.uniform(-0.1, 0.1);
        const auto crossings = [&](const std::vector<glm::dvec3>& path) {
            int count = 0;
            for (std::size_t i = 1; i < path.size(); ++i) {
                const bool wasAbove = glm::dot(path[i - 1], normal) > offset;
                count += wasAbove == (glm::dot(path[i], normal) > offset) ? 0 : 1;
            }
            return count;
        };
        std::vector<glm::dvec3> polygon(curve.points.begin(), curve.points.end());
        if (curve.closed) {
            polygon.push_back(curve.points[0]);
        }
        std::vector<glm::dvec3> path;
        for (const double u : samplesOf(curve, 10)) {
            path.push_back(evaluate(curve, u));
        }
        EXPECT_LE(crossings(path), crossings(polygon));
    });
}

TEST(Shape, ChangesOnlyNearAMovedPoint) {
    forEachCurve([](const Curve& curve) {
        Curve moved = curve;
        moved.points[curve.points.size() / 2].x += 1;
        int changed = 0;
        for (const std::size_t span : segmentsOf(curve)) {
            const double u = within(curve, span, 0.5);
            changed += evaluate(moved, u) == evaluate(curve, u) ? 0 : 1;
        }
        EXPECT_GE(changed, 1);
        EXPECT_LE(changed, curve.degree + 1);
    });
}

TEST(Shape, SurvivesKnotInsertion) {
    const Curve coarse{.points = plane({{0, 0}, {0, 1}, {0, 3}, {0, 2}, {0, 5}, {0, 4}}),
                       .knots = {0, 0, 0, 1, 2, 3, 3, 3}};
    const Curve fine{
        .points = plane({{0, 0}, {0, 1}, {0, 2.5}, {0, 2.5}, {0, 2.75}, {0, 5}, {0, 4}}),
        .knots = {0, 0, 0, 1, 1.5, 2, 3, 3, 3}};
    for (const double u : samplesOf(fine, 5)) {
        EXPECT_TRUE(isNear(evaluate(fine, u), evaluate(coarse, u)));
    }
}

}  // namespace
}  // namespace batten::test
