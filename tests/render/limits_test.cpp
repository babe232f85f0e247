// Work that exceeds the driver's limits is split, and the picture stays the same.
#include <glad/gl.h>
#include <gmock/gmock.h>

#include "batten/error.h"
#include "batten/render/engine.h"
#include "support/gl_test.h"
#include "support/minimum_limits.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

class Limits : public BackendTest {
public:
    Scene mixedScene(int curves) {
        Scene scene;
        for (int i = 0; i < curves; ++i) {
            const Color color{static_cast<std::uint8_t>(i * 70), static_cast<std::uint8_t>(i * 30),
                              200, i % 2 == 0 ? std::uint8_t{255} : std::uint8_t{150}};
            scene.add(randomCurve(random, {3, i % 2 == 0 ? Knots::Uniform : Knots::Uneven, false, 1,
                                           3, 30}),
                      {.style = {.color = color, .width = 1.0 + i % 3}});
        }
        return scene;
    }

    Random random{21};
};

TEST_P(Limits, SmallBuffersSplitAFrameIntoPagesAndDraws) {
    detail::Engine cramped({.bufferBytes = 1U << 15U,
                            .framebufferSide = 4096,
                            .bufferTexels = detail::gl::queryLimits().bufferTexels});
    const Scene scene = mixedScene(60);
    const Camera inside{
        .projection = Projection::Perspective, .eye = {0, 0, 0.2}, .nearDistance = 0.1};
    for (const Camera& camera : {kOblique, inside}) {
        const std::vector<Piece> expected = renderer().tessellate(scene, camera, options);
        const std::vector<Piece> found = cramped.tessellate(scene, camera, options);
        EXPECT_TRUE(std::ranges::equal(found, expected, [](const Piece& a, const Piece& b) {
            return a.curve == b.curve && a.start == b.start && a.end == b.end;
        }));
        // Quads take as many draws as the buffers call for, and tiles as many as the regions do.
        for (const auto& [rasterizer, more] :
             {std::pair(Rasterizer::Tiles, 3U), {Rasterizer::Quads, 10U}}) {
            RenderOptions asked = options;
            asked.rasterizer = rasterizer;
            if (options.backend != "raster" || rasterizer == Rasterizer::Tiles) {
                EXPECT_EQ(difference(cramped.render(scene, camera, asked),
                                     renderer().render(scene, camera, asked)),
                          0);
                EXPECT_GT(cramped.stats().drawCalls, more * renderer().stats().drawCalls);
            }
        }
    }
    EXPECT_GT(cramped.stats().oversizedSegments, 128U) << "more loose patches than one batch holds";
}

TEST_P(Limits, MoreSegmentsThanOneDispatchHoldsAreAllDrawn) {
    // At the minimum limits a dispatch holds 8,192.
    const std::size_t segments = hasMinimumLimits() ? 20'000 : 270'000;
    Curve zigzag{.degree = 1};
    for (std::size_t i = 0; i <= segments; ++i) {
        zigzag.points.emplace_back(2.0 * static_cast<double>(i) / static_cast<double>(segments) - 1,
                                   i % 2 == 0 ? 0 : 0.02, 0);
    }
    options.fixedPieces = 1;
    const std::vector<Piece> pieces = renderer().tessellate(sceneOf(zigzag), kAbove, options);
    ASSERT_EQ(pieces.size(), segments);
    for (std::size_t i = 0; i < segments; ++i) {
        ASSERT_NEAR(pieces[i].start.x, 160 + 100 * zigzag.points[i].x, 1e-4);
    }
}

TEST_P(Limits, TilesLeaveNoSeams) {
    detail::Engine cramped({.bufferBytes = 1U << 24U, .framebufferSide = 101});
    Scene scene = mixedScene(4);
    scene.add(randomCurve(random, {.dimensions = 3}),
              {.style = {.shape = Shape::Tube, .width = 25}});
    options.ambientOcclusion = true;
    options.size = {317, 239};
    for (const Camera& camera : {kOblique, Camera{.extent = {0, 0.3}}}) {
        const Image whole = renderer().render(scene, camera, options);
        EXPECT_GT(totalLight(whole), 1000);
        EXPECT_LE(difference(cramped.render(scene, camera, options), whole), 2);
    }
}

TEST_P(Limits, APictureWiderThanTheDriversFramebuffer) {
    options.size = {detail::gl::queryLimits().framebufferSide + 3000, 8};
    const Curve line{.degree = 1, .points = {{-1, 0, 0}, {1, 0, 0}}};
    const Image image = renderer().render(sceneOf(line, {.color = kWhite}),
                                          orthographicCamera({-1, -1}, {1, 1}), options);
    EXPECT_DOUBLE_EQ(totalLight(image), 2.0 * options.size.x);
}

TEST_P(Limits, ATransparentBackgroundKeepsTheColourOfFaintPixels) {
    options.background = {255, 255, 255, 0};
    const Color orange{250, 130, 20};
    const Image image = renderer().render(
        sceneOf(randomCurve(random, {}), {.color = orange, .width = 0.5}), kAbove, options);
    int faint = 0;
    for (std::size_t i = 0; i < image.rgba.size(); i += 4) {
        if (image.rgba[i + 3] > 1) {
            ASSERT_LE(difference({image.rgba[i], image.rgba[i + 1], image.rgba[i + 2]}, orange), 1);
            ++faint;
        }
    }
    EXPECT_GT(faint, 300);
    EXPECT_EQ(colorAt(image, {0, 0}).a, 0);
}

TEST_P(Limits, AnEmptySceneOrViewIsTheBackground) {
    options.background = {10, 20, 30};
    const Camera away{.projection = Projection::Perspective, .eye = {0, 0, 5}, .target = {0, 0, 9}};
    for (const Scene& scene : {Scene(), mixedScene(2)}) {
        EXPECT_TRUE(renderer().tessellate(scene, away, options).empty());
        EXPECT_NEAR(totalLight(renderer().render(scene, away, options)), 320 * 240 * 10 / 255.0,
                    1e-6);
    }
}

BATTEN_FOR_BACKENDS(Limits, allBackends());

using Arguments = GlTest;

TEST_F(Arguments, BadOptionsAreNamed) {
    const auto refuses = [](const RenderOptions& options, const char* words) {
        EXPECT_THAT([&] { (void)renderer().render({}, {}, options); },
                    ThrowsMessage<Error>(HasSubstr(words)));
    };
    refuses({.size = {0, 10}}, "0x10");
    refuses({.size = {10, kMaxPictureSide + 1}}, "each side");
    refuses({.backend = "vulkan"}, "\"vulkan\"; there are auto, tess");
    refuses({.tolerance = 0}, "tolerance");
    refuses({.tolerance = std::nan("")}, "tolerance");
    refuses({.fixedPieces = -1}, "fixed pieces");
    refuses({.style = {.width = -1}}, "width");
    refuses({.colorMap = {.range = glm::dvec2(2)}}, "colour range");
}

}  // namespace
}  // namespace batten::test
