#include "lab/scenes.h"

#include <algorithm>
#include <set>

#include <gmock/gmock.h>

#include "batten/error.h"
#include "batten/tessellate/vector_math.h"
#include "support/reference_view.h"

namespace batten::lab {
namespace {

TEST(Strands, AreAsSpecified) {
    const Scene scene = strands();
    ASSERT_EQ(scene.size(), 6250U);
    Box starts;
    double sharpest = 0;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        const CurveView curve = scene.curve(i);
        ASSERT_EQ(curve.points.size(), 19U);
        ASSERT_EQ(curve.degree, 3);
        ASSERT_EQ(curve.knotStyle, KnotStyle::Uniform);
        ASSERT_FALSE(scene.info(i).style.color);
        starts.add(curve.points[0]);
        for (std::size_t j = 2; j < 19; ++j) {
            const glm::dvec3 step = curve.points[j] - curve.points[j - 1];
            const glm::dvec3 before = curve.points[j - 1] - curve.points[j - 2];
            ASSERT_NEAR(glm::length(step), 8, 1e-9);
            ASSERT_EQ(step.z, 0);
            sharpest = std::max(sharpest, detail::angleBetween(before / 8.0, step / 8.0));
        }
    }
    EXPECT_NEAR(sharpest, 0.9, 1e-3);
    EXPECT_NEAR(starts.min.x, -768, 2);
    EXPECT_NEAR(starts.max.y, 432, 2);
    EXPECT_GT(starts.size().z, 100);
    EXPECT_EQ(strandsCamera(), orthographicCamera({-960, -540}, {960, 540}));
}

TEST(Workloads, FollowTheRecipeAndAreTheSameEachTime) {
    for (const std::string& name : workloadNames()) {
        for (const int degree : {1, 3, 25}) {
            SCOPED_TRACE(name);
            const Scene scene = workload(name, {37, degree}).scene;
            const Scene again = workload(name, {37, degree}).scene;
            std::size_t segments = 0;
            for (std::size_t i = 0; i < scene.size(); ++i) {
                segments += scene.curve(i).segmentCount();
                const bool lineOrCircle = name == "cad-sheet" && i != 1;
                EXPECT_TRUE(lineOrCircle || scene.curve(i).degree == degree);
                EXPECT_TRUE(std::ranges::equal(scene.curve(i).points, again.curve(i).points));
            }
            EXPECT_EQ(segments, 37U);
        }
    }
    EXPECT_THROW((void)workload("nothing"), Error);
    EXPECT_THROW((void)workload("strands", {.segments = kMaxSegments + 1}), Error);
    EXPECT_THROW((void)workload("strands", {.degree = 0}), Error);
}

TEST(Workloads, TheOddCurveIsAllThatSetsAFlowApart) {
    const Scene plain = workload("flow-fibres", {.segments = 160}).scene;
    for (const char* name : {"flow-one-dashed", "flow-one-tube"}) {
        const Scene odd = workload(name, {.segments = 160}).scene;
        for (std::size_t i = 0; i < plain.size(); ++i) {
            EXPECT_EQ(odd.worldCurve(i), plain.worldCurve(i)) << name;
            EXPECT_EQ(odd.info(i).style == plain.info(i).style, i > 0) << name;
        }
    }
}

TEST(Workloads, MovingMovesEveryPoint) {
    Workload moving = workload("moving", {.segments = 48});
    for (int frame = 1; frame < 4; ++frame) {
        const Scene before = moving.scene;
        moving.animate(moving.scene, frame);
        for (std::size_t i = 0; i < before.size(); ++i) {
            EXPECT_THAT(moving.scene.worldCurve(i).points,
                        testing::Pointwise(testing::Ne(), before.worldCurve(i).points));
        }
    }
}

TEST(Nudged, ShiftsThePictureThreePixelsAtAnyZoomAndNeverTheSameWay) {
    constexpr glm::ivec2 kSize{800, 600};
    Camera narrow = test::kOblique;
    narrow.fovDegrees = 1e-6;
    for (const Camera& camera :
         {test::kAbove, test::kOblique, narrow, orthographicCamera({0, 0}, {1e12, 1e9}),
          orthographicCamera({5, 5}, {5 + 1e-8, 5 + 1e-8})}) {
        std::set<double> places;
        for (int frame = 0; frame < 100; ++frame) {
            const glm::dvec2 pixel =
                test::Lens(nudged(camera, kSize, frame), kSize).project(camera.target);
            EXPECT_NEAR(glm::distance(pixel, {400, 300}), 3, 0.01);
            places.insert(pixel.x);
        }
        EXPECT_EQ(places.size(), 100U);
    }
}

}  // namespace
}  // namespace batten::lab
