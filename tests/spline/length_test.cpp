#include "batten/spline/evaluate.h"
#include "batten/spline/measure.h"
#include "spline/fixtures.h"

namespace batten::test {
namespace {

auto isAbout(double expected) {
    return testing::DoubleNear(expected, 1e-9 * expected);
}

/// The length of the reference curve from a to b, by Richardson's extrapolation from chords.
double inscribedLength(const CurveView& curve, double a, double b, int depth = 0) {
    const auto at = [&](double t) { return evaluate(curve, std::lerp(a, b, t)); };
    const auto chords = [&](int count) {
        double sum = 0;
        for (int i = 0; i < count; ++i) {
            sum += glm::distance(at((i + 0.0) / count), at((i + 1.0) / count));
        }
        return sum;
    };
    const double middle = chords(2);
    const double coarse = (4 * middle - chords(1)) / 3;
    const double fine = (4 * chords(4) - middle) / 3;
    if (depth >= 3 && std::abs(fine - coarse) < 1e-11) {
        return (16 * fine - coarse) / 15;
    }
    return inscribedLength(curve, a, (a + b) / 2, depth + 1) +
           inscribedLength(curve, (a + b) / 2, b, depth + 1);
}

TEST(Length, MatchesWorkedValues) {
    EXPECT_THAT(length(roundedSquare()), isAbout(5.841146973334));
    const Curve diamond{
        .degree = 1, .points = plane({{3, 0}, {0, 4}, {-3, 0}, {0, -4}}), .closed = true};
    EXPECT_EQ(length(diamond), 20);
}

TEST(Length, MatchesChordsOfTheReferenceOnEveryKind) {
    std::vector<CurveKind> kinds = everyKind({1, 2, 3, 7});
    kinds.push_back({.degree = 25, .weightSpread = 3, .extraPoints = 0});
    kinds.push_back({.degree = 25, .knots = Knots::Uneven, .extraPoints = 1});
    kinds.push_back({.degree = 4, .weightSpread = 1000, .extraPoints = 2});
    forEachCurve(
        [](const CurveView& curve) {
            double expected = 0;
            for (const std::size_t span : segmentsOf(curve)) {
                expected += inscribedLength(curve, curve.knot(span), curve.knot(span + 1));
            }
            EXPECT_THAT(length(curve), isAbout(expected));
        },
        kinds);
}

TEST(Length, HoldsAtAnyScaleAndPlace) {
    for (const double radius : {1e-200, 1e-9, 1.0, 1e12, 1e200}) {
        EXPECT_THAT(length(placed(unitCircle(), radius)), isAbout(2 * std::numbers::pi * radius));
    }
    EXPECT_THAT(length(placed(roundedSquare(), 0x1p-10, kMapPlace)),
                isAbout(5.841146973334 * 0x1p-10));
}

TEST(Length, FindsACuspWhereverItLies) {
    for (const double cusp : {0.0, 1e-4, 0.003, 1.0 / 3, 0.5, 0.501, 0.9995, 1.0}) {
        // (s^2, s^3) for s from a to b, whose length from the cusp is ((4 + 9s^2)^1.5 - 8) / 27.
        const double a = -cusp;
        const double b = 1 - cusp;
        const Curve curve{.points = plane({{a * a, a * a * a},
                                           {(a * a + 2 * a * b) / 3, a * a * b},
                                           {(b * b + 2 * a * b) / 3, a * b * b},
                                           {b * b, b * b * b}})};
        const auto fromCusp = [](double s) { return (std::pow(4 + 9 * s * s, 1.5) - 8) / 27; };
        EXPECT_THAT(length(curve), isAbout(fromCusp(a) + fromCusp(b))) << cusp;
    }
}

TEST(Length, ResolvesTurnsThatAreAlmostCusps) {
    for (int digits = 0; digits <= 24; ++digits) {
        for (const double turn : {0.0, 1e-4, 0.003, 0.25, 0.3}) {
            // The parabola (s^2, 2es), whose speed is 2 sqrt(s^2 + e^2).
            const double e = std::pow(10, -0.5 * digits);
            const double a = -turn;
            const double b = 1 - turn;
            const Curve curve{
                .degree = 2,
                .points = plane({{a * a, 2 * e * a}, {a * b, e * (a + b)}, {b * b, 2 * e * b}})};
            const auto arc = [e](double s) {
                return s * std::hypot(s, e) + e * e * std::asinh(s / e);
            };
            EXPECT_THAT(length(curve), isAbout(arc(b) - arc(a))) << e << " " << turn;
        }
    }
}

TEST(Length, FollowsTheChebyshevPolynomialOfDegree25) {
    // It sweeps from -1 to 1 and back 25 times in all, with control points as far out as 2e7.
    Curve curve{.degree = 25};
    double x = -1;
    for (int i = 0; i <= 25; ++i) {
        curve.points.emplace_back(x, 0, 0);
        x *= -(49.0 - 2 * i) / (2 * i + 1);
    }
    EXPECT_THAT(length(curve), isAbout(50));
}

TEST(Length, IgnoresWeightsThatOnlyChangeTheSpeed) {
    Random random(15);
    for (const int degree : {1, 2, 3, 25}) {
        for (const double ratio : {1e-150, 1e-6, 5.0, 1e6, 1e150}) {
            Curve curve = randomCurve(random, {.degree = degree, .extraPoints = 0});
            const double expected = length(curve);
            for (int i = 0; i <= degree; ++i) {
                curve.weights.push_back(std::pow(ratio, static_cast<double>(i) / degree));
            }
            EXPECT_THAT(length(curve), isAbout(expected)) << degree << " " << ratio;
        }
    }
}

TEST(Length, FollowsHeavyAndLightWeights) {
    for (const double weight : {1e-12, 1e-6, 1e6, 1e12, 1e300}) {
        const Curve outAndBack{
            .degree = 2, .points = plane({{0, 0}, {3, 4}, {0, 0}}), .weights = {1, weight, 1}};
        EXPECT_THAT(length(outAndBack), isAbout(10 * weight / (1 + weight))) << weight;
    }
    // Almost half of the unit circle, with its middle point a million away.
    const double cosine = 1e-6;
    const double sine = std::sqrt(1 - cosine * cosine);
    const Curve arc{.degree = 2,
                    .points = plane({{cosine, -sine}, {1 / cosine, 0}, {cosine, sine}}),
                    .weights = {1, cosine, 1}};
    EXPECT_THAT(length(arc), isAbout(2 * std::acos(cosine)));
}

TEST(Length, LeavesOutAGap) {
    const double first = std::numbers::sqrt2 + std::asinh(1.0);
    const double second = std::sqrt(5.0) + std::asinh(2.0) / 2;
    EXPECT_THAT(length(curveWithGap()), isAbout(first + second));
}

TEST(Length, OfAPointIsZero) {
    forEachCurve([](const Curve& curve) { EXPECT_EQ(length(placed(curve, 0, kMapPlace)), 0); });
}

}  // namespace
}  // namespace batten::test
