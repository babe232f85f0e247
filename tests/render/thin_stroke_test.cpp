// Thin, opaque strokes, and the choice of a rasteriser.
#include <cmath>

#include <gmock/gmock.h>
#include <glm/ext/matrix_transform.hpp>

#include "batten/error.h"
#include "batten/spline/evaluate.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

using testing::HasSubstr;

class ThinStroke : public BackendTest {
public:
    Image draw(const Scene& scene, const Camera& camera = kAbove) {
        return renderer().render(scene, camera, options);
    }

    Random random{31};
};

TEST_P(ThinStroke, IsTheCurvesOffsetInOneColourOrMany) {
    options.size = {161, 119};
    options.background.a = 0;
    for (const double width : {2.0, 3.0, 4.0}) {
        for (const bool manyColors : {false, true}) {
            const Camera camera{
                .projection = Projection::Perspective, .eye = {0.5, 0.4, 1.4}, .fovDegrees = 60};
            Scene scene;
            std::vector<Chord> chords;
            for (const int degree : {1, 3}) {
                const Curve curve = randomCurve(random, {degree, Knots::Repeated, false, 2, 3});
                scene.add(curve, {.style = {.color = manyColors && degree == 1 ? kRed : kBlue,
                                            .width = width}});
                std::ranges::copy(trace(curve, Lens(camera, options.size)),
                                  std::back_inserter(chords));
            }
            EXPECT_TRUE(showsOutline(draw(scene, camera),
                                     [&](const glm::dvec2& pixel) {
                                         return nearestOn(chords, pixel).distance - width / 2;
                                     }))
                << width << ", " << manyColors;
        }
    }
}

TEST_P(ThinStroke, HasTheSameLightAtEveryAngleAndHoweverItIsCut) {
    for (const double width : {0.3, 1.0, 2.0}) {
        for (const int pieces : {1, 300}) {
            options.fixedPieces = pieces;
            for (int step = 0; step < 9; ++step) {
                const glm::dvec3 end(std::cos(0.37 * step + 0.1), std::sin(0.37 * step + 0.1), 0.3);
                const double light =
                    totalLight(draw(sceneOf(line(-end, end), {.color = kWhite, .width = width})));
                ASSERT_NEAR(light / 200, width, 0.03 * width) << pieces << " pieces, step " << step;
            }
        }
    }
}

TEST_P(ThinStroke, AHairlineIsUnbrokenAndOnePixelWide) {
    options.antialias = false;
    options.background.a = 0;
    for (const int pieces : {0, 200}) {
        options.fixedPieces = pieces;
        for (const int degree : {1, 3}) {
            const Curve curve =
                randomCurve(random, {.degree = degree, .closed = true, .dimensions = 3});
            const std::vector<Chord> chords = trace(curve, Lens(kOblique, options.size));
            const Image image = draw(sceneOf(curve, {.width = 1}), kOblique);
            std::vector<Chord> lit;
            for (int i = 0; i < image.width * image.height; ++i) {
                const glm::dvec2 pixel =
                    glm::dvec2(glm::ivec2(i % image.width, i / image.width)) + 0.5;
                if (colorAt(image, pixel).a > 0) {
                    ASSERT_LE(nearestOn(chords, pixel).distance, 1.25);
                    lit.push_back({{.pixel = pixel}, {.pixel = pixel}});
                }
            }
            for (const Chord& chord : chords) {
                ASSERT_LE(nearestOn(lit, chord.start.pixel).distance, 1.0) << chord.start.u;
            }
        }
    }
}

TEST_P(ThinStroke, AHairlineSmallerThanAPixelStillShows) {
    options.antialias = false;
    for (int trial = 0; trial < 40; ++trial) {
        const glm::dvec3 start = random.point(2);
        const glm::dvec3 end = start + (trial % 2 == 0 ? 0.0 : 0.002) * random.point(2);
        ASSERT_GE(totalLight(draw(sceneOf(line(start, end), {.color = kWhite, .width = 1}))), 1)
            << trial;
    }
}

TEST_P(ThinStroke, TheNearerCurveWinsAndAtOneDepthTheLater) {
    for (const double width : {1.0, 3.0}) {
        options.antialias = width > 1;
        for (const double blueDepth : {-0.01, 0.0, 0.01}) {
            for (const Projection projection :
                 {Projection::Orthographic, Projection::Perspective}) {
                // A picture of odd size has a pixel centre on both axes.
                options.size = {101, 101};
                Scene scene =
                    sceneOf(line({-1, 0, -0.5}, {1, 0, 0.5}), {.color = kRed, .width = width});
                if (blueDepth == 0) {
                    scene = sceneOf(line({-1, 0, 0}, {1, 0, 0}), {.color = kRed, .width = width});
                }
                scene.add(line({0, -1, blueDepth}, {0, 1, blueDepth}),
                          {.style = {.color = kBlue, .width = width}});
                EXPECT_EQ(
                    colorAt(draw(scene, {.projection = projection, .eye = {0, 0, 2}}), {50, 50}),
                    blueDepth < 0 ? kRed : kBlue)
                    << width << ", " << blueDepth;
            }
        }
    }
}

TEST_P(ThinStroke, ADistantCurveTakesNoDepthFromTheRest) {
    for (const double distance : {-5e6, 5e6}) {
        Scene scene = sceneOf(line({-1, 0, 0.001}, {1, 0, 0.001}), {.color = kRed});
        scene.add(line({0, -1, 0}, {0, 1, 0}), {.style = {.color = kBlue}});
        scene.add(line({1, 1, distance}, {0, 1, distance}));
        EXPECT_EQ(colorAt(draw(scene), {160, 120}), kRed);
    }
}

TEST_P(ThinStroke, AnEdgeBlendsWithTheCurveBehindIt) {
    for (const double edgeShift :
         {0.0025, 0.0075}) {  // the edge covers a quarter, or three quarters
        Scene scene = sceneOf(line({edgeShift, -1, 0.3}, {edgeShift, 1, 0.3}), {.color = kBlue});
        scene.add(line({-1, 0, 0}, {1, 0, 0}), {.style = {.color = kRed}});
        const auto blue = static_cast<std::uint8_t>(255 * 100 * edgeShift);
        EXPECT_LE(difference(colorAt(draw(scene), {161, 120}),
                             {static_cast<std::uint8_t>(255 - blue), 0, blue}),
                  2);
    }
}

TEST_P(ThinStroke, ColoursVaryAlongACurveAndItHidesItself) {
    const Curve loop{.degree = 1, .points = {{-1, 0, 0.5}, {1, 0, 0.5}, {0, 1, 0}, {0, -1, 0}}};
    const Image image = draw(
        sceneOf(loop, {.width = 3}, {.colors = std::vector{kRed, Color{0, 255, 0}, kBlue, kBlue}}));
    EXPECT_LE(difference(colorAt(image, {110, 120}), {191, 64, 0}), 2);
    EXPECT_LE(difference(colorAt(image, {160, 120}), {127, 128, 0}), 2);
    EXPECT_EQ(colorAt(image, {160, 170}), kBlue);
}

TEST_P(ThinStroke, OverlaysAreDrawnWithIt) {
    options.overlays.controlPoints = true;
    const Curve arch{.degree = 2, .points = {{-1, 0, 0}, {0, 1, 0}, {1, 0, 0}}};
    const Image image = draw(sceneOf(arch));
    int brightest = 0;
    for (int x = 155; x < 165; ++x) {  // across the mark of the middle point
        brightest = std::max(brightest, difference(colorAt(image, {x, 20}), options.background));
    }
    EXPECT_GT(brightest, 100);
    EXPECT_EQ(renderer().stats().backend, GetParam());
}

BATTEN_FOR_BACKENDS(ThinStroke, allBackends());

class Choice : public GlTest {
public:
    static const FrameStats& statsOf(const Scene& scene, const RenderOptions& options) {
        (void)renderer().render(scene, kAbove, options);
        return renderer().stats();
    }

    Random random{2};
    Curve many = randomCurve(random, {.extraPoints = 400});
};

TEST_F(Choice, EveryBackEndTakesTilesWhereQuadsWouldBlendOutOfOrder) {
    Scene scene = sceneOf(line({-1, 0, 0}, {1, 0, 1}));
    EXPECT_EQ(statsOf(scene, {.size = {500, 500}}).rasterizer, Rasterizer::Quads)
        << "in one colour";
    scene.add(line({0, -1, 0}, {0, 1, 0}), {.style = {.color = kRed}});
    for (const std::string& backend : backendNames()) {
        EXPECT_EQ(statsOf(scene, {.size = {500, 500}, .backend = backend}).rasterizer,
                  Rasterizer::Tiles);
    }
    EXPECT_THAT(statsOf(scene, {.size = {500, 500}}).reason, HasSubstr("order of depth"));
    EXPECT_EQ(statsOf(scene, {.size = {500, 500}, .antialias = false}).rasterizer,
              Rasterizer::Quads);
}

TEST_F(Choice, ARasteriserMayBeAskedFor) {
    for (const Rasterizer asked : {Rasterizer::Quads, Rasterizer::Tiles}) {
        for (const int side : {64, 1000}) {
            const FrameStats& stats = statsOf(
                sceneOf(many), {.size = {side, side}, .backend = "tess", .rasterizer = asked});
            EXPECT_EQ(stats.rasterizer, asked);
            EXPECT_EQ(stats.backend, "tess");
        }
    }
    EXPECT_THAT([&] { statsOf({}, {.backend = "raster", .rasterizer = Rasterizer::Quads}); },
                testing::ThrowsMessage<Error>(HasSubstr("quads")));
}

TEST_F(Choice, AutoKeepsTheOrderOfADrawingWithOneCurveLifted) {
    Scene scene = sceneOf(line({1, 1, 1}, {1, 0, 1}));
    while (scene.size() <= 256) {
        scene.add(line({-1, 0, 0}, {1, 0, 0}),
                  {.style = {.color = scene.size() < 256 ? kRed : kBlue}});
    }
    EXPECT_EQ(colorAt(renderer().render(scene, kAbove, {.size = {64, 64}}), {32, 32}), kBlue);
}

TEST_F(Choice, FollowsWhatIsInViewAndNotTheScenesSize) {
    Scene scene = sceneOf(line({-1, 0, 0}, {1, 0, 0}));
    scene.add(many, {.group = scene.addGroup()});
    for (const double shift : {0.0, 100.0, 0.0}) {
        scene.setTransform(1, glm::translate(glm::dmat4(1), {shift, 0, 0}));
        EXPECT_EQ(statsOf(scene, {.size = {64, 64}}).backend, shift == 0 ? "raster" : "compute");
    }
}

TEST_F(Choice, AutoTakesRasterOnlyForACrowdedPicture) {
    const Scene scene = sceneOf(randomCurve(random, {.extraPoints = 20}));
    EXPECT_EQ(statsOf(scene, {.size = {64, 64}}).backend, "raster");
    EXPECT_EQ(statsOf(scene, {.size = {1000, 1000}}).backend, "compute");
    EXPECT_EQ(statsOf(sceneOf(many), {.size = {64, 64}, .backend = "tess"}).reason, "");
}

}  // namespace
}  // namespace batten::test
