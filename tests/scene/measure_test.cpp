#include "batten/scene/measure.h"

#include <glm/ext/matrix_transform.hpp>

#include "spline/fixtures.h"

namespace batten::test {
namespace {

Scene sceneOf(const Curve& curve, const glm::dmat4& transform) {
    Scene scene;
    scene.add(curve, {.group = scene.addGroup(transform)});
    return scene;
}

TEST(SceneMeasures, OfAnEmptySceneAreEmpty) {
    EXPECT_EQ(length(Scene{}), 0);
    EXPECT_TRUE(bounds(Scene{}).empty());
}

TEST(SceneMeasures, CoverEveryCurve) {
    Scene scene;
    scene.add(unitCircle());
    scene.add(placed(unitCircle(), 0.5));
    scene.add(placed(unitCircle(), 2, {5, 0, 1}));
    EXPECT_NEAR(length(scene), 7 * std::numbers::pi, 1e-9);
    EXPECT_TRUE(isNear(bounds(scene).min, {-1, -2, 0}));
    EXPECT_TRUE(isNear(bounds(scene).max, {7, 2, 1}));
}

TEST(SceneMeasures, AreOfTheTransformedCurve) {
    // An ellipse with half-axes 2 and 1, turned by 45 degrees. Its length is 8 E(m = 3/4).
    const glm::dmat4 turn = glm::rotate(glm::translate(glm::dmat4(1), {0, 0, 7}),
                                        std::numbers::pi / 4, glm::dvec3(0, 0, 1));
    const Scene scene = sceneOf(unitCircle(), glm::scale(turn, {2, 1, 1}));
    EXPECT_NEAR(length(scene), 9.688448220547675, 1e-9);
    EXPECT_TRUE(isNear(bounds(scene).max, {std::sqrt(2.5), std::sqrt(2.5), 7}, 1e-13));
}

TEST(SceneMeasures, KeepTheLengthOfASmallCurvePlacedFarAway) {
    const Scene scene =
        sceneOf(placed(unitCircle(), 1e-6), glm::translate(glm::dmat4(1), kMapPlace));
    EXPECT_NEAR(length(scene), 2e-6 * std::numbers::pi, 1e-15);
}

}  // namespace
}  // namespace batten::test
