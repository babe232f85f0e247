// The piece counts, and the bound behind them.
#include <cmath>

#include <gtest/gtest.h>

#include "batten/tessellate/plan/steps.h"
#include "support/random_curves.h"

namespace batten::test {
namespace {

using detail::Projected;

glm::dvec2 pixelAt(const Projected& h, double t) {
    std::vector<glm::dvec3> row(h.begin(), h.end());
    for (; row.size() > 1; row.pop_back()) {
        for (std::size_t i = 0; i + 1 < row.size(); ++i) {
            row[i] = glm::mix(row[i], row[i + 1], t);
        }
    }
    return glm::dvec2(row[0]) / row[0].z;
}

double largestSag(const Projected& h, const detail::Steps& steps) {
    double sag = 0;
    for (std::uint32_t i = 0; i < steps.count; ++i) {
        const glm::dvec2 start = pixelAt(h, steps.parameter(i));
        const glm::dvec2 chord = pixelAt(h, steps.parameter(i + 1)) - start;
        for (int k = 1; k < 8; ++k) {
            const glm::dvec2 offset =
                pixelAt(h, std::lerp(steps.parameter(i), steps.parameter(i + 1), k / 8.0)) - start;
            const double along =
                std::clamp(glm::dot(offset, chord) / (glm::dot(chord, chord) + 1e-300), 0.0, 1.0);
            sag = std::max(sag, glm::distance(offset, along * chord));
        }
    }
    return sag;
}

TEST(Steps, HoldTheToleranceAtEveryScaleAndFlatness) {
    Random random(5);
    for (int trial = 0; trial < 3000; ++trial) {
        const double size = std::exp2(random.uniform(-3, 11));
        const double height = trial % 2 == 0 ? 1 : std::exp2(random.uniform(-14, 0));
        const double drift = trial % 3 == 0 ? 1 : 0;  // a third of them move mostly one way
        Projected h(4 + static_cast<std::size_t>(trial % 4));
        for (std::size_t i = 0; i < h.size(); ++i) {
            const glm::dvec3 point = random.point(2);
            const double weight = trial % 5 < 2 ? 1 : std::exp2(random.uniform(-2, 2));
            h[i] = weight * glm::dvec3(size * (0.5 * point.x + drift * static_cast<double>(i)),
                                       size * height * point.y, 1);
        }
        const double atLeast = trial % 7 == 0 ? 1 + trial % 9 : 1;
        const detail::Steps steps = detail::flatten(h, 0.25, atLeast);
        ASSERT_GE(steps.count, atLeast);
        ASSERT_LE(largestSag(h, steps), 0.25) << trial;
    }
}

TEST(Steps, AreExactForAParabola) {
    // y = 400 t (1 - t) sags 100 / n^2 from each of n even chords.
    Projected h(3);
    h[0] = {0, 0, 1};
    h[1] = {100, 200, 1};
    h[2] = {200, 0, 1};
    EXPECT_DOUBLE_EQ(detail::bendBound(h), 800);
    EXPECT_EQ(detail::piecesFor(800, 0.25), 20);
}

}  // namespace
}  // namespace batten::test
