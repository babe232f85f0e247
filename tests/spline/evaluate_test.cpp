#include "batten/spline/evaluate.h"

#include "batten/spline/basis.h"
#include "spline/fixtures.h"

namespace batten::test {
namespace {

TEST(Evaluate, MatchesWorkedValues) {
    const Curve unclamped{
        .degree = 1, .points = plane({{0, 0}, {1, 1}, {1, 0}}), .knots = {0, 1, 2, 3, 4}};
    EXPECT_TRUE(isNear(evaluate(unclamped, 1.5), {0.5, 0.5, 0}));
    EXPECT_TRUE(isNear(evaluate(unclamped, 2.5), {1, 0.5, 0}));
    EXPECT_TRUE(isNear(evaluate(unclamped, 3), {1, 0, 0}));
    const Curve shortKnots{
        .degree = 1, .points = plane({{-1, 0}, {0, 1}, {1, 1}, {1, 2}}), .knots = {0, 1, 2, 3}};
    EXPECT_TRUE(isNear(evaluate(shortKnots, 1.5), {0.5, 1, 0}));
    EXPECT_TRUE(isNear(evaluate(roundedSquare(), 0), {-2.0 / 3, 2.0 / 3, 0}));
    EXPECT_TRUE(isNear(evaluate(roundedSquare(), 0.5), {-11.0 / 12, 0, 0}));
}

TEST(Evaluate, IsTheWeightedSumOverTheBasis) {
    forEachCurve([](const CurveView& curve) {
        for (const double u : samplesOf(curve, 3)) {
            const std::vector<double> basis = basisFunctions(unrolledKnots(curve), curve.degree, u);
            glm::dvec3 sum(0);
            double weight = 0;
            for (std::size_t i = 0; i < basis.size(); ++i) {
                sum += basis[i] * curve.weight(i) * curve.point(i);
                weight += basis[i] * curve.weight(i);
            }
            ASSERT_TRUE(isNear(evaluate(curve, u), sum / weight)) << u;
        }
    });
}

TEST(Evaluate, IsDeCasteljauWithNoInnerKnots) {
    Random random(3);
    for (int degree = 1; degree <= kMaxDegree; ++degree) {
        const Curve curve = randomCurve(random, {.degree = degree, .extraPoints = 0});
        std::vector<glm::dvec3> row = curve.points;
        for (; row.size() > 1; row.pop_back()) {
            for (std::size_t i = 0; i + 1 < row.size(); ++i) {
                row[i] = 0.7 * row[i] + 0.3 * row[i + 1];
            }
        }
        EXPECT_TRUE(isNear(evaluate(curve, 0.3), row[0])) << degree;
    }
}

TEST(Evaluate, ReachesTheLastPointExactly) {
    Random random(4);
    Curve curve = randomCurve(random, {.degree = 2, .weightSpread = 3});
    curve.knots = {0, 0, 0, 1, 2, 3, 4, 5, 5, 5};
    EXPECT_EQ(evaluate(curve, 5), curve.points[6]);
    // The last knot once too often: the last point shapes nothing.
    curve.knots = {0, 0, 0, 1, 2, 3, 5, 5, 5, 5};
    EXPECT_EQ(evaluate(curve, 5), curve.points[5]);
    curve.knots = {0, 0, 0, 0, 2, 3, 4, 5, 5, 5};
    EXPECT_EQ(evaluate(curve, 0), curve.points[1]);
}

TEST(Evaluate, TakesTheRightSideOfAGap) {
    EXPECT_EQ(evaluate(curveWithGap(), 1), glm::dvec3(5, 5, 0));
    EXPECT_TRUE(isNear(evaluate(curveWithGap(), std::nextafter(1.0, 0.0)), {2, 0, 0}));
}

TEST(Evaluate, KeepsCloseKnotsApart) {
    const double a = 1163.376577;
    const double b = 1163.376593;
    Random random(5);
    Curve curve = randomCurve(random, {.extraPoints = 6});
    curve.knots = {0, 0, 0, a, a, a, b, b, b, 2000, 2000, 2000};
    EXPECT_EQ(evaluate(curve, a), curve.points[3]);
    EXPECT_EQ(evaluate(curve, b), curve.points[6]);
}

TEST(Evaluate, KeepsTheCornersOfALinearCurve) {
    const Curve diamond{
        .degree = 1, .points = plane({{1, 0}, {0, 1}, {-1, 0}, {0, -1}}), .closed = true};
    for (std::size_t i = 0; i <= 4; ++i) {
        EXPECT_EQ(evaluate(diamond, static_cast<double>(i)), diamond.points[i % 4]);
    }
}

TEST(Evaluate, DrawsACircleWhateverTheScaleOfItsWeights) {
    for (const double scale : {1.0, 1e-300, 1e300}) {
        for (const double radius : {1e-100, 1.0, 1e100}) {
            Curve circle = placed(unitCircle(), radius);
            for (double& weight : circle.weights) {
                weight *= scale;
            }
            for (const double u : samplesOf(circle, 7)) {
                ASSERT_NEAR(glm::length(evaluate(circle, u)) / radius, 1, 1e-15);
            }
        }
    }
}

TEST(Evaluate, CopesWithHugeAndTinyWeightsSideBySide) {
    const Curve curve{
        .degree = 2, .points = plane({{1, 2}, {3, 4}, {5, 0}}), .weights = {1e-300, 1e300, 1e-300}};
    EXPECT_EQ(evaluate(curve, 0), curve.points[0]);
    EXPECT_EQ(evaluate(curve, 0.5), curve.points[1]);
    EXPECT_EQ(evaluate(curve, 1), curve.points[2]);
}

TEST(Evaluate, RoundsOnlyOnceAtMapCoordinates) {
    const double halfUlp = 0x1p-32;
    forEachCurve([&](const Curve& curve) {
        const Curve far = placed(curve, 10, kMapPlace);
        const Curve home = placed(far, 1, -kMapPlace);
        for (const double u : samplesOf(curve, 2)) {
            ASSERT_TRUE(isNear(evaluate(far, u) - kMapPlace, evaluate(home, u), 1.05 * halfUlp));
        }
    });
}

TEST(Evaluate, WrapsOnAClosedCurve) {
    Curve curve = roundedSquare();
    curve.knots = {1, 2, 4, 7, 11};
    for (const double u : {12.5, -7.5, 2.5 + 1e12, 2.5 - 1e12}) {
        EXPECT_TRUE(isNear(evaluate(curve, u), evaluate(curve, 2.5))) << u;
    }
    EXPECT_TRUE(isNear(evaluate(roundedSquare(), -1e-300), {-2.0 / 3, 2.0 / 3, 0}));
}

TEST(Evaluate, RefusesAParameterOutsideAnOpenCurve) {
    for (const double u : {-1e-300, std::nextafter(4.0, 5.0)}) {
        EXPECT_TRUE(refuses([&] { return evaluate(unitCircle(), u); }, "the domain, 0 to 4"));
    }
}

TEST(Evaluate, RefusesAParameterThatIsNotFinite) {
    for (const double u : {kNan, kInfinity, -kInfinity}) {
        EXPECT_TRUE(refuses([&] { return evaluate(unitCircle(), u); }, "must be finite"));
        EXPECT_TRUE(refuses([&] { return evaluate(roundedSquare(), u); }, "must be finite"));
    }
}

}  // namespace
}  // namespace batten::test
