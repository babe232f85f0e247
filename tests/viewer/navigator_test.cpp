#include "viewer/navigator.h"

#include <cmath>

#include <gtest/gtest.h>

#include "batten/error.h"
#include "project.h"

namespace batten::detail {
namespace {

constexpr glm::ivec2 kSize{800, 600};
constexpr glm::dvec3 kTarget{1, 2, 3};
/// In the focal plane: its offset from the target is at right angles to the eye's, (2, -6, 3).
constexpr glm::dvec3 kInPlane = kTarget + glm::dvec3(0.6, 0.4, 0.4);
constexpr glm::dvec3 kBehind{1.5, 4, 2};

class EitherProjection : public testing::TestWithParam<Projection> {
protected:
    static Navigator start(const glm::dvec3& shift = {}) {
        return {{.projection = GetParam(),
                 .eye = shift + kTarget + glm::dvec3(2, -6, 3),
                 .target = shift + kTarget,
                 .up = {0, 0, 1},
                 .extent = {0, 5}},
                kSize};
    }
};

INSTANTIATE_TEST_SUITE_P(Navigator, EitherProjection,
                         testing::Values(Projection::Orthographic, Projection::Perspective));

TEST_P(EitherProjection, PanMovesTheFocalPlaneWithThePointer) {
    Navigator navigator = start();
    const glm::dvec2 before = pixelOf(kInPlane, navigator);
    navigator.pan({37, -12});
    EXPECT_LT(distance(pixelOf(kInPlane, navigator), before + glm::dvec2(37, -12)), 1e-9);
}

TEST_P(EitherProjection, ZoomHoldsWhatIsUnderTheCursorAndMagnifiesTheRest) {
    for (const double factor : {0.1, 1.25, 40.0}) {
        Navigator navigator = start();
        const glm::dvec2 cursor = pixelOf(kBehind, navigator);
        const glm::dvec2 offset = pixelOf(kInPlane, navigator) - cursor;
        navigator.zoom(factor, cursor);
        EXPECT_LT(distance(pixelOf(kBehind, navigator), cursor), 1e-8);
        EXPECT_LT(distance(pixelOf(kInPlane, navigator), cursor + factor * offset), 1e-7);
    }
}

TEST_P(EitherProjection, ZoomHoldsAPointAtMapCoordinates) {
    const glm::dvec3 shift(408000, 4081000, 0);
    Navigator navigator = start(shift);
    for (int i = 0; i < 14; ++i) {
        const glm::dvec2 cursor = pixelOf(shift + kInPlane, navigator);
        navigator.zoom(2, cursor);
        EXPECT_LT(distance(pixelOf(shift + kInPlane, navigator), cursor), 0.01);
    }
}

TEST_P(EitherProjection, ZoomsInABillionTimesAndOutAgain) {
    Navigator navigator = start();
    const glm::dvec2 cursor = pixelOf(kInPlane, navigator);
    const glm::dvec2 other = pixelOf(kBehind, navigator);
    const glm::dvec3 close = kInPlane + 1e-9 * (kTarget - kInPlane);
    navigator.zoom(1e9, cursor);
    EXPECT_LT(distance(pixelOf(close, navigator), glm::dvec2(kSize) / 2.0), 0.01);
    navigator.zoom(1e-9, cursor);
    EXPECT_LT(distance(pixelOf(kBehind, navigator), other), 1e-6);
}

TEST_P(EitherProjection, EndlessZoomLeavesAValidCameraThatCanBeFramedAgain) {
    for (const double factor : {1e-3, 1e3}) {
        Navigator navigator = start();
        for (int i = 0; i < 200; ++i) {
            navigator.zoom(factor, {100, 50});
            ASSERT_NO_THROW(validate(navigator.camera())) << factor << " at step " << i;
        }
        navigator.frame({kTarget - 1.0, kTarget + 1.0});
        const Camera& camera = navigator.camera();
        EXPECT_LT(distance(normalize(camera.eye - camera.target), glm::dvec3(2, -6, 3) / 7.0),
                  1e-12);
    }
}

TEST_P(EitherProjection, OrbitTurnsAboutTheUpAxisThroughTheTarget) {
    Navigator navigator = start();
    navigator.orbit({kSize.y / 2, 0});  // the scene turns a quarter anticlockwise, seen from above
    const Camera& camera = navigator.camera();
    EXPECT_EQ(camera.target, kTarget);
    EXPECT_LT(distance(normalize(camera.eye - kTarget), glm::dvec3(-6, -2, 3) / 7.0), 1e-12);
}

TEST_P(EitherProjection, OrbitStopsShortOfThePoles) {
    for (const double direction : {1.0, -1.0}) {
        Navigator navigator = start();
        navigator.orbit({0, direction * 5000});
        const Camera& camera = navigator.camera();
        EXPECT_NO_THROW(validate(camera));
        EXPECT_NEAR(normalize(camera.eye - kTarget).z, direction, 1e-5);
        EXPECT_LT(camera.eye.y, kTarget.y) << "it went over the pole";
    }
}

TEST_P(EitherProjection, ChangingProjectionKeepsTheFocalPlane) {
    Navigator navigator = start();
    const glm::dvec2 before = pixelOf(kInPlane, navigator);
    const Projection other =
        GetParam() == Projection::Perspective ? Projection::Orthographic : Projection::Perspective;
    navigator.setProjection(other);
    EXPECT_EQ(navigator.camera().projection, other);
    EXPECT_LT(distance(pixelOf(kInPlane, navigator), before), 1e-9);
}

TEST_P(EitherProjection, AFramedBoxStaysInViewThroughAResize) {
    Navigator navigator = start();
    navigator.frame({{-30, 0, 0}, {50, 1, 1}});
    navigator.resize({200, 900});
    for (const glm::dvec3& corner : {glm::dvec3(-30, 0, 0), glm::dvec3(50, 1, 1)}) {
        EXPECT_NEAR(pixelOf(corner, navigator).x, 100, 100);
    }
}

TEST_P(EitherProjection, AResizeKeepsTheUsersView) {
    Navigator navigator = start();
    navigator.frame({kTarget - 1.0, kTarget + 1.0});
    navigator.pan({10, 10});
    const glm::dvec2 offset = pixelOf(kBehind, navigator) - glm::dvec2(400, 300);
    navigator.resize({200, 1200});
    EXPECT_LT(distance(pixelOf(kBehind, navigator), glm::dvec2(100, 600) + 2.0 * offset), 1e-9);
}

TEST(Navigator, TheNearPlaneFollowsTheZoom) {
    Navigator navigator({.projection = Projection::Perspective, .nearDistance = 0.25}, kSize);
    navigator.zoom(1e6, {3, 4});
    EXPECT_NEAR(navigator.camera().nearDistance, 0.25e-6, 1e-18);
}

TEST(Navigator, AStretchedRectangleStaysStretched) {
    Navigator navigator(orthographicCamera({0, 0}, {1, 100}), kSize);
    navigator.pan({80, 60});
    navigator.zoom(2, {80, 60});
    EXPECT_LT(distance(pixelOf({0.25, 75, 0}, navigator), glm::dvec2(480, 360)), 1e-9);
}

TEST(Navigator, RefusesABadCamera) {
    EXPECT_THROW(Navigator({.eye = {0, 0, 0}}, kSize), Error);
}

TEST(Navigator, AZoomClosesInOnThePointInFocusAndNeverPassesIt) {
    const Camera start{.projection = Projection::Perspective, .eye = {0, 0, 10}};
    for (const glm::dvec3& point : {glm::dvec3(0.5, 0.2, 6), glm::dvec3(3, -2, -20)}) {
        Navigator navigator(start, {800, 600});
        const glm::dvec2 pixel = pixelOf(point, navigator);
        navigator.focusOn(point);
        EXPECT_LT(distance(navigator.camera().eye, start.eye), 1e-12);
        navigator.zoom(1000, pixel);
        EXPECT_LT(distance(navigator.camera().eye, point + (start.eye - point) / 1000.0), 1e-12);
        EXPECT_LT(distance(pixelOf(point, navigator), pixel), 1e-6);
    }
}

TEST(Navigator, KeepsItsFocusWithoutPerspectiveOrForAPointBehindTheEye) {
    Navigator flat({}, {800, 600});
    flat.focusOn({0, 0, 0.5});
    EXPECT_EQ(flat.camera(), Camera{});
    const Camera deep{.projection = Projection::Perspective};
    Navigator navigator(deep, {800, 600});
    navigator.focusOn({0, 0, 2});
    EXPECT_EQ(navigator.camera(), deep);
}

}  // namespace
}  // namespace batten::detail
