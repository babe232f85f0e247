// The tile rasteriser drops nothing, and each curve pays for its own style.
#include <algorithm>
#include <cmath>

#include <gmock/gmock.h>

#include "batten/render/engine.h"
#include "batten/tessellate/plan/batches.h"
#include "batten/tessellate/plan/planner.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

/// For both shapes of tile.
// NOLINTNEXTLINE(misc-multiple-inheritance): it is how GoogleTest gives a fixture a parameter.
class Tiles : public GlTest, public testing::WithParamInterface<bool> {
public:
    [[nodiscard]] Image draw(const Scene& scene, const Camera& camera,
                             const detail::gl::Limits& limits = detail::gl::queryLimits()) const {
        detail::Engine engine(limits);
        engine.tune({.tileGroups = GetParam()});
        return engine.render(scene, camera, options);
    }

    RenderOptions options{.size = {100, 100}, .backend = "raster", .background = {0, 0, 0}};
    /// A unit is a pixel, and y is up.
    Camera inPixels = orthographicCamera({0, 0}, {100, 100});
    Random random{51};
};

TEST_P(Tiles, DropNothingHoweverLongAListIs) {
    // The opaque lines miss the row that is measured, but share its tiles. Among them lie a few
    // that cover it, at depths that put them in every part of the list.
    constexpr int kLines = 30'011;
    constexpr int kApart = 2'500;
    for (const double width : {1.0, 5.0}) {
        Scene scene;
        glm::dvec3 expected(0);
        const auto colorOf = [](int rank) {
            return Color{static_cast<std::uint8_t>(rank / kApart * 20), 0, 200, 60};
        };
        for (int i = 0; i < kLines; ++i) {
            const int rank = i * 7919 % kLines;
            const bool covers = rank % kApart == 0;
            const double y = covers ? 48.5 : 50.5;
            scene.add(
                line({40, y, rank * 0.01}, {44, y, rank * 0.01}),
                {.style = {.color = covers ? colorOf(rank) : kWhite, .width = covers ? width : 1}});
        }
        for (int rank = 0; rank < kLines; rank += kApart) {
            expected = glm::mix(expected, glm::dvec3(colorOf(rank).r, 0, 200), 60 / 255.0);
        }
        const Color found = colorAt(draw(scene, inPixels), {42, 100 - 48.5});
        EXPECT_NEAR(found.r, expected.r, 2) << width;
        EXPECT_EQ(found.g, 0) << width;
        EXPECT_NEAR(found.b, expected.b, 2) << width;
    }
}

TEST_P(Tiles, GiveTheSamePictureInManyRoundsAndRegions) {
    Scene scene;
    for (int i = 0; i < 300; ++i) {
        const Color color{static_cast<std::uint8_t>(i * 70), static_cast<std::uint8_t>(i * 30), 200,
                          40};
        scene.add(randomCurve(random, {.dimensions = 3, .extraPoints = 0}),
                  {.style = {.color = color}});
    }
    options.size = {300, 200};
    detail::gl::Limits cramped = detail::gl::queryLimits();
    cramped.bufferBytes = 1U << 16U;
    const Image whole = draw(scene, kOblique);
    EXPECT_GT(totalLight(whole), 2000);
    EXPECT_LE(difference(draw(scene, kOblique, cramped), whole), 1);
}

TEST_P(Tiles, KeepTheScenesOrderAtOneDepthAcrossStyles) {
    const std::vector<Style> styles{
        {.width = 3}, {.width = 9, .cap = Cap::Butt}, {.width = 3, .dashes = {1000, 1}}};
    for (const double lift : {0.0, 30.0}) {
        for (std::size_t last = 0; last < styles.size(); ++last) {
            Scene scene = sceneOf(line({0, 0, 0}, {5, 5, lift}));
            for (std::size_t i = 0; i <= 9 + last; ++i) {
                const double angle = 0.3 * static_cast<double>(i);
                const glm::dvec3 arm(30 * std::cos(angle), 30 * std::sin(angle), 0);
                Style style = styles[i % styles.size()];
                style.color = i == 9 + last ? kBlue : kRed;
                scene.add(line(glm::dvec3(50.5, 50.5, 0) - arm, glm::dvec3(50.5, 50.5, 0) + arm),
                          {.style = style});
            }
            EXPECT_EQ(colorAt(draw(scene, inPixels), {50, 49}), kBlue) << lift << ", " << last;
        }
    }
}

TEST_P(Tiles, SoftenTheLineWhereTwoTubesCut) {
    // Equal tubes that cross square on meet over the diagonals. Those pass through the centres of
    // pixels, which each tube then has half of.
    const auto tube = [](const Color& color) {
        return Style{.shape = Shape::Tube, .color = color, .width = 40};
    };
    const Scene red = sceneOf(line({0, 50, 0}, {100, 50, 0}), tube(kRed));
    const Scene blue = sceneOf(line({50, 0, 0}, {50, 100, 0}), tube(kBlue));
    Scene both = red;
    both.add(blue);
    const std::array pictures{draw(red, inPixels), draw(blue, inPixels), draw(both, inPixels)};
    for (int x = 56; x < 66; ++x) {
        const auto at = [&](std::size_t picture, int y) {
            return colorAt(pictures.at(picture), {x, y});
        };
        EXPECT_NEAR(at(2, x).r, (at(0, x).r + at(1, x).r) / 2.0, 4) << x;
        EXPECT_NEAR(at(2, x).b, (at(0, x).b + at(1, x).b) / 2.0, 4) << x;
        EXPECT_LE(difference(at(2, x - 2), at(0, x - 2)), 1) << x;
        EXPECT_LE(difference(at(2, x + 2), at(1, x + 2)), 1) << x;
    }
}

TEST_P(Tiles, GiveAFlatDrawingThePictureThatQuadsDo) {
    Scene scene;
    for (int i = 0; i < 36; ++i) {
        Style style{.color = Color{static_cast<std::uint8_t>(i * 70), 200,
                                   static_cast<std::uint8_t>(i * 30),
                                   static_cast<std::uint8_t>(i % 5 == 0 ? 120 : 255)},
                    .width = random.uniform(0.5, i % 7 == 0 ? 9 : 3),
                    .join = std::array{Join::Round, Join::Miter, Join::Bevel}.at(i % 3),
                    .cap = std::array{Cap::Round, Cap::Butt, Cap::Square}.at(i / 3 % 3)};
        if (i >= 18) {
            const double unit = std::exp2(random.uniform(-9, -4));
            style.dashes = {4 * unit, unit, 0.5 * unit, 2 * unit};
        }
        scene.add(randomCurve(random, {.degree = 1 + 2 * (i % 2), .extraPoints = 2}),
                  {.style = style});
    }
    options.size = {320, 240};
    const Image tiled = draw(scene, kAbove);
    options.backend = "compute";
    options.rasterizer = Rasterizer::Quads;
    const Image plain = draw(scene, kAbove);
    int apart = 0;
    for (int i = 0; i < 320 * 240; ++i) {
        const glm::ivec2 pixel(i % 320, i / 320);
        apart += difference(colorAt(tiled, pixel), colorAt(plain, pixel)) > 12 ? 1 : 0;
    }
    EXPECT_GT(totalLight(plain), 5000);
    EXPECT_LE(apart, 20);
}

TEST_P(Tiles, AStrokeThroughAThickTubeShowsOnlyInFrontOfIt) {
    // The tube's near side is at z = 20, which the line reaches at x = 70.
    Scene scene = sceneOf(line({0, 50.5, 0}, {100, 50.5, 0}),
                          {.shape = Shape::Tube, .color = kBlue, .width = 40});
    const Image alone = draw(scene, inPixels);
    scene.add(line({10, 50.5, -40}, {90, 50.5, 40}), {.style = {.color = kRed, .width = 3}});
    const Image both = draw(scene, inPixels);
    for (int x = 12; x < 88; ++x) {
        if (std::abs(x - 70) > 1) {
            EXPECT_LE(difference(colorAt(both, {x, 49}), x > 70 ? kRed : colorAt(alone, {x, 49})),
                      1)
                << x;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Shapes, Tiles, testing::Bool(), [](const auto& instance) {
    return instance.param ? "AWorkGroupATile" : "AnInvocationATile";
});

class OwnStyle : public GlTest {
public:
    OwnStyle() {
        Random random(52);
        for (int i = 0; i < 2000; ++i) {
            scene.add(randomCurve(random, {.knots = Knots::Uniform, .dimensions = 3}));
        }
    }

    [[nodiscard]] std::vector<detail::Batch> batches() const {
        const RenderOptions options{.size = {200, 200}};
        detail::PatchStore store(1U << 24U);
        store.sync(scene, {});
        const detail::View view(kOblique, options, {.size = options.size}, store.worldBox(scene));
        return batchByClass(planView(scene, store, view, {}), false);
    }

    Scene scene;
};

TEST_F(OwnStyle, OneOddCurveLeavesTheOthersBatchesAsTheyWere) {
    const auto texelsOfPlainCubics = [&] {
        std::size_t slots = 0;
        std::size_t texels = 0;
        for (const detail::Batch& batch : batches()) {
            if (batch.demand.traits.maxDegree() == 3 &&
                batch.vertexTexels == detail::kPlainVertexTexels) {
                slots += batch.slotCount;
                texels += batch.slotCount * batch.slotTexels();
            }
        }
        return std::pair(slots, texels);
    };
    const auto before = texelsOfPlainCubics();
    const std::size_t batchesBefore = batches().size();
    EXPECT_EQ(before.first, 2000U * 5);

    Random random(53);
    const Curve cubic = randomCurve(random, {.dimensions = 3});
    const std::vector<glm::dvec3> normals(cubic.points.size(), {0, 0, 1});
    const std::vector<Scene::Insertion> odd{
        {100, cubic, {.style = {.shape = Shape::Ribbon, .width = 30}}, {.normals = normals}},
        {500, cubic, {.style = {.shape = Shape::Tube, .width = 8}}},
        {900, cubic, {.style = {.dashes = {0.1, 0.1}}}}};
    scene.insert(odd);
    scene.add(randomCurve(random, {.degree = 8, .dimensions = 3}));
    EXPECT_EQ(texelsOfPlainCubics(), before);
    EXPECT_EQ(batches().size(), batchesBefore + 4);
}

}  // namespace
}  // namespace batten::test
