// The C++ and the GLSL agree on the piece counts.
#include <cmath>

#include "support/gl_test.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

using Twins = GlTest;

TEST_F(Twins, TheShadersCutWhereTheCpuDoes) {
    Random random(6);
    int compared = 0;
    int differing = 0;
    for (const CurveKind& kind : everyKind({1, 2, 3, 6, 12})) {
        const Curve curve = randomCurve(random, kind);
        const Scene scene =
            sceneOf(curve, kind.closed ? Style{.shape = Shape::Tube, .width = 9} : Style{});
        const Camera& camera = kind.dimensions == 2 ? kAbove : kOblique;
        const auto expected = renderer().tessellate(scene, camera, {.backend = "cpu"});
        for (const char* backend : {"tess", "compute"}) {
            const auto found = renderer().tessellate(scene, camera, {.backend = backend});
            const bool same = std::ranges::equal(
                found, expected,
                [](const Piece& a, const Piece& b) { return glm::distance(a.end, b.end) < 0.01F; });
            ++compared;
            differing += same ? 0 : 1;
            EXPECT_LE(std::abs(std::ssize(found) - std::ssize(expected)), 1)
                << backend << ", " << describe(kind);
        }
    }
    // Floats and doubles round a count that lies on a whole number apart, once in a while.
    EXPECT_LE(differing, compared / 50);
}

}  // namespace
}  // namespace batten::test
