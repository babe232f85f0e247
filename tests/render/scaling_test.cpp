// Cost follows what is seen and not what is stored. These assert counters; bench/ takes the times.
#include <cmath>

#include <gmock/gmock.h>

#include "batten/error.h"
#include "batten/render/engine.h"
#include "batten/tessellate/plan/planner.h"
#include "support/gl_test.h"
#include "support/minimum_limits.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

/// A wandering curve of short steps, with a sharp turn now and then.
Curve wander(Random& random, const CurveKind& kind, double step, glm::dvec3 point = {}) {
    Curve curve = randomCurve(random, kind);
    glm::dvec3 heading = random.point(kind.dimensions);
    for (glm::dvec3& next : curve.points) {
        const double turn = random.uniform(0, 1) < 0.004 ? 3 : 0.05;
        heading = glm::normalize(heading + turn * random.point(kind.dimensions) - 0.02 * point);
        next = point += step * heading;
    }
    return curve;
}

class Scaling : public BackendTest {
public:
    Random random{41};
};

TEST_P(Scaling, TinySegmentsMergeWithinTheTolerance) {
    for (const CurveKind& kind : {CurveKind{3, Knots::Uniform, false, 1, 2, 1500},
                                  CurveKind{3, Knots::Uniform, true, 1, 3, 1037},
                                  CurveKind{1, Knots::Clamped, false, 1, 3, 1500},
                                  CurveKind{2, Knots::Repeated, false, 1.2, 3, 1500}}) {
        for (const double step : {0.0003, 0.003}) {
            SCOPED_TRACE(describe(kind));
            const Curve curve = wander(random, kind, step);
            const Camera& camera = kind.dimensions == 2 ? kAbove : kOblique;
            const Lens lens(camera, options.size);
            const std::vector<Piece> pieces =
                renderer().tessellate(sceneOf(curve), camera, options);
            EXPECT_LE(pieceError(trace(curve, lens), pieces, lens), options.tolerance);
            EXPECT_LT(pieces.size(), renderer().stats().segments / (step < 0.001 ? 8 : 2));
            for (std::size_t i = 1; i < pieces.size(); ++i) {
                ASSERT_LT(glm::distance(pieces[i - 1].end, pieces[i].start), 1e-3) << i;
            }
        }
    }
}

TEST_P(Scaling, MergingKeepsASpikeAndAGapAndFollowsAnEdit) {
    Curve curve{.degree = 1, .knots = {0}};
    for (int i = 0; i < 300; ++i) {
        curve.points.emplace_back(i * 0.001 + (i > 200 ? 0.2 : 0), i == 37 ? 0.02 : 0, 0);
        curve.knots.push_back(i > 200 ? i - 1 : i);
    }
    curve.knots.push_back(curve.knots.back());
    Scene scene = sceneOf(curve);
    const Lens lens(kAbove, options.size);
    for (const double lift : {0.0, 0.03}) {
        scene.setPoint(0, 100, curve.points[100] + glm::dvec3(0, lift, 0));
        const std::vector<Piece> pieces = renderer().tessellate(scene, kAbove, options);
        EXPECT_LE(pieceError(trace(scene.curve(0), lens), pieces, lens), options.tolerance);
        EXPECT_LT(pieces.size(), 200U);
    }
}

TEST_P(Scaling, CurvesOutOfSightCostNothing) {
    Scene seen;
    Scene all;
    for (int i = 0; i < 3000; ++i) {
        Curve curve = wander(random, {.knots = Knots::Uniform, .extraPoints = 15}, 0.05);
        const glm::dvec3 shift =
            i % 100 == 0 ? glm::dvec3(0) : glm::dvec3(60, 0, 0) + 50.0 * random.point(2);
        for (glm::dvec3& point : curve.points) {
            point += shift;
        }
        all.add(curve);
        if (i % 100 == 0) {
            seen.add(curve);
        }
    }
    EXPECT_LE(difference(renderer().render(all, kAbove, options),
                         renderer().render(seen, kAbove, options)),
              0);

    detail::PatchStore store(1U << 24U);
    store.sync(all, {});
    const detail::Plan plan =
        planView(all, store, {kAbove, options, {.size = options.size}, store.worldBox(all)}, {});
    EXPECT_GE(plan.total().slots, 30U);
    EXPECT_LE(plan.total().slots, 30U * 16 + 4 * 16 * 4) << "a few chunks may come along";
}

BATTEN_FOR_BACKENDS(Scaling, allBackends());

using Lab = GlTest;

TEST_F(Lab, PatchesFitTheirMemoryBudget) {
    if (hasMinimumLimits()) {
        GTEST_SKIP()
            << "the budget is for pages of the usual size, as each keeps room for loose patches";
    }
    Random random(1);
    for (const auto& [knots, budget] :
         {std::pair(Knots::Uniform, 40U), std::pair(Knots::Uneven, 100U)}) {
        Scene scene;
        for (int i = 0; i < 6250; ++i) {
            scene.add(randomCurve(random, {.knots = knots, .extraPoints = 15}));
        }
        (void)renderer().render(scene, orthographicCamera({5, 5}, {6, 6}), {.size = {8, 8}});
        EXPECT_LE(renderer().stats().patchMemory, budget * 100'000);
        EXPECT_GT(renderer().stats().patchMemory, 16U * 100'000);
    }
}

TEST_F(Lab, TuningChangesNoPiece) {
    Random random(3);
    const Scene scene =
        sceneOf(wander(random, {.knots = Knots::Uniform, .extraPoints = 9000}, 0.002));
    const RenderOptions options{.size = {200, 200}, .backend = "raster"};
    detail::Engine engine(detail::gl::queryLimits());
    const Image expected = engine.render(scene, kAbove, options);
    for (const int size : {8, 100, 1024}) {
        engine.tune({.workGroupSize = size, .timeStages = true});
        EXPECT_EQ(difference(engine.render(scene, kAbove, options), expected), 0) << size;
        EXPECT_THAT(engine.stageSeconds(), testing::Each(testing::Gt(0.0)));
    }
    engine.tune({.levelOfDetail = false});
    EXPECT_GE(engine.tessellate(scene, kAbove, options).size(), 9000U);
    EXPECT_THAT(engine.stageSeconds(), testing::Each(0.0));
    EXPECT_THROW(engine.tune({.workGroupSize = 0}), Error);
}

}  // namespace
}  // namespace batten::test
