#include "batten/spline/bezier.h"

#include "batten/spline/evaluate.h"
#include "spline/fixtures.h"

namespace batten::test {
namespace {

using detail::Bezier;
using detail::bezierSegment;
using detail::cartesian;

/// Compares each segment with the reference, short of its end, which may be at a gap.
void expectMatchesReference(const CurveView& curve) {
    for (const std::size_t span : segmentsOf(curve)) {
        const glm::dvec3 origin = curve.point(span);
        const Bezier segment = bezierSegment(curve, span, origin);
        const double start = curve.knot(span);
        for (const double fraction : {0.0, 0.21, 0.5, 0.99}) {
            const double u = within(curve, span, fraction);
            const double t = (u - start) / (curve.knot(span + 1) - start);
            ASSERT_TRUE(isNear(cartesian(segment(t)) + origin, evaluate(curve, u), 1e-13)) << u;
        }
    }
}

TEST(Bezier, MatchesTheReferenceOnEveryKind) {
    forEachCurve(expectMatchesReference);
}

TEST(Bezier, MatchesTheReferenceOnAwkwardKnots) {
    const double a = 1163.376577;
    const double b = 1163.376593;
    Random random(11);
    for (const std::vector<double>& knots :
         std::vector<std::vector<double>>{{-9, -8, -6.5, -6, -4, -3, -2.5, -2, -1},
                                          {0, 0, 0, 0, 0.14993, 0.57497, 1, 1, 1, 1},
                                          {0, 0, 0, 0, a, a, a, b, b, b, 2000, 2000, 2000, 2000},
                                          {0, 0, 0, 0, 1, 1, 1, 1, 1, 2, 2, 2, 2},
                                          {0, 0, 0, 0, 1e-300, 1, 1e300, 1e300, 1e300, 1e300}}) {
        Curve curve = randomCurve(random, {.extraPoints = static_cast<int>(knots.size()) - 8});
        curve.knots = knots;
        expectMatchesReference(curve);
    }
}

TEST(Bezier, MatchesTheReferenceOnThousandsOfPointsAndOnTooFew) {
    Random random(12);
    expectMatchesReference(randomCurve(random, {.knots = Knots::Repeated, .extraPoints = 5000}));
    expectMatchesReference(randomCurve(random, {7, Knots::Uneven, true, 3, 3, -5}));
}

TEST(Bezier, MatchesWorkedValues) {
    const Bezier segment = bezierSegment(roundedSquare(), 3, glm::dvec3(0));
    ASSERT_EQ(segment.size(), 4);
    EXPECT_TRUE(isNear(cartesian(segment[0]), {-2.0 / 3, 2.0 / 3, 0}));
    EXPECT_TRUE(isNear(cartesian(segment[1]), {-1, 1.0 / 3, 0}));
    EXPECT_TRUE(isNear(cartesian(segment[2]), {-1, -1.0 / 3, 0}));
    EXPECT_TRUE(isNear(cartesian(segment[3]), {-2.0 / 3, -2.0 / 3, 0}));
    EXPECT_TRUE(isNear(detail::hullBox(segment).size(), {1.0 / 3, 4.0 / 3, 0}));
}

TEST(Bezier, OfAPolynomialCurveHasWeightsOfExactlyOne) {
    Random random(13);
    const Curve curve = randomCurve(random, {.degree = 7, .knots = Knots::Uneven});
    for (const glm::dvec4& point : bezierSegment(curve, 8, glm::dvec3(0))) {
        EXPECT_EQ(point.w, 1);
    }
}

TEST(Bezier, KeepsItsDigitsAtMapCoordinates) {
    const Bezier arc = bezierSegment(placed(unitCircle(), 10, kMapPlace), 2, kMapPlace);
    EXPECT_NEAR(glm::length(cartesian(arc(0.3))), 10, 1e-14);
}

TEST(Bezier, KeepsItsPointsWhateverTheWeights) {
    const Curve curve{
        .degree = 2, .points = plane({{1, 2}, {3, 4}, {5, 0}}), .weights = {1e-300, 1e308, 1}};
    const Bezier segment = bezierSegment(curve, 2, glm::dvec3(0));
    for (std::size_t i = 0; i < 3; ++i) {
        EXPECT_TRUE(isNear(cartesian(segment[i]), curve.points[i]));
    }
}

TEST(Bezier, SplitsWithoutMoving) {
    forEachCurve([](const CurveView& curve) {
        const Bezier whole = bezierSegment(curve, segmentsOf(curve).back(), glm::dvec3(0));
        const auto [before, after] = whole.split(0.4);
        EXPECT_EQ(before.back(), after.front());
        EXPECT_TRUE(isNear(cartesian(before(0.25)), cartesian(whole(0.1))));
        EXPECT_TRUE(isNear(cartesian(after(0.5)), cartesian(whole(0.7))));
    });
}

TEST(Bezier, HasTheDerivativeOfTheReference) {
    Random random(14);
    for (int degree = 1; degree <= kMaxDegree; ++degree) {
        const Curve curve = randomCurve(random, {.degree = degree});
        const Bezier first = bezierSegment(curve, segmentsOf(curve).front(), glm::dvec3(0));
        EXPECT_TRUE(isNear(first.derivative()(0.3), derivatives(curve, 0.3, 1)[1], 1e-13));
    }
}

}  // namespace
}  // namespace batten::test
