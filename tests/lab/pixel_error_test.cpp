#include "lab/pixel_error.h"

#include <cmath>
#include <limits>
#include <numbers>
#include <vector>

#include <gtest/gtest.h>

#include "support/reference_view.h"

namespace batten::lab {
namespace {

using test::sceneOf;

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kAccuracy = 0.003;
constexpr glm::ivec2 kSize{200, 200};

Curve line(const glm::dvec3& start, const glm::dvec3& end) {
    return {.degree = 1, .points = {start, end}};
}

/// The first quarter of a circle about the origin.
Curve arc(double radius) {
    return {.degree = 2,
            .points = {{radius, 0, 0}, {radius, radius, 0}, {0, radius, 0}},
            .weights = {1, std::numbers::sqrt2 / 2, 1}};
}

/// The point (x, y) shows at the pixel (x, 200 - y).
PixelError flatError(const Scene& scene, const std::vector<Piece>& pieces) {
    return pixelError(scene, orthographicCamera({0, 0}, kSize), kSize, pieces);
}

TEST(PixelError, OfAChordIsItsSagitta) {
    const PixelError error = flatError(sceneOf(arc(100)), {{0, {100, 200}, {0, 100}}});
    EXPECT_NEAR(error.largest, 100 * (1 - std::numbers::sqrt2 / 2), kAccuracy);
    EXPECT_EQ(error.checkedCurves, 1U);
    EXPECT_FALSE(error.sampled);
}

TEST(PixelError, SeesAGapAndAPieceTooMany) {
    const Scene scene = sceneOf(line({10, 100, 0}, {150, 100, 0}));
    EXPECT_NEAR(flatError(scene, {{0, {10, 100}, {37, 100}}, {0, {40, 100}, {150, 100}}}).largest,
                1.5, kAccuracy);
    EXPECT_NEAR(flatError(scene, {{0, {10, 100}, {150, 100}}, {0, {150, 100}, {157, 100}}}).largest,
                7, kAccuracy);
}

TEST(PixelError, TakesOnePieceForManySegments) {
    Curve zigzag{.degree = 1};
    for (int i = 0; i <= 1000; ++i) {
        zigzag.points.emplace_back(0.1 * i, i == 777 ? 100.2 : 100, 0);
    }
    EXPECT_NEAR(flatError(sceneOf(zigzag), {{0, {0, 100}, {100, 100}}}).largest, 0.2, kAccuracy);
}

TEST(PixelError, KeepsToEachSideOfAGapInTheCurve) {
    const Curve broken{.degree = 1,
                       .points = {{10, 50, 0}, {90, 50, 0}, {110, 150, 0}, {190, 150, 0}},
                       .knots = {0, 0, 1, 1, 2, 2}};
    EXPECT_NEAR(
        flatError(sceneOf(broken), {{0, {10, 150}, {90, 150}}, {0, {110, 50}, {190, 50}}}).largest,
        0, kAccuracy);
}

TEST(PixelError, AllowsCullingButNotAMissingCurve) {
    // The arc's hull covers the picture, and the arc passes outside it.
    Scene scene = sceneOf(arc(300));
    scene.add(line({-1e4, 100, 0}, {1e4, 100, 0}));
    const PixelError culled = flatError(scene, {{1, {-5, 100}, {205, 100}}});
    EXPECT_NEAR(culled.largest, 0, kAccuracy);
    EXPECT_EQ(culled.checkedCurves, 1U);

    const PixelError missing = flatError(scene, {});
    EXPECT_EQ(missing.largest, kInfinity);
    EXPECT_EQ(missing.missingCurves, 1U);
}

TEST(PixelError, MeasuresAStrayPieceFromACurveOutsideThePicture) {
    const Scene scene = sceneOf(line({-50, 0, 0}, {-50, 200, 0}));
    EXPECT_NEAR(flatError(scene, {{0, {20, 10}, {20, 30}}}).largest, 70, kAccuracy);
    EXPECT_EQ(flatError(scene, {{0, {20, 10}, {std::nanf(""), 30}}}).largest, kInfinity);
}

TEST(PixelError, AppliesTheGroupsTransform) {
    Scene scene;
    glm::dmat4 shift(1);
    shift[3].x = 1000;
    scene.add(line({-990, 100, 0}, {-900, 100, 0}), {.group = scene.addGroup(shift)});
    EXPECT_NEAR(flatError(scene, {{0, {10, 101}, {100, 101}}}).largest, 1, kAccuracy);
    EXPECT_EQ(flatError(scene, {}).missingCurves, 1U);
}

TEST(PixelError, EndsTheCurveAtTheNearPlane) {
    // The focal length is 100 pixels, so the line shows at 100 + 50 / depth.
    const Camera camera{.projection = Projection::Perspective,
                        .eye = {0, 0, 0},
                        .target = {0, 0, -1},
                        .fovDegrees = 90,
                        .nearDistance = 1};
    const auto error = [&](const Curve& curve, const Piece& piece) {
        return pixelError(sceneOf(curve), camera, kSize, std::vector{piece}).largest;
    };
    const Curve through = line({0.5, 0, -10}, {0.5, 0, 7});
    EXPECT_NEAR(error(through, {0, {105, 100}, {150, 100}}), 0, kAccuracy);
    EXPECT_NEAR(error(through, {0, {105, 100}, {147, 100}}), 3, kAccuracy);
    EXPECT_NEAR(error(through, {0, {105, 100}, {160, 100}}), 10, kAccuracy);
    EXPECT_NEAR(error(line({0, 0, -1}, {0.5, 0, -1}), {0, {100, 100}, {150, 100}}), 0, kAccuracy);
}

TEST(PixelError, HoldsAtDeepZoom) {
    // At a billion times its size the unit circle is the picture's diagonal.
    const glm::dvec2 center(std::numbers::sqrt2 / 2);
    const Camera camera = orthographicCamera(center - 1e-9, center + 1e-9);
    const std::vector<Piece> pieces{{0, {-10, -9}, {210, 211}}};
    EXPECT_NEAR(pixelError(sceneOf(arc(1)), camera, kSize, pieces).largest, std::numbers::sqrt2 / 2,
                kAccuracy);
}

TEST(PixelError, SamplesALargeSceneEvenlyAndStillFindsAnyMissingCurve) {
    constexpr std::size_t kCurves = 4000;
    Scene scene;
    std::vector<Piece> pieces;
    for (std::size_t i = 0; i < kCurves; ++i) {
        scene.add(line({10, 100, 0}, {90, 100, 0}));
        pieces.push_back({i, {10, 100}, {90, 100}});
    }
    for (std::size_t first = 0; first < kCurves; first += 400) {
        std::vector<Piece> spoilt = pieces;
        for (Piece& piece : std::span(spoilt).subspan(first, 40)) {
            piece.end.y += 2;
        }
        const PixelError error = flatError(scene, spoilt);
        EXPECT_NEAR(error.largest, 2, kAccuracy) << first;
        EXPECT_EQ(error.checkedCurves, kCheckedCurves);
        EXPECT_TRUE(error.sampled);
    }
    pieces.erase(pieces.begin() + 1234);
    EXPECT_EQ(flatError(scene, pieces).missingCurves, 1U);
}

}  // namespace
}  // namespace batten::lab
