#include <glm/gtc/matrix_transform.hpp>

#include "batten/spline/evaluate.h"
#include "support/gl_test.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

class Picking : public GlTest {
public:
    std::optional<Pick> pick(const Scene& scene, const glm::dvec2& pixel, double reach = 3,
                             const Camera& camera = kAbove) {
        return renderer().pick(scene, camera, options, pixel, reach);
    }

    const RenderOptions options{.size = {320, 240}};
};

TEST_F(Picking, FindsTheParameterAndPositionUnderAPixel) {
    Random random(4);
    for (const CurveKind& kind : everyKind({1, 3, 8})) {
        SCOPED_TRACE(describe(kind));
        Scene scene;
        scene.add(randomCurve(random, kind),
                  {.group = scene.addGroup(glm::rotate(glm::dmat4(1), 0.4, {1, 1, 0}))});
        const Curve curve = scene.worldCurve(0);
        const Lens lens(kOblique, options.size);
        const std::vector<Chord> chords = trace(curve, lens);
        const glm::dvec2 pixel = chords[chords.size() / 3].start.pixel + glm::dvec2(0.3, -0.4);
        const std::optional<Pick> found = pick(scene, pixel, 3, kOblique);
        ASSERT_TRUE(found);
        EXPECT_LT(glm::distance(found->position, evaluate(curve, found->parameter)), 1e-12);
        // Where the curve passes twice the nearer pass wins, which may lie anywhere in the stroke.
        const double distance = glm::distance(lens.project(found->position), pixel);
        const Nearest nearest = nearestOn(chords, pixel);
        if (distance > nearest.distance + 0.01) {
            EXPECT_LE(distance, 1);
            EXPECT_LT(lens.depth(found->position), lens.depth(nearest.sample.position));
        }
    }
}

TEST_F(Picking, IsExactAtABillionTimesZoom) {
    Random random(5);
    const Curve curve = randomCurve(random, {.weightSpread = 2});
    const glm::dvec3 target = evaluate(curve, 1.7);
    const auto found =
        pick(sceneOf(curve), {160, 120}, 0,
             {.eye = target + glm::dvec3(0, 0, 1), .target = target, .extent = {0, 1e-9}});
    ASSERT_TRUE(found);
    EXPECT_NEAR(found->parameter, 1.7, 1e-13);
}

TEST_F(Picking, ReachCountsFromTheEdge) {
    const Scene scene =
        sceneOf(line({-1, 0, 0}, {1, 0, 0}), {.width = 0.2, .widthUnit = WidthUnit::World});
    EXPECT_TRUE(pick(scene, {160, 129.9}, 0));
    EXPECT_FALSE(pick(scene, {160, 130.1}, 0));
    EXPECT_NEAR(pick(scene, {210, 134.9}, 5).value().parameter, 0.75, 1e-6);
    EXPECT_FALSE(pick(scene, {210, 135.1}, 5));
}

TEST_F(Picking, PrefersWhatShows) {
    Scene scene = sceneOf(line({-1, 0, 0.1}, {1, 0, 0.1}), {.width = 10});
    scene.add(line({0, -1, 0}, {0, 1, 0}), {.style = {.width = 10}});
    scene.add(line({0.5, -1, 0.1}, {0.5, 1, 0.1}), {.style = {.width = 10}});
    scene.add(line({-0.5, -1, 0}, {-0.5, 1, 0}), {.style = {.shape = Shape::Tube, .width = 40}});
    EXPECT_EQ(pick(scene, {160, 124}).value().curve, 0U) << "nearer";
    EXPECT_EQ(pick(scene, {164, 126}).value().curve, 1U) << "covers the pixel";
    EXPECT_EQ(pick(scene, {214, 120}).value().curve, 2U) << "drawn later";
    EXPECT_EQ(pick(scene, {112, 120}).value().curve, 3U) << "its surface is nearer";
}

TEST_F(Picking, TakesTheNearerPassOfACurveThatCrossesItself) {
    for (const double rise : {1.0, -1.0}) {
        const Curve loop{.degree = 1,
                         .points = {{-1, 0, 0}, {1, 0, 0}, {0.01, 1, rise}, {0.01, -1, rise}}};
        EXPECT_NEAR(pick(sceneOf(loop, {.width = 8}), {160, 120}).value().parameter,
                    rise > 0 ? 2.5 : 0.5, 1e-6);
    }
}

TEST_F(Picking, IgnoresWhatIsBehindTheEye) {
    const Camera camera{.projection = Projection::Perspective};
    EXPECT_FALSE(pick(sceneOf(line({-1, 0, 2}, {1, 0, 2})), {160, 120}, 3, camera));
}

}  // namespace
}  // namespace batten::test
