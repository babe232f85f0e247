#include "batten/spline/evaluate.h"
#include "batten/spline/measure.h"
#include "spline/fixtures.h"

namespace batten::test {
namespace {

/// The box around samples of the reference curve, with its turning points found by bisection.
Box sampledBounds(const CurveView& curve) {
    const auto slope = [&](double u) { return derivatives(curve, u, 1)[1]; };
    Box box;
    double previous = curve.domain().start;
    for (const double u : samplesOf(curve, 40)) {
        box.add(evaluate(curve, u));
        const glm::dvec3 before = slope(previous);
        const glm::dvec3 after = slope(u);
        for (int axis = 0; axis < 3; ++axis) {
            double low = previous;
            double high = u;
            while (before[axis] * after[axis] < 0 && high - low > 1e-9) {
                const double middle = (low + high) / 2;
                (slope(middle)[axis] * before[axis] > 0 ? low : high) = middle;
            }
            box.add(evaluate(curve, low));
        }
        previous = u;
    }
    return box;
}

TEST(Bounds, AreTightOnEveryKind) {
    forEachCurve([](const CurveView& curve) {
        const Box expected = sampledBounds(curve);
        EXPECT_TRUE(isNear(bounds(curve).min, expected.min, 1e-12));
        EXPECT_TRUE(isNear(bounds(curve).max, expected.max, 1e-12));
    });
}

TEST(Bounds, HoldAtAnyScaleAndPlace) {
    const glm::dvec3 corner(11.0 / 12, 11.0 / 12, 0);
    for (const double scale : {1e-200, 1e-9, 1.0, 1e12, 1e200}) {
        const Box box = bounds(placed(roundedSquare(), scale));
        EXPECT_TRUE(isNear(box.min / scale, -corner));
        EXPECT_TRUE(isNear(box.max / scale, corner));
    }
    const Curve arch{.degree = 2, .points = plane({{0, 0}, {1, 3}, {2, -3}})};
    EXPECT_EQ(bounds(placed(arch, 10, kMapPlace)).max, kMapPlace + glm::dvec3(20, 10, 0));
}

TEST(Bounds, OfAPolylineAreExact) {
    const Curve curve{.degree = 1, .points = plane({{0.1, -0.3}, {0.7, 1e9}, {0.3, 0.2}})};
    EXPECT_EQ(bounds(curve).min, glm::dvec3(0.1, -0.3, 0));
    EXPECT_EQ(bounds(curve).max, glm::dvec3(0.7, 1e9, 0));
}

TEST(Bounds, OfAPlaneCurveAreExactlyFlat) {
    forEachCurve([](Curve curve) {
        for (glm::dvec3& point : curve.points) {
            point.z = 0.1;
        }
        EXPECT_EQ(bounds(curve).min.z, 0.1);
        EXPECT_EQ(bounds(curve).max.z, 0.1);
    });
}

TEST(Bounds, FollowHeavyAndLightWeights) {
    for (const double weight : {1e-12, 1e-6, 1e6, 1e300}) {
        const Curve conic{
            .degree = 2, .points = plane({{0, 0}, {1, 1}, {2, 0}}), .weights = {1e-3, weight, 1e3}};
        EXPECT_NEAR(bounds(conic).max.y * (1 + weight) / weight, 1, 1e-13) << weight;
    }
}

TEST(Bounds, HoldBothSidesOfAGapAndNoUnusedPoint) {
    Curve curve = curveWithGap();
    curve.points.insert(curve.points.begin() + 3, {100, 100, 100});
    curve.knots.insert(curve.knots.begin() + 3, 1);
    EXPECT_TRUE(isNear(bounds(curve).min, {0, 0, 0}));
    EXPECT_TRUE(isNear(bounds(curve).max, {7, 6, 0}));
}

TEST(Box, IsEmptyUntilItHoldsAPoint) {
    Box box;
    box.add(Box{});
    EXPECT_TRUE(box.empty());
    box.add(glm::dvec3(1, 2, 3));
    EXPECT_FALSE(box.empty());
    box.add(glm::dvec3(3, 0, 3));
    EXPECT_EQ(box.center(), glm::dvec3(2, 1, 3));
    EXPECT_EQ(box.size(), glm::dvec3(2, 2, 0));
}

}  // namespace
}  // namespace batten::test
