#include "batten/spline/curve.h"
#include "spline/fixtures.h"

namespace batten::test {
namespace {

testing::AssertionResult isRefused(const Curve& curve, const std::string& words) {
    return refuses([&] { validate(curve); }, words);
}

Curve line(const std::vector<double>& knots = {}, const std::vector<double>& weights = {}) {
    return {.degree = 1, .points = plane({{0, 0}, {1, 0}}), .weights = weights, .knots = knots};
}

TEST(Validate, AcceptsEveryKind) {
    forEachCurve([](const Curve& curve) { EXPECT_NO_THROW(validate(curve)); });
    EXPECT_NO_THROW(validate(curveWithGap()));
}

TEST(Validate, LimitsTheDegree) {
    for (const int degree : {-1, 0, 26}) {
        EXPECT_TRUE(isRefused({.degree = degree, .points = std::vector<glm::dvec3>(30)},
                              fmt::format("from 1 to 25, but is {}", degree)));
    }
}

TEST(Validate, CountsPoints) {
    EXPECT_TRUE(isRefused({}, "at least 4 points, but has 0"));
    EXPECT_TRUE(isRefused({.points = std::vector<glm::dvec3>(3)}, "at least 4 points, but has 3"));
    EXPECT_TRUE(isRefused({.points = plane({{0, 0}}), .closed = true}, "at least 2 points"));
    EXPECT_NO_THROW(validate(Curve{.points = plane({{0, 0}, {1, 0}}), .closed = true}));
}

TEST(Validate, NamesAPointThatIsNotFinite) {
    for (const double bad : {kNan, kInfinity, -kInfinity}) {
        for (int axis = 0; axis < 3; ++axis) {
            Curve curve = line();
            curve.points[1][axis] = bad;
            EXPECT_TRUE(isRefused(curve, "finite, but point 1 is"));
        }
    }
}

TEST(Validate, WantsOnePositiveWeightAPoint) {
    EXPECT_TRUE(isRefused(line({}, {1, 1, 1}), "need 2 weights, but there are 3"));
    for (const double bad : {0.0, -1.0, kNan, kInfinity}) {
        EXPECT_TRUE(isRefused(line({}, {1, bad}), "positive and finite, but weight 1 is"));
    }
    EXPECT_NO_THROW(validate(line({}, {1e-300, 1e300})));
}

TEST(Validate, CountsKnots) {
    EXPECT_TRUE(isRefused(line({0, 1, 2}), "need 4 knots (or 2 without the outermost)"));
    Curve closed = roundedSquare();
    closed.knots = {0, 1, 2, 3, 4, 5, 6, 7};
    EXPECT_TRUE(isRefused(closed, "needs 5 knots, but has 8"));
}

TEST(Validate, NamesABadKnot) {
    EXPECT_TRUE(isRefused(line({0, 2, 1, 3}), "must not decrease, but knot 2 is 1 after 2"));
    EXPECT_TRUE(isRefused(line({0, kNan, 1, 3}), "finite, but knot 1"));
    EXPECT_TRUE(isRefused(line({0, 1, 2, kInfinity}), "finite, but knot 3"));
    EXPECT_TRUE(isRefused(line({-1e308, 1e308}), "overflows"));
}

TEST(Validate, WantsADomainHoweverSmall) {
    EXPECT_TRUE(isRefused(line({0, 1, 1, 2}), "empty domain"));
    EXPECT_NO_THROW(validate(line({0, 1e-300})));
}

}  // namespace
}  // namespace batten::test
