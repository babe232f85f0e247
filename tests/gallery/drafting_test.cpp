#include "gallery/drafting.h"

#include <array>
#include <cmath>
#include <numbers>

#include <gtest/gtest.h>
#include <glm/geometric.hpp>

#include "batten/spline/evaluate.h"
#include "batten/spline/measure.h"

namespace batten::detail {
namespace {

TEST(Drafting, FilletsAreExactArcs) {
    // Fillets of radius 1 leave this triangle's outline one unit from a smaller triangle.
    const std::array<Corner, 3> corners{{{{0, 0}, 1}, {{12, 0}, 1}, {{0, 9}, 1}}};
    const Curve outline = filleted(corners);
    // Its inradius is 3, so the smaller one has two thirds of its perimeter of 36.
    EXPECT_NEAR(length(outline), 24 + (2 * std::numbers::pi), 1e-9);
    for (const double u : {1.0, 1.3, 1.5, 2.0}) {
        EXPECT_NEAR(distance(evaluate(outline, u), glm::dvec3(1, 1, 0)), 1, 1e-14);
    }
}

TEST(Drafting, HatchingFillsAConcaveOutlineAndNotItsNotch) {
    const std::array<Corner, 8> letterU{
        {{{0, 0}}, {{3, 0}}, {{3, 3}}, {{2, 3}}, {{2, 1}}, {{1, 1}}, {{1, 3}}, {{0, 3}}}};
    constexpr double kSpacing = 0.01;
    double area = 0;
    for (const Curve& line : hatching(filleted(letterU), kSpacing)) {
        const glm::dvec3 run = line.points[1] - line.points[0];
        const glm::dvec3 middle = line.points[0] + 0.5 * run;
        EXPECT_NEAR(run.x, run.y, 1e-12);
        EXPECT_FALSE(std::abs(middle.x - 1.5) < 0.499 && middle.y > 1.001);
        area += kSpacing * glm::length(run);
    }
    EXPECT_NEAR(area, 7, 1e-3);
}

}  // namespace
}  // namespace batten::detail
