#include "batten/spline/basis.h"

#include <numeric>

#include "spline/fixtures.h"

namespace batten::test {
namespace {

using Numbers = std::vector<double>;

auto are(const Numbers& values, double divisor = 1) {
    Numbers scaled = values;
    for (double& value : scaled) {
        value /= divisor;
    }
    return testing::Pointwise(testing::DoubleNear(1e-15), scaled);
}

TEST(Basis, OfDegreeZeroMarksTheSpan) {
    const Numbers knots{0, 1, 1, 2};
    EXPECT_THAT(basisFunctions(knots, 0, 0), are({1, 0, 0}));
    EXPECT_THAT(basisFunctions(knots, 0, 1), are({0, 0, 1}));
    EXPECT_THAT(basisFunctions(knots, 0, 2), are({0, 0, 1}));
    EXPECT_THAT(basisFunctions(knots, 0, 3), are({0, 0, 0}));
}

TEST(Basis, MatchesWorkedValues) {
    const Numbers linear{0, 0, 1, 2, 2};
    EXPECT_THAT(basisFunctions(linear, 1, 0.25), are({0.75, 0.25, 0}));
    EXPECT_THAT(basisFunctions(linear, 1, 1.5), are({0, 0.5, 0.5}));
    const Numbers quadratic{0, 0, 0, 1, 2, 2, 2};
    EXPECT_THAT(basisFunctions(quadratic, 2, 0.5), are({2, 5, 1, 0}, 8));
    EXPECT_THAT(basisFunctions(quadratic, 2, 1), are({0, 0.5, 0.5, 0}));
    EXPECT_THAT(basisFunctions(quadratic, 2, 2), are({0, 0, 0, 1}));
    const Numbers cubic{-3, -2, -1, 0, 1, 2, 3, 4};
    EXPECT_THAT(basisFunctions(cubic, 3, 0), are({8, 32, 8, 0}, 48));
    EXPECT_THAT(basisFunctions(cubic, 3, 0.5), are({1, 23, 23, 1}, 48));
    EXPECT_THAT(basisFunctions(cubic, 3, 1), are({0, 8, 32, 8}, 48));
}

TEST(Basis, GivesOneFunctionOnItsOwnKnots) {
    const Numbers knots{0, 1, 2, 3};
    EXPECT_THAT(basisFunctions(knots, 2, 0.5), are({0.125}));
    EXPECT_THAT(basisFunctions(knots, 2, 1.5), are({0.75}));
    EXPECT_THAT(basisFunctions(knots, 2, 2.5), are({0.125}));
    EXPECT_THAT(basisFunctions(knots, 2, -1e308), are({0}));
}

TEST(Basis, ClosesTheDomainFromTheLeft) {
    EXPECT_THAT(basisFunctions(Numbers{0, 0, 1, 1, 2}, 1, 1), are({0, 1, 0}));
}

TEST(Basis, IsALocalPartitionOfUnity) {
    forEachCurve([](const CurveView& curve) {
        const Numbers knots = unrolledKnots(curve);
        for (const double u : samplesOf(curve, 2)) {
            const Numbers values = basisFunctions(knots, curve.degree, u);
            ASSERT_EQ(values.size(), curve.unrolledSize());
            ASSERT_NEAR(std::reduce(values.begin(), values.end()), 1, 1e-14);
            for (std::size_t i = 0; i < values.size(); ++i) {
                const bool supported = knots[i] <= u && u <= knots[i + curve.order()];
                ASSERT_TRUE(supported ? values[i] >= 0 : values[i] == 0) << i << " at " << u;
            }
        }
    });
}

TEST(Basis, IsBernsteinsWithNoInnerKnots) {
    const double t = 0.3;
    for (int degree = 0; degree <= kMaxDegree; ++degree) {
        Numbers bernstein;
        double binomial = 1;
        for (int i = 0; i <= degree; ++i) {
            bernstein.push_back(binomial * std::pow(t, i) * std::pow(1 - t, degree - i));
            binomial = binomial * (degree - i) / (i + 1);
        }
        Numbers knots(bernstein.size(), 0);
        knots.resize(2 * knots.size(), 1);
        EXPECT_THAT(basisFunctions(knots, degree, t), are(bernstein));
    }
}

TEST(Basis, RefusesBadArguments) {
    const auto isRefused = [](const Numbers& knots, int degree, double u, const char* words) {
        return refuses([&] { return basisFunctions(knots, degree, u); }, words);
    };
    EXPECT_TRUE(isRefused({0, 1}, -1, 0, "degree must be 0 or more"));
    EXPECT_TRUE(isRefused({0, 1, 2}, 2, 0, "at least 4 knots, but has 3"));
    EXPECT_TRUE(isRefused({0, 2, 1}, 1, 0, "knot 2 is 1 after 2"));
    EXPECT_TRUE(isRefused({-1e308, 1e308}, 0, 0, "overflows"));
    EXPECT_TRUE(isRefused({0, 1}, 0, kNan, "parameter must be finite"));
}

}  // namespace
}  // namespace batten::test
