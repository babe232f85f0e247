// Curves among a caller's own things. What is expected comes from multiplying by the caller's
// matrices, and from what OpenGL does with the caller's triangles.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "batten/error.h"
#include "batten/spline/evaluate.h"
#include "render/host_scene.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

constexpr glm::dvec2 kCanvasSize{128, 96};
constexpr double kAspect = kCanvasSize.x / kCanvasSize.y;
constexpr Color kNothing{0, 0, 0, 0};

/// A caller's matrices, and the state that goes with them.
struct Rig {
    std::string name{};
    glm::dmat4 projection = glm::perspective(0.9, kAspect, 0.5, 20.0);
    glm::dmat4 view = glm::lookAt(glm::dvec3(0.4, 0.5, 3.2), glm::dvec3(0), glm::dvec3(0, 1, 0));
    GLenum origin = GL_LOWER_LEFT;
    GLenum depthMode = GL_NEGATIVE_ONE_TO_ONE;
    GLenum depthFunction = GL_LESS;
    glm::dvec2 depthRange{0, 1};
    /// How depth grows across the whole picture, y up, at one distance from the eye.
    glm::dvec2 depthTilt{0};

    void apply() const {
        glClipControl(origin, depthMode);
        glDepthFunc(depthFunction);
        glDepthRange(depthRange.x, depthRange.y);
        HostScene::clear(kNothing, farthest());
    }
    [[nodiscard]] float farthest() const { return depthFunction == GL_GREATER ? 0 : 1; }

    /// Its pixel, from the top left corner, and its depth, by the specification's formulas.
    [[nodiscard]] glm::dvec3 window(const glm::dvec3& point) const {
        const glm::dvec4 clip = projection * view * glm::dvec4(point, 1);
        const glm::dvec3 device = glm::dvec3(clip) / clip.w;
        const double down = origin == GL_LOWER_LEFT ? -device.y : device.y;
        const double share = depthMode == GL_ZERO_TO_ONE ? device.z : (device.z + 1) / 2;
        return {(glm::dvec2(device.x, down) + 1.0) / 2.0 * kCanvasSize,
                glm::mix(depthRange.x, depthRange.y, share)};
    }
};

/// Each sees the cube from -1 to 1, or most of it, from the side of positive z.
std::vector<Rig> everyRig() {
    const Rig plain;
    const glm::dmat4 one(1);
    const glm::dmat4 parallel = glm::ortho(-1.8, 1.8, -1.4, 1.4, 0.5, 9.0);
    glm::dmat4 cabinet(1);
    cabinet[2] = {0.3, 0.2, 1, 0};
    glm::dmat4 reversed = glm::perspectiveRH_ZO(0.9, kAspect, 0.5, 20.0);
    reversed[2].z = 0;
    reversed[3].z = 0.5;
    glm::dmat4 obliqueNear = plain.projection;
    obliqueNear[0].z = 0.1 * obliqueNear[0].x;
    obliqueNear[1].z = -0.05 * obliqueNear[1].y;
    // So far off the axis that the picture is a small tile of a very large one.
    const glm::dmat4 aside = glm::translate(one, {400, 0, -3.2});
    return {{"perspective"},
            {"no far plane", glm::infinitePerspective(0.9, kAspect, 0.01)},
            {"pixels that are not square", glm::perspective(0.9, 1.0, 0.5, 20.0)},
            {"a long lens", glm::perspective(0.001, kAspect, 2990.0, 3010.0),
             glm::translate(one, {0, 0, -3000})},
            {"off the axis", glm::frustum(-0.1, 0.6, -0.35, 0.15, 0.5, 20.0),
             glm::translate(one, {1.6, -0.6, -3.2})},
            {"far off the axis", glm::frustum(62.1, 62.9, -0.25, 0.25, 0.5, 20.0),
             aside * glm::scale(one, {1, 1, 0.01})},
            {.name = "an oblique near plane", .projection = obliqueNear, .depthTilt = {0.1, -0.05}},
            {"left-handed", glm::perspectiveLH(0.9, kAspect, 0.5, 20.0),
             glm::lookAtLH(glm::dvec3(0.4, 0.5, 3.2), glm::dvec3(0), glm::dvec3(0, 1, 0))},
            {"a model matrix", plain.projection,
             glm::scale(glm::rotate(plain.view, 0.3, {0, 0, 1}), {1.3, -0.7, 0.4})},
            {"matrices times a factor", plain.projection * 1e-6, plain.view * 3.0},
            {"orthographic", parallel},
            {"a model matrix, orthographic", parallel, glm::scale(plain.view, {1.3, -0.7, 0.4})},
            {"all in the projection", plain.projection * plain.view, one},
            {"all in the view", one, plain.projection * plain.view},
            {"cabinet", parallel, glm::translate(one, {0, 0, -3}) * cabinet},
            {.name = "y down", .origin = GL_UPPER_LEFT},
            {.name = "part of the depth range", .depthRange = {0.25, 0.5}},
            {.name = "the depth range reversed", .depthFunction = GL_GREATER, .depthRange = {1, 0}},
            {.name = "reversed z",
             .projection = reversed,
             .depthMode = GL_ZERO_TO_ONE,
             .depthFunction = GL_GREATER},
            {.name = "reversed z, orthographic",
             .projection = glm::orthoRH_ZO(-1.8, 1.8, -1.4, 1.4, 9.0, 0.5),
             .depthMode = GL_ZERO_TO_ONE,
             .depthFunction = GL_GREATER}};
}

/// A round stroke along the curve as the rig shows it.
Outline strokeSeenBy(const Rig& rig, const Curve& curve, double width) {
    const auto [first, last] = CurveView(curve).domain();
    std::vector<Chord> chords;
    Sample before;
    for (int i = 0; i <= 300; ++i) {
        const Sample next{.pixel = rig.window(evaluate(curve, std::lerp(first, last, i / 300.0)))};
        if (i > 0) {
            chords.push_back({before, next});
        }
        before = next;
    }
    return [=](const glm::dvec2& pixel) { return nearestOn(chords, pixel).distance - width / 2; };
}

/// A wall through the y axis. A line along x is in front of it where x is negative.
constexpr std::array<glm::vec3, 4> kWall{
    {{-1.2, -1, -0.6}, {1.2, -1, 0.6}, {-1.2, 1, -0.6}, {1.2, 1, 0.6}}};

class Embedded : public BackendTest {
public:
    void drawInto(const Scene& scene, const Rig& rig = {}) {
        renderer().drawInto(scene, rig.view, rig.projection, options);
    }

    static Scene redLine(double width = 4) {
        return sceneOf(line({-1, 0, 0}, {1, 0, 0}), {.color = kRed, .width = width});
    }

    /// The same line, with a second curve that makes the passes go by depth.
    static Scene redLineAndMore() {
        Scene scene = redLine();
        scene.add(line({-1, 0.8, 0.5}, {1, 0.8, 0.9}), {.style = {.color = kWhite, .width = 2}});
        return scene;
    }

    static void expectLineThroughWall(const HostScene& canvas, const Rig& rig) {
        const Image picture = canvas.picture();
        for (const double x : {-0.9, -0.5, -0.12, 0.12, 0.5, 0.9}) {
            EXPECT_EQ(colorAt(picture, rig.window({x, 0, 0})), x < 0 ? kRed : kBlue) << x;
        }
        EXPECT_EQ(colorAt(picture, rig.window({-0.5, -0.5, -0.25})), kBlue);
    }
};

TEST_P(Embedded, CurvesLieWhereTheMatricesPutThem) {
    const HostScene canvas;
    Random random(3);
    for (const Rig& rig : everyRig()) {
        const Curve curve =
            randomCurve(random, {.weightSpread = 2, .dimensions = 3, .extraPoints = 1});
        rig.apply();
        drawInto(sceneOf(curve, {.color = kWhite, .width = 4}), rig);
        EXPECT_TRUE(showsOutline(canvas.picture(), strokeSeenBy(rig, curve, 4))) << rig.name;
    }
}

TEST_P(Embedded, DoublesKeepMapCoordinatesExact) {
    const HostScene canvas;
    const glm::dvec3 place(4.5e6, 5.5e6, 300);
    Random random(4);
    Curve curve = randomCurve(random, {.dimensions = 3, .extraPoints = 1});
    for (glm::dvec3& point : curve.points) {
        point = place + 0.01 * point;
    }
    const Rig rig{.projection = glm::perspective(0.9, kAspect, 0.001, 1e4),
                  .view = glm::lookAt(place + glm::dvec3(0.01, 0.01, 0.03), place, {0, 1, 0})};
    drawInto(sceneOf(curve, {.color = kWhite, .width = 4}), rig);
    EXPECT_TRUE(showsOutline(canvas.picture(), strokeSeenBy(rig, curve, 4)));
}

TEST_P(Embedded, FloatsGiveThePictureThatDoublesDo) {
    const HostScene canvas;
    const Rig rig;
    drawInto(redLineAndMore());
    const Image expected = canvas.picture();
    EXPECT_GT(totalLight(expected), 200);
    HostScene::clear();
    renderer().drawInto(redLineAndMore(), glm::mat4(rig.view), glm::mat4(rig.projection), options);
    EXPECT_LE(difference(canvas.picture(), expected), 1);
    HostScene::clear();
    renderer().drawInto(redLineAndMore(), rig.view, glm::mat4(rig.projection), options);
    EXPECT_LE(difference(canvas.picture(), expected), 1);
}

TEST_P(Embedded, TheCallersSceneHidesCurvesWhicheverIsDrawnFirst) {
    const HostScene canvas({.depth = GL_DEPTH_COMPONENT32F});
    for (const Scene& scene : {redLine(), redLineAndMore()}) {
        for (const Rig& rig : everyRig()) {
            SCOPED_TRACE(rig.name);
            rig.apply();
            canvas.drawQuad(rig.projection * rig.view, kWall, kBlue);
            drawInto(scene, rig);
            expectLineThroughWall(canvas, rig);

            rig.apply();
            drawInto(scene, rig);
            canvas.drawQuad(rig.projection * rig.view, kWall, kBlue);
            expectLineThroughWall(canvas, rig);
        }
    }
}

TEST_P(Embedded, HairlinesAreHiddenToo) {
    const HostScene canvas;
    options.antialias = false;
    // The line runs along the middle of a row of pixels.
    const Rig rig{.projection = glm::ortho(-1.28, 1.28, -0.95, 0.97, -2.0, 2.0),
                  .view = glm::dmat4(1)};
    for (const bool wallFirst : {true, false}) {
        HostScene::clear();
        for (const bool wall : {wallFirst, !wallFirst}) {
            wall ? canvas.drawQuad(rig.projection, kWall, kBlue) : drawInto(redLine(1), rig);
        }
        expectLineThroughWall(canvas, rig);
    }
}

TEST_P(Embedded, EveryKindOfFramebufferWillDo) {
    const Rig rig;
    for (const CanvasFormat& format : {CanvasFormat{.depth = GL_DEPTH_COMPONENT16},
                                       {.depth = GL_DEPTH_COMPONENT32},
                                       {.depth = GL_DEPTH24_STENCIL8},
                                       {.depth = GL_DEPTH32F_STENCIL8},
                                       {.color = GL_RGBA16F},
                                       {.color = GL_SRGB8_ALPHA8},
                                       {.depth = GL_DEPTH24_STENCIL8, .samples = 4},
                                       {.depth = GL_DEPTH_COMPONENT32F, .samples = 4}}) {
        SCOPED_TRACE(testing::Message()
                     << format.color << " " << format.depth << " " << format.samples);
        const HostScene canvas(format);
        canvas.drawQuad(rig.projection * rig.view, kWall, kBlue);
        drawInto(redLine());
        expectLineThroughWall(canvas, rig);
        canvas.drawQuad(rig.projection * rig.view, kWall, kBlue);
        expectLineThroughWall(canvas, rig);
    }
}

TEST_P(Embedded, TheDepthWrittenIsThatOfTheCurve) {
    const HostScene canvas({.depth = GL_DEPTH_COMPONENT32F});
    const glm::dvec3 start(-1, 0, -0.8);
    const glm::dvec3 end(1, 0.2, 0.9);
    for (const Rig& rig : everyRig()) {
        rig.apply();
        drawInto(sceneOf(line(start, end), {.width = 4}), rig);
        // Depth is linear on screen. A pixel has that of the nearest point of the centre line.
        const glm::dvec3 a = rig.window(start);
        const glm::dvec3 chord = rig.window(end) - a;
        for (const double share : {0.3, 0.5, 0.7}) {
            const glm::dvec2 pixel = glm::floor(glm::dvec2(a + share * chord)) + 0.5;
            const double foot = glm::dot(pixel - glm::dvec2(a), glm::dvec2(chord)) /
                                glm::dot(glm::dvec2(chord), glm::dvec2(chord));
            const glm::dvec2 across = (pixel - glm::dvec2(a + foot * chord)) / kCanvasSize;
            const double tilt = across.x * rig.depthTilt.x - across.y * rig.depthTilt.y;
            EXPECT_NEAR(canvas.depthAt(pixel), a.z + foot * chord.z + tilt,
                        1e-6 + 1e-3 * std::abs(chord.z))
                << rig.name;
        }
        EXPECT_EQ(canvas.depthAt({1, 1}), rig.farthest()) << rig.name;
    }
}

TEST_P(Embedded, TheNearestOfManyCurvesOfOneColourGivesTheDepth) {
    const HostScene canvas({.depth = GL_DEPTH_COMPONENT32F});
    const Rig rig{.projection = glm::ortho(-2.0, 2.0, -2.0, 2.0, -1.0, 1.0), .view = glm::dmat4(1)};
    Scene scene;
    for (int i = 0; i < 200; ++i) {
        const double z = 0.5 - 0.005 * i;
        scene.add(line({-1, 0, z}, {1, 0, z}), {.style = {.width = 30}});
    }
    rig.apply();
    drawInto(scene, rig);
    EXPECT_NEAR(canvas.depthAt(glm::dvec2(kCanvasSize) / 2.0), 0.25, 1e-5);
}

TEST_P(Embedded, TheDepthTestAndMaskAreHeeded) {
    const Rig rig;
    const glm::dvec2 front = rig.window({-0.5, 0, 0});
    const glm::dvec2 behind = rig.window({0.5, 0, 0});
    for (const int setting : {0, 1, 2}) {
        const HostScene canvas({.depth = setting == 2 ? GLenum{GL_NONE} : GL_DEPTH_COMPONENT24});
        canvas.drawQuad(rig.projection * rig.view, kWall, kBlue);
        const float wallDepth = setting == 2 ? 0 : canvas.depthAt(front);
        if (setting == 0) {
            glDepthMask(GL_FALSE);
        } else if (setting == 1) {
            glDisable(GL_DEPTH_TEST);
        }
        drawInto(redLine());
        EXPECT_EQ(colorAt(canvas.picture(), front), kRed);
        EXPECT_EQ(colorAt(canvas.picture(), behind), setting == 0 ? kBlue : kRed);
        if (setting != 2) {
            EXPECT_EQ(canvas.depthAt(front), wallDepth);
        }
    }
}

TEST_P(Embedded, ACurveOnOneOfTheCallersFacesShows) {
    const Rig rig{.view = glm::translate(glm::dmat4(1), {0, 0, -3})};
    for (const GLenum depth : {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32F}) {
        const HostScene canvas({.depth = depth});
        canvas.drawQuad(rig.projection * rig.view,
                        {{{-2, -2, 0}, {2, -2, 0}, {-2, 2, 0}, {2, 2, 0}}}, kBlue);
        drawInto(redLine(), rig);
        const double length = rig.window({1, 0, 0}).x - rig.window({-1, 0, 0}).x;
        EXPECT_NEAR(totalLight(canvas.picture()), 4 * length + 4 * std::numbers::pi, 2);
    }
}

TEST_P(Embedded, AStrokeFacesTheEyeUnderAnUnevenScale) {
    const HostScene canvas;
    const glm::dmat4 view = glm::scale(Rig().view, {0.01, 0.01, 1});
    const Curve curve = line({-90, -40, 0}, {90, 40, 0});
    for (const glm::dmat4& projection :
         {Rig().projection, glm::ortho(-1.6, 1.6, -1.2, 1.2, 0.5, 9.0)}) {
        const Rig rig{.projection = projection, .view = view};
        HostScene::clear();
        canvas.drawQuad(
            projection * view,
            {{{-200, -200, -0.05}, {200, -200, -0.05}, {-200, 200, -0.05}, {200, 200, -0.05}}},
            kNothing);
        drawInto(sceneOf(curve, {.width = 4}), rig);
        EXPECT_TRUE(showsOutline(canvas.picture(), strokeSeenBy(rig, curve, 4)));
    }
}

TEST_P(Embedded, APlotMayHaveAxesOfVeryDifferentScales) {
    const HostScene canvas;
    Random random(2);
    Curve curve = randomCurve(random, {.extraPoints = 1});
    for (glm::dvec3& point : curve.points) {
        point = point * glm::dvec3(1e9, 1e-6, 1) + glm::dvec3(2e10, 0, 0);
    }
    const Rig rig{.projection = glm::ortho(1.9e10, 2.1e10, -1e-6, 1e-6), .view = glm::dmat4(1)};
    drawInto(sceneOf(curve, {.width = 4}), rig);
    EXPECT_TRUE(showsOutline(canvas.picture(), strokeSeenBy(rig, curve, 4)));
}

TEST_P(Embedded, TheNearAndFarPlanesClip) {
    const HostScene canvas;
    const glm::dmat4 view = glm::translate(glm::dmat4(1), {0, 0, -3});
    for (const glm::dmat4& projection :
         {glm::perspective(0.9, kAspect, 2.5, 3.5), glm::ortho(-1.6, 1.6, -1.2, 1.2, 2.5, 3.5)}) {
        const Rig rig{.projection = projection, .view = view};
        HostScene::clear();
        drawInto(sceneOf(line({-1, 0, -1}, {1, 0, 1}), {.color = kRed, .width = 4}), rig);
        for (const double x : {-0.9, -0.7, -0.4, 0.0, 0.4, 0.65, 0.8}) {
            EXPECT_EQ(colorAt(canvas.picture(), rig.window({x, 0, x})),
                      std::abs(x) < 0.5 ? kRed : kNothing)
                << x;
        }
    }
}

TEST_P(Embedded, OnlyTheViewportAndTheScissorBoxAreTouched) {
    const Rig rig;
    const Scene scene = sceneOf(line({-9, 0, 0}, {9, 0, 0}), {.color = kRed, .width = 4});
    Image alone;
    {
        const HostScene small({.size = {64, 48}});
        small.drawQuad(rig.projection * rig.view, kWall, kBlue);
        drawInto(scene);
        alone = small.picture();
        EXPECT_GT(totalLight(alone), 100);
    }
    const HostScene canvas;
    glViewport(30, 20, 64, 48);
    glScissor(0, 0, 80, 96);
    glEnable(GL_SCISSOR_TEST);
    canvas.drawQuad(rig.projection * rig.view, kWall, kBlue);
    drawInto(scene);
    glDisable(GL_SCISSOR_TEST);
    const Image picture = canvas.picture();
    for (int y = 0; y < 96; ++y) {
        for (int x = 0; x < 128; ++x) {
            const bool inside = x >= 30 && x < 80 && y >= 28 && y < 76;
            ASSERT_EQ(colorAt(picture, {x, y}),
                      inside ? colorAt(alone, {x - 30, y - 28}) : kNothing)
                << x << ", " << y;
            ASSERT_TRUE(inside || canvas.depthAt({x, y}) == 1);
        }
    }
}

TEST_P(Embedded, OtherDrawBuffersAreLeftAlone) {
    const HostScene canvas({.drawBuffers = 2});
    HostScene::clear(kBlue);
    const Image before = canvas.picture(1);
    drawInto(redLine());
    EXPECT_EQ(colorAt(canvas.picture(0), kCanvasSize / 2.0), kRed);
    EXPECT_EQ(difference(canvas.picture(1), before), 0);
}

TEST_P(Embedded, SamplesLeaveNoSeamsInAWholePicture) {
    const HostScene canvas({.samples = 4});
    Random random(8);
    const Scene scene = sceneOf(randomCurve(random, {}), {.color = kWhite, .width = 4});
    options.size = kCanvasSize;
    renderer().draw(scene, kAbove, options);
    EXPECT_LE(difference(canvas.picture(), renderer().render(scene, kAbove, options)), 1);
}

BATTEN_FOR_BACKENDS(Embedded, allBackends());

using EmbeddedStyles = Embedded;

Scene assortment(Random& random, int ofEachStyle) {
    Scene scene;
    for (const Style& style :
         {Style{.shape = Shape::Tube, .color = kRed, .width = 0.06, .widthUnit = WidthUnit::World},
          {.color = Color{0, 255, 0, 128}, .width = 9, .dashes = {0.3, 0.1}},
          {.shape = Shape::Ribbon, .width = 6}}) {
        for (int i = 0; i < ofEachStyle; ++i) {
            scene.add(randomCurve(random, {.dimensions = 3}), {.style = style});
        }
    }
    return scene;
}

TEST_P(EmbeddedStyles, MatricesGiveThePictureOfTheSameCamera) {
    const HostScene canvas;
    Random random(5);
    const Scene scene = assortment(random, 1);
    options.size = kCanvasSize;
    options.colorMap.by = ColorBy::Curvature;
    options.overlays.controlPolygon = true;
    const Camera parallel{.eye = kOblique.eye, .extent = {4, 3}};
    const glm::dmat4 view = glm::lookAt(kOblique.eye, kOblique.target, kOblique.up);
    for (const auto& [camera, projection] :
         {std::pair(kOblique, glm::perspective(glm::radians(50.0), kAspect, 0.1, 50.0)),
          {parallel, glm::ortho(-2.0, 2.0, -1.5, 1.5, 0.0, 9.0)}}) {
        HostScene::clear(options.background);
        drawInto(scene, {.projection = projection, .view = view});
        const Image expected = renderer().render(scene, camera, options);
        EXPECT_GT(totalLight(expected), 100);
        EXPECT_LE(difference(canvas.picture(), expected), 2);
    }
}

TEST_P(EmbeddedStyles, AnOffAxisFrustumShowsItsPartOfTheWholePicture) {
    const HostScene canvas;
    Random random(9);
    const Scene scene = assortment(random, 4);
    options.size = 3.0 * kCanvasSize;
    // From among the curves, so that the near plane cuts them and some are oversized.
    const Camera camera{.projection = Projection::Perspective,
                        .eye = {0.1, 0.2, 0.5},
                        .fovDegrees = 90,
                        .nearDistance = 0.1};
    const Image whole = renderer().render(scene, camera, options);
    EXPECT_GT(renderer().stats().oversizedSegments, 0U);
    for (const glm::dvec2& tile : {glm::dvec2(0, 0), {2, 1}, {1, 2}}) {
        const glm::dvec2 low = 0.1 * glm::dvec2(kAspect, 1) * (tile / 1.5 - 1.0);
        const glm::dvec2 high = low + 0.1 * glm::dvec2(kAspect, 1) / 1.5;
        HostScene::clear(options.background);
        drawInto(scene, {.projection = glm::frustum(low.x, high.x, low.y, high.y, 0.1, 50.0),
                         .view = glm::lookAt(camera.eye, camera.target, camera.up)});
        const Image part = canvas.picture();
        EXPECT_GT(totalLight(part), 30);
        const glm::dvec2 corner = glm::dvec2(tile.x, 2 - tile.y) * kCanvasSize;
        for (int y = 0; y < part.height; ++y) {
            for (int x = 0; x < part.width; ++x) {
                const glm::dvec2 place(x, y);
                ASSERT_LE(difference(colorAt(part, place), colorAt(whole, corner + place)), 2)
                    << corner.x + x << ", " << corner.y + y;
            }
        }
    }
}

TEST_P(EmbeddedStyles, ATubeCutsThroughAFaceAlongItsSurface) {
    const HostScene canvas;
    // Forty pixels to a unit. A face 0.4 above the axis of a tube of radius 0.5 leaves 0.3 each
    // side.
    const Rig rig{.projection = glm::ortho(-1.6, 1.6, -1.2, 1.2, -2.0, 2.0), .view = glm::dmat4(1)};
    canvas.drawQuad(rig.projection, {{{-2, -2, 0.4}, {2, -2, 0.4}, {-2, 2, 0.4}, {2, 2, 0.4}}},
                    kNothing);
    drawInto(sceneOf(line({-9, 0, 0}, {9, 0, 0}),
                     {.shape = Shape::Tube, .width = 1, .widthUnit = WidthUnit::World}),
             rig);
    EXPECT_TRUE(showsOutline(canvas.picture(),
                             [](const glm::dvec2& pixel) { return std::abs(pixel.y - 48) - 12; }));
}

TEST_P(EmbeddedStyles, TubesStayRoundUnderAnUnevenScale) {
    const HostScene canvas;
    const glm::dmat4 back = glm::translate(glm::dmat4(1), {0, 0, -10});
    // Forty pixels to a unit where the curve lies, either way.
    for (const glm::dmat4& projection : {glm::frustum(-0.16, 0.16, -0.12, 0.12, 1.0, 20.0),
                                         glm::ortho(-1.6, 1.6, -1.2, 1.2, 1.0, 200.0)}) {
        for (const glm::dvec3& scale : {glm::dvec3(1, 10, 1), {0.05, 0.05, 1}, {3, 3, 3}}) {
            const Rig rig{.projection = projection, .view = glm::scale(back, scale)};
            const Curve curve =
                line(glm::dvec3(-1, -0.5, 0) / scale, glm::dvec3(1, 0.5, 0) / scale);
            const double worldWidth = 0.2 / std::sqrt(scale.x * scale.y);
            for (const Style& style :
                 {Style{.shape = Shape::Tube, .width = 8},
                  {.shape = Shape::Tube, .width = worldWidth, .widthUnit = WidthUnit::World}}) {
                HostScene::clear();
                drawInto(sceneOf(curve, style), rig);
                EXPECT_TRUE(showsOutline(canvas.picture(), strokeSeenBy(rig, curve, 8)))
                    << scale.x << " " << style.width;
                const Rig unscaled{.projection = projection, .view = back};
                EXPECT_NEAR(canvas.depthAt(kCanvasSize / 2.0), unscaled.window({0, 0, 0.1}).z,
                            3e-5);
            }
        }
    }
}

TEST_P(EmbeddedStyles, ATubeMayBeThickerThanTheClipVolume) {
    const HostScene canvas;
    const Rig rig{.projection = glm::ortho(0.0, 128.0, 0.0, 96.0), .view = glm::dmat4(1)};
    const Curve curve = line({20, 20, 0}, {100, 70, 0});
    drawInto(sceneOf(curve, {.shape = Shape::Tube, .width = 12}), rig);
    EXPECT_TRUE(showsOutline(canvas.picture(), strokeSeenBy(rig, curve, 12)));
}

TEST_P(EmbeddedStyles, AFaintCurveBlendsAndHidesNothing) {
    const HostScene canvas;
    HostScene::clear(kBlue);
    drawInto(sceneOf(line({-1, 0, 0}, {1, 0, 0}), {.color = Color{255, 0, 0, 51}, .width = 6}));
    EXPECT_LE(difference(colorAt(canvas.picture(), kCanvasSize / 2.0), {51, 0, 204}), 1);
    EXPECT_EQ(canvas.depthAt(kCanvasSize / 2.0), 1);
}

BATTEN_FOR_BACKENDS(EmbeddedStyles, allBackends());

using EmbeddedArguments = GlTest;

TEST_F(EmbeddedArguments, WhatCannotBeDrawnIsNamed) {
    const Rig rig;
    const auto refuses = [](const glm::dmat4& view, const glm::dmat4& projection,
                            const char* words) {
        EXPECT_THAT([&] { renderer().drawInto(Embedded::redLine(), view, projection); },
                    ThrowsMessage<Error>(HasSubstr(words)));
    };
    refuses(rig.view, rig.projection, "no complete framebuffer");
    const HostScene canvas;
    const glm::dmat4 one(1);
    refuses(rig.view * std::nan(""), rig.projection, "finite");
    refuses(rig.view, glm::dmat4(0), "positive w");
    refuses(glm::scale(one, {1, 0, 1}), one, "flatten");
    refuses(glm::scale(rig.view, {0, 1, 1}), rig.projection, "flatten");
    refuses(rig.view, glm::perspective(1.0, 1.0, 0.0, 9.0), "near plane");
    EXPECT_EQ(totalLight(canvas.picture()), 0);
}

TEST_F(EmbeddedArguments, AnEmptyViewportOrSceneDrawsNothing) {
    const HostScene canvas;
    const Rig rig;
    renderer().drawInto({}, rig.view, rig.projection);
    glViewport(0, 0, 0, 0);
    renderer().drawInto(Embedded::redLine(), rig.view, rig.projection * std::nan(""));
    EXPECT_EQ(totalLight(canvas.picture()), 0);
}

}  // namespace
}  // namespace batten::test
