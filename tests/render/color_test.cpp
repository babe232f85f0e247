// Colours along curves, and what lies over what.
#include <algorithm>
#include <cmath>
#include <functional>

#include "batten/spline/evaluate.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

Color toColor(const glm::dvec3& rgb) {
    const glm::u8vec3 rounded(glm::round(rgb));
    return {rounded.r, rounded.g, rounded.b};
}

/// Matplotlib's viridis, at thirty-seconds.
Color viridis(double value) {
    const std::vector<glm::dvec3> stops{
        {68, 1, 84},    {71, 13, 96},   {72, 24, 106},  {72, 35, 116},  {71, 45, 123},
        {69, 54, 129},  {66, 64, 134},  {63, 73, 137},  {59, 82, 139},  {55, 90, 141},
        {51, 99, 141},  {47, 106, 142}, {44, 114, 142}, {41, 122, 142}, {38, 129, 142},
        {35, 137, 142}, {33, 144, 140}, {31, 152, 139}, {31, 159, 136}, {33, 166, 133},
        {40, 174, 128}, {49, 181, 123}, {62, 188, 116}, {76, 194, 108}, {93, 201, 99},
        {110, 206, 88}, {130, 211, 76}, {150, 216, 63}, {171, 220, 50}, {192, 223, 36},
        {213, 226, 26}, {234, 229, 26}, {253, 231, 37}};
    return toColor(evaluate(Curve{.degree = 1, .points = stops}, 32 * std::clamp(value, 0.0, 1.0)));
}

class Colors : public BackendTest {
public:
    void expectAlong(const Scene& scene, int levels, const std::function<Color(double)>& expected,
                     const Camera& camera = kAbove) {
        const Image image = renderer().render(scene, camera, options);
        const Lens lens(camera, options.size);
        const std::vector<Chord> chords = trace(scene.worldCurve(0), lens);
        int compared = 0;
        for (const Chord& chord : chords) {
            const glm::dvec2 pixel = glm::floor(chord.start.pixel) + 0.5;
            if (pixel == glm::clamp(pixel, glm::dvec2(0), lens.size())) {
                const double u = nearestOn(chords, pixel).sample.u;
                ASSERT_LE(difference(colorAt(image, pixel), expected(u)), levels) << "at " << u;
                ++compared;
            }
        }
        EXPECT_GT(compared, 50);
    }

    [[nodiscard]] double curvatureAt(double u) const {
        const std::vector<glm::dvec3> at = derivatives(wave, u, 2);
        return glm::cross(at[1], at[2]).z / std::pow(glm::length(at[1]), 3);
    }

    const Curve wave{
        .points = {{-1.4, -0.5, 0}, {-1, 0.9, 0}, {0, 0.6, 0}, {0.4, -1, 0}, {1.4, 0.3, 0}},
        .weights = {1, 1.5, 0.8, 1, 1.2},
        .knots = {2, 2, 2, 2, 3, 6, 6, 6, 6}};
    const Scene stroke = sceneOf(wave, {.width = 6});
};

TEST_P(Colors, ColoursAtPointsBlendByTheCurvesBasis) {
    const std::vector<Color> colors{kRed, {0, 255, 0}, kBlue, kWhite, {40, 0, 0}};
    Curve uniform = wave;
    uniform.weights.clear();
    uniform.knots.clear();
    uniform.knotStyle = KnotStyle::Uniform;
    for (const Curve& curve : {wave, uniform}) {
        Curve blend = curve;
        std::ranges::transform(colors, blend.points.begin(),
                               [](const Color& c) { return glm::dvec3(c.r, c.g, c.b); });
        const glm::dvec3 target = evaluate(curve, 3.5);
        for (const Camera& camera :
             {kAbove,
              Camera{.eye = target + glm::dvec3(0, 0, 1), .target = target, .extent = {0, 0.05}}}) {
            expectAlong(
                sceneOf(curve, {.width = 12}, {.colors = colors}), 4,
                [&](double u) { return toColor(evaluate(blend, u)); }, camera);
        }
    }
}

TEST_P(Colors, OverridesReplaceEachCurvesAndEachPointsOwn) {
    const Scene scene =
        sceneOf(line({-1, 0, 0}, {1, 0, 0}), {.shape = Shape::Tube, .color = kRed},
                {.widths = std::vector{1.0, 1.0}, .colors = std::vector{kRed, kRed}});
    options.style = {.shape = Shape::Stroke, .color = kBlue, .width = 20};
    EXPECT_EQ(colorAt(renderer().render(scene, kAbove, options), {160, 112}), kBlue);
}

TEST_P(Colors, ACurveWithNoColourStandsOutFromAnyBackground) {
    const Scene scene = sceneOf(line({-1, 0, 0}, {1, 0, 0}), {.width = 4});
    EXPECT_GT(colorAt(renderer().render(scene, kAbove, options), {160, 120}).g, 200);
    options.background = kWhite;
    EXPECT_LT(colorAt(renderer().render(scene, kAbove, options), {160, 120}).g, 60);
}

TEST_P(Colors, MapByParameter) {
    options.colorMap.by = ColorBy::Parameter;
    expectAlong(stroke, 10, [](double u) { return viridis((u - 2) / 4); });
}

TEST_P(Colors, MapByLength) {
    const auto lengthTo = [&](double u) {
        double length = 0;
        for (int i = 0; i < 200; ++i) {
            length += glm::distance(evaluate(wave, std::lerp(2, u, i / 200.0)),
                                    evaluate(wave, std::lerp(2, u, (i + 1) / 200.0)));
        }
        return length;
    };
    options.colorMap.by = ColorBy::Length;
    expectAlong(stroke, 10,
                [&, total = lengthTo(6)](double u) { return viridis(lengthTo(u) / total); });
}

TEST_P(Colors, MapBySpeedAndCurvatureAtAnyZoom) {
    const glm::dvec3 target = evaluate(wave, 2.7);
    for (const double extent : {4.0, 0.1, 1e-8}) {
        SCOPED_TRACE(extent);
        const Camera camera{
            .eye = target + glm::dvec3(0, 0, 1), .target = target, .extent = {0, extent}};
        options.colorMap = {.by = ColorBy::Speed, .range = glm::dvec2(0, 8)};
        expectAlong(
            stroke, 10,
            [&](double u) { return viridis(glm::length(derivatives(wave, u, 1)[1]) / 8); }, camera);
        options.colorMap = {.by = ColorBy::Curvature, .range = glm::dvec2(0, 4)};
        expectAlong(
            stroke, 10, [&](double u) { return viridis(std::abs(curvatureAt(u)) / 4); }, camera);
    }
}

TEST_P(Colors, ADivergingMapShowsWhichWayAPlaneCurveTurns) {
    options.colorMap = {.by = ColorBy::Curvature, .palette = Palette::Diverging};
    const Image image = renderer().render(stroke, kAbove, options);
    ASSERT_LT(curvatureAt(2.5) * curvatureAt(5), 0);
    for (const double u : {2.5, 5.0}) {
        const Color color = colorAt(image, Lens(kAbove, options.size).project(evaluate(wave, u)));
        EXPECT_GT(curvatureAt(u) > 0 ? color.r - color.b : color.b - color.r, 30);
    }
}

TEST_P(Colors, MapByDirectionIsInWorldAxes) {
    options.colorMap.by = ColorBy::Direction;
    const auto direction = [&](double u) {
        return toColor(255.0 * glm::abs(glm::normalize(derivatives(wave, u, 1)[1])));
    };
    expectAlong(stroke, 6, direction, kOblique);
    expectAlong(sceneOf(wave, {.width = 6, .dashes = {100, 1}}), 6, direction, kOblique);
}

TEST_P(Colors, AnArrowheadFadesOnlyWhereItIsThinnerThanAPixel) {
    for (const Style& style : {Style{.color = kRed}, Style{.color = kRed, .cap = Cap::Butt},
                               Style{.color = kRed, .dashes = {100, 1}}}) {
        // From no width at x = 60 to 10 pixels at 260, along the middle of row 119.
        const Scene scene =
            sceneOf(line({-1, 0.005, 0}, {1, 0.005, 0}), style, {.widths = std::vector{0.0, 10.0}});
        const Image image = renderer().render(scene, kAbove, options);
        EXPECT_LE(difference(colorAt(image, {69, 119}), toColor({255 * 9.5 / 20, 0, 0})), 3);
        for (int x = 90; x < 250; ++x) {
            ASSERT_LE(difference(colorAt(image, {x, 119}), kRed), 1) << "at " << x;
        }
    }
}

TEST_P(Colors, ARepeatedPointTakesTheDirectionOfItsNeighbour) {
    options.colorMap.by = ColorBy::Direction;
    const Curve hook{.degree = 1,
                     .points = {{-1, 0, 0},
                                {-1, 0, 0},
                                {0, 0, 0},
                                {0, 0, 0},
                                {0.5, 0, 0},
                                {0.5, 0.8, 0},
                                {0.5, 0.8, 0}}};
    const Image image = renderer().render(sceneOf(hook, {.width = 20}), kAbove, options);
    EXPECT_EQ(colorAt(image, {55, 120}), kRed);
    EXPECT_EQ(colorAt(image, {160, 120}), kRed);
    EXPECT_EQ(colorAt(image, {210, 35}), (Color{0, 255, 0}));
}

TEST_P(Colors, TheNearerCurveWinsAndAtOneDepthTheLater) {
    for (const bool antialias : {true, false}) {
        for (const double blueDepth : {-0.1, 0.0, 0.1}) {
            Scene scene = sceneOf(line({-1, 0, 0}, {1, 0, 0}), {.color = kRed, .width = 9});
            scene.add(line({0, -1, blueDepth}, {0, 1, blueDepth}),
                      {.style = {.color = kBlue, .width = 9}});
            scene.add(line({1, 1, -1}, {1, 1, 1}));  // gives the scene depth
            options.antialias = antialias;
            const Image image = renderer().render(scene, kAbove, options);
            EXPECT_EQ(colorAt(image, {160, 120}), blueDepth < 0 ? kRed : kBlue);
            if (antialias) {  // the winner's edge blends with the loser, not with the background
                EXPECT_LE(difference(colorAt(image, blueDepth < 0 ? glm::dvec2(160, 124)
                                                                  : glm::dvec2(164, 120)),
                                     {128, 0, 128}),
                          2);
            }
        }
    }
}

TEST_P(Colors, TranslucentCurvesBlendFromBackToFront) {
    Scene scene =
        sceneOf(line({-1, 0, 0.5}, {1, 0, 0.5}), {.color = Color{255, 0, 0, 128}, .width = 9});
    scene.add(line({0, -1, 0.45}, {0, 1, 0.45}),
              {.style = {.color = Color{0, 0, 255, 128}, .width = 9}});
    scene.add(line({-1, -1, 0}, {1, 1, 0}),
              {.style = {.color = Color{0, 255, 0, 128}, .width = 9}});
    EXPECT_LE(
        difference(colorAt(renderer().render(scene, kAbove, options), {160, 120}), {128, 32, 64}),
        1);
}

TEST_P(Colors, ATranslucentCurveLiesOverItselfByDepth) {
    const Curve loop{.degree = 1, .points = {{0, -1, 0}, {0, 1, 0}, {1, 0, 0.5}, {-1, 0, 0.5}}};
    const Color blue{0, 0, 255, 204};
    const Color red{255, 0, 0, 204};
    const Scene scene = sceneOf(loop, {.width = 9}, {.colors = std::vector{blue, blue, red, red}});
    EXPECT_LE(
        difference(colorAt(renderer().render(scene, kAbove, options), {160, 120}), {204, 0, 41}),
        1);
}

TEST_P(Colors, StrandLightingDependsOnTheTangentAlone) {
    Scene scene;
    for (const glm::dvec3& start : {glm::dvec3(-1, 0, 0), glm::dvec3(0.5, 0, 0)}) {
        scene.add(line(start, start + glm::dvec3(0.4, 0.3, 0)), {.style = {.width = 5}});
    }
    scene.add(line({0, 0, 0}, {-0.4, 0.6, 0.5}), {.style = {.width = 5}});  // towards the light
    options.strandLighting = true;
    const Image image = renderer().render(scene, kAbove, options);
    EXPECT_EQ(colorAt(image, {80, 105}), colorAt(image, {230, 105}));
    EXPECT_GT(colorAt(image, {80, 105}).g, colorAt(image, {140, 90}).g + 60);
}

TEST_P(Colors, AmbientOcclusionDarkensOnlyWhatLiesBehindOtherCurves) {
    Scene scene = sceneOf(line({-1, 0, 0}, {1, 0, 0}), {.color = kWhite, .width = 4});
    for (const double x : {-0.06, 0.06}) {
        scene.add(line({x, -1, 0.5}, {x, 1, 0.5}), {.style = {.color = kWhite, .width = 8}});
    }
    options.ambientOcclusion = true;
    const Image image = renderer().render(scene, kAbove, options);
    EXPECT_LT(colorAt(image, {160, 120}).r, 170);
    EXPECT_EQ(colorAt(image, {100, 120}), kWhite);
    EXPECT_EQ(colorAt(image, {166, 120}), kWhite);
}

TEST_P(Colors, AmbientOcclusionLeavesASmoothSlopeAlone) {
    const Scene scene = sceneOf(line({-3, 0, -2}, {3, 0, 2}), {.color = kWhite, .width = 200});
    options.ambientOcclusion = true;
    const Image image = renderer().render(scene, kAbove, options);
    for (int i = 0; i < 32 * 32; ++i) {
        ASSERT_GE(colorAt(image, {140 + i % 32, 100 + i / 32}).r, 254) << i;
    }
}

BATTEN_FOR_BACKENDS(Colors, allBackends());

}  // namespace
}  // namespace batten::test
