// What the specification leaves to a driver, and this one happens to forgive.
#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include <glad/gl.h>
#include <gmock/gmock.h>
#include <glm/ext/matrix_transform.hpp>

#include "batten/error.h"
#include "batten/render/engine.h"
#include "batten/render/shader_files.h"
#include "support/gl_test.h"
#include "support/minimum_limits.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

using Conformance = GlTest;

/// The least that OpenGL 4.5 allows of each limit that the renderer asks for.
constexpr detail::gl::Limits kLeastLimits{
    .bufferBytes = std::size_t{8} * 65536, .framebufferSide = 16384, .bufferTexels = 65536};

/// Of a block's member, in the current program.
GLint offsetOf(GLenum interface, const std::string& name) {
    GLint program = 0;
    glGetIntegerv(GL_CURRENT_PROGRAM, &program);
    const GLuint index = glGetProgramResourceIndex(program, interface, name.c_str());
    constexpr GLenum kOffset = GL_OFFSET;
    GLint offset = -1;
    glGetProgramResourceiv(program, interface, index, 1, &kOffset, 1, nullptr, &offset);
    return offset;
}

TEST_F(Conformance, TheUniformBlockIsLaidOutAsItsStruct) {
    detail::Programs programs;
    programs.use({"evaluate.comp"}, {});
    const detail::FrameBlock block;
    const auto expectAt = [&](const std::string& name, const auto& member) {
        EXPECT_EQ(offsetOf(GL_UNIFORM, name),
                  reinterpret_cast<const char*>(&member) - reinterpret_cast<const char*>(&block))
            << name;
    };
#define BATTEN_EXPECT_AT(member) expectAt("sent." #member, block.member)
    BATTEN_EXPECT_AT(planes);
    BATTEN_EXPECT_AT(viewToWorld);
    expectAt("palette", block.palette);
    BATTEN_EXPECT_AT(hostPlane);
    BATTEN_EXPECT_AT(hostRange);
    BATTEN_EXPECT_AT(focal);
    BATTEN_EXPECT_AT(valueRange);
    BATTEN_EXPECT_AT(meanFocal);
    BATTEN_EXPECT_AT(fixedPieces);
    BATTEN_EXPECT_AT(perspective);
    BATTEN_EXPECT_AT(dotRadius);
    BATTEN_EXPECT_AT(hostWrites);
#undef BATTEN_EXPECT_AT
    glUseProgram(0);
}

TEST_F(Conformance, IndirectCommandsLieWhereTheShadersWriteThem) {
    detail::Programs programs;
    programs.use({"scan.comp"}, {});
    EXPECT_EQ(offsetOf(GL_BUFFER_VARIABLE, "drawCommands[0]"), detail::QuadIndices::commandOf(0));
    EXPECT_EQ(offsetOf(GL_BUFFER_VARIABLE, "blockPieces"),
              detail::QuadIndices::commandOf(detail::QuadIndices::kMaxParts));

    using Commands = detail::TileLists::Commands;
    programs.use({"round.comp"}, {.tiled = true});
    EXPECT_EQ(offsetOf(GL_BUFFER_VARIABLE, "fillCommands"), offsetof(Commands, fill));
    EXPECT_EQ(offsetOf(GL_BUFFER_VARIABLE, "blockCommand"), offsetof(Commands, blocks));
    EXPECT_EQ(offsetOf(GL_BUFFER_VARIABLE, "mergeCommands"), offsetof(Commands, merge));
    EXPECT_EQ(offsetOf(GL_BUFFER_VARIABLE, "tileCommands[0]"), offsetof(Commands, tiles));
    EXPECT_EQ(offsetOf(GL_BUFFER_VARIABLE, "stackCommand"), offsetof(Commands, stack));
    EXPECT_EQ(offsetOf(GL_BUFFER_VARIABLE, "firstBin"), sizeof(Commands));
    glUseProgram(0);
}

TEST_F(Conformance, OnlyFragmentAndComputeShadersUseStorageBlocksOrImages) {
    const auto storage =
        testing::ContainsRegex("layout\\([^)]*\\)[a-z ]* (buffer|uniform [iu]?image)");
    EXPECT_THAT(detail::shaderText("evaluate.comp", {}).text, storage);
    EXPECT_THAT(detail::shaderText("solid.frag", {}).text, storage);
    for (const detail::ShaderFile& file : detail::shaderFiles()) {
        if (!file.name.ends_with(".glsl") && !file.name.ends_with(".frag") &&
            !file.name.ends_with(".comp")) {
            EXPECT_FALSE(testing::Matches(storage)(detail::shaderText(file.name, {}).text))
                << file.name;
        }
    }
}

/// Its isolines come last first, and each runs from its end to its start.
detail::ShaderSources backwardTessellator() {
    std::string text(
        std::ranges::find(detail::shaderFiles(), "isoline.glsl", &detail::ShaderFile::name)->text);
    const std::string forward = "gl_TessCoord.yx";
    text.replace(text.find(forward), forward.size(),
                 "(vec2(1.0 - 1.0 / patchLevels.x, 1.0) - gl_TessCoord.yx)");
    return {{"isoline.glsl", text}};
}

TEST_F(Conformance, TheTessellatorMayChooseItsOrder) {
    detail::Engine backward(detail::gl::queryLimits());
    backward.reloadShaders(backwardTessellator());
    Random random(6);
    const Curve curve = randomCurve(random, {});
    for (const double width : {1.0, 3.0}) {
        const Scene scene = sceneOf(curve, {.color = kWhite, .width = width});
        // With no background the picture has 16 bits, so the order of blending does not round it.
        const RenderOptions options{.size = {160, 120},
                                    .backend = "tess",
                                    .fixedPieces = 150,
                                    .antialias = width > 1,
                                    .background = {0, 0, 0, 0}};
        const std::vector<Piece> pieces = backward.tessellate(scene, kAbove, options);
        ASSERT_EQ(pieces.size(), 150 * CurveView(curve).segmentCount());
        EXPECT_LT(glm::distance(glm::dvec2(pieces[0].start),
                                Lens(kAbove, options.size).project(curve.points[0])),
                  0.01);
        for (std::size_t i = 1; i < pieces.size(); ++i) {
            ASSERT_LT(glm::distance(pieces[i - 1].end, pieces[i].start), 0.001) << i;
        }
        if (options.antialias) {
            EXPECT_LE(difference(backward.render(scene, kAbove, options),
                                 renderer().render(scene, kAbove, options)),
                      2);
        }
    }
}

TEST_F(Conformance, TheRasteriserMakesDoWithTheShortestBufferTextures) {
    detail::Engine least(kLeastLimits);
    Random random(7);
    Scene scene;
    for (int i = 0; i < 10; ++i) {
        scene.add(randomCurve(random, {.dimensions = 3, .extraPoints = 20}),
                  {.style = {.color = i % 2 == 0 ? kRed : kWhite, .width = 2}});
    }
    const RenderOptions options{.size = {300, 200}, .backend = "raster"};
    const Image tiled = least.render(scene, kOblique, options);
    EXPECT_GT(totalLight(tiled), 1000);
    EXPECT_LE(difference(tiled, renderer().render(scene, kOblique, options)), 1);
}

TEST_F(Conformance, GroupsAreAllDrawnOrRefusedWithAReason) {
    constexpr int kGroups = 11'000;
    Scene scene;
    for (int i = 0; i < kGroups; ++i) {
        const auto group = scene.addGroup(glm::translate(glm::dmat4(1), {0, 1.0 * i / kGroups, 0}));
        scene.add(line({-1, 0, 0}, {1, 0, 0}), {.group = group});
    }
    const auto pieces = [&] { return renderer().tessellate(scene, kAbove, {.size = {320, 240}}); };
    if (hasMinimumLimits()) {
        EXPECT_THAT(pieces, testing::ThrowsMessage<Error>(testing::HasSubstr("65536 texels")));
    } else {
        EXPECT_NEAR(pieces().back().end.y, 20, 0.02);
    }
}

}  // namespace
}  // namespace batten::test
