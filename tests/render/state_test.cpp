// The renderer neither depends on the caller's OpenGL state nor changes it, and shares nothing with
// another renderer.
#include <array>
#include <future>
#include <map>
#include <string>
#include <vector>

#include <fmt/core.h>
#include <gmock/gmock.h>
#include <glm/ext/matrix_clip_space.hpp>

#include "batten/error.h"
#include "batten/gl/headless_context.h"
#include "render/host_scene.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

using Values = std::array<GLdouble, 128>;
using Snapshot = std::map<std::string, Values>;

/// Everything that the context will tell, found by asking for every enumerant, so that it does not
/// share a list, or that list's gaps, with the renderer.
class StateReader {
public:
    StateReader() {
        glDisable(GL_DEBUG_OUTPUT);
        for (GLenum name = 1; name <= GL_CLIP_DEPTH_MODE; ++name) {  // the last in OpenGL 4.5
            Values values{};
            glGetDoublev(name, values.data());
            if (glGetError() == GL_NO_ERROR && name != GL_TIMESTAMP) {
                plain_.push_back(name);
            }
            for (GLuint index = 0; index < 20; ++index) {
                glGetDoublei_v(name, index, values.data());
                if (glGetError() != GL_NO_ERROR) {
                    break;
                }
                indexed_.emplace_back(name, index);
            }
        }
        glEnable(GL_DEBUG_OUTPUT);
    }

    [[nodiscard]] Snapshot read() const {
        Snapshot state;
        for (const GLenum name : plain_) {
            glGetDoublev(name, state[fmt::format("{:#x}", name)].data());
        }
        for (const auto& [name, index] : indexed_) {
            glGetDoublei_v(name, index, state[fmt::format("{:#x}[{}]", name, index)].data());
        }
        GLint active = 0;
        glGetIntegerv(GL_ACTIVE_TEXTURE, &active);
        for (GLuint unit = 0; unit < 32; ++unit) {
            glActiveTexture(GL_TEXTURE0 + unit);
            for (const GLenum name : {GL_TEXTURE_BINDING_2D, GL_TEXTURE_BINDING_3D,
                                      GL_TEXTURE_BINDING_BUFFER, GL_SAMPLER_BINDING}) {
                glGetDoublev(name, state[fmt::format("{:#x} of unit {}", name, unit)].data());
            }
        }
        glActiveTexture(active);
        for (GLuint index = 0; index < 8; ++index) {
            state[fmt::format("blend {}", index)][0] = glIsEnabledi(GL_BLEND, index);
            state[fmt::format("scissor {}", index)][0] = glIsEnabledi(GL_SCISSOR_TEST, index);
        }
        return state;
    }

private:
    std::vector<GLenum> plain_;
    std::vector<std::pair<GLenum, GLuint>> indexed_;
};

std::vector<std::string> changesSince(const Snapshot& before, const StateReader& reader) {
    std::vector<std::string> changes;
    for (const auto& [name, values] : reader.read()) {
        if (values != before.at(name)) {
            changes.push_back(fmt::format("{}: {} to {}", name, before.at(name)[0], values[0]));
        }
    }
    return changes;
}

GLuint createdTexture(GLenum target) {
    GLuint texture = 0;
    glCreateTextures(target, 1, &texture);
    return texture;
}

void bindThingsEverywhere() {
    GLuint buffer = 0;
    glCreateBuffers(1, &buffer);
    glNamedBufferData(buffer, 4096, nullptr, GL_STATIC_DRAW);
    for (const GLenum target :
         {GL_UNIFORM_BUFFER, GL_SHADER_STORAGE_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER}) {
        for (GLuint index = 0; index < 4; ++index) {
            glBindBufferRange(target, index, buffer, GLintptr{256} * index, 256);
        }
        glBindBuffer(target, 0);
    }
    for (const GLenum target : {GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_DRAW_INDIRECT_BUFFER,
                                GL_DISPATCH_INDIRECT_BUFFER, GL_PIXEL_PACK_BUFFER,
                                GL_PIXEL_UNPACK_BUFFER, GL_QUERY_BUFFER, GL_TEXTURE_BUFFER}) {
        glBindBuffer(target, buffer);
    }
    GLuint sampler = 0;
    glCreateSamplers(1, &sampler);  // it wants mipmaps, so it would make any texture incomplete
    glSamplerParameteri(sampler, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    for (GLuint unit = 0; unit < 20; ++unit) {
        const GLuint flat = createdTexture(GL_TEXTURE_2D);
        glTextureStorage2D(flat, 2, GL_RGBA8, 4, 4);
        glBindTextureUnit(unit, flat);
        glBindTextureUnit(unit, createdTexture(GL_TEXTURE_3D));
        glBindTextureUnit(unit, createdTexture(GL_TEXTURE_BUFFER));
        glBindSampler(unit, sampler);
        glBindImageTexture(unit % 8, flat, 1, GL_FALSE, 0, GL_WRITE_ONLY, GL_RGBA8);
    }
    glActiveTexture(GL_TEXTURE5);
}

/// All that could spoil a draw, bar the few things that drawInto() is meant to heed.
void setAwkwardState() {
    bindThingsEverywhere();
    for (const GLenum capability :
         {GL_BLEND, GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE7, GL_COLOR_LOGIC_OP, GL_CULL_FACE,
          GL_DEPTH_CLAMP, GL_FRAMEBUFFER_SRGB, GL_LINE_SMOOTH, GL_POLYGON_OFFSET_FILL,
          GL_POLYGON_SMOOTH, GL_PRIMITIVE_RESTART, GL_PRIMITIVE_RESTART_FIXED_INDEX,
          GL_RASTERIZER_DISCARD, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_MASK, GL_SAMPLE_SHADING,
          GL_STENCIL_TEST}) {
        glEnable(capability);
    }
    glDisablei(GL_BLEND, 1);
    glBlendEquationSeparate(GL_FUNC_SUBTRACT, GL_MAX);
    glBlendFuncSeparate(GL_ZERO, GL_DST_COLOR, GL_SRC_ALPHA, GL_ONE);
    glBlendFunci(2, GL_ONE, GL_ONE);
    glColorMask(GL_FALSE, GL_TRUE, GL_FALSE, GL_FALSE);
    glColorMaski(3, GL_TRUE, GL_TRUE, GL_FALSE, GL_TRUE);
    glLogicOp(GL_CLEAR);
    glCullFace(GL_FRONT_AND_BACK);
    glStencilFunc(GL_NEVER, 0, 1);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glPolygonOffset(100, 1e6);
    glLineWidth(3);
    glPrimitiveRestartIndex(1);
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    glPatchParameteri(GL_PATCH_VERTICES, 7);
    glViewportIndexedf(1, 1, 2, 3, 4);
    glScissor(1, 2, 3, 4);
    glEnablei(GL_SCISSOR_TEST, 1);
    for (const GLenum name :
         {GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS, GL_PACK_ALIGNMENT,
          GL_PACK_SWAP_BYTES, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SWAP_BYTES}) {
        glPixelStorei(name, 8);
    }
}

/// Enough of the way back for HostScene::picture().
void makeReadable() {
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glDisable(GL_RASTERIZER_DISCARD);
    for (const GLenum name :
         {GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS, GL_PACK_SWAP_BYTES}) {
        glPixelStorei(name, 0);
    }
}

/// Runs `work` on a thread and a context of its own, which it is then free to spoil.
template <typename Work>
auto inOwnContext(Work work) {
    return std::async(std::launch::async, [work] {
        const HeadlessContext context;
        return work();
    });
}

class SharedContext : public BackendTest {
public:
    SharedContext() { options.size = CanvasFormat().size; }

    static Scene tangle(std::uint64_t seed) {
        Random random(seed);
        Scene scene;
        for (const Color& color : {kRed, kBlue, kWhite}) {
            scene.add(randomCurve(random, {.dimensions = 3}),
                      {.style = {.color = color, .width = 3}});
        }
        return scene;
    }

    const glm::dmat4 view{1};
    const glm::dmat4 projection = glm::ortho(-1.2, 1.2, -1.2, 1.2, -2.0, 2.0);
};

TEST_P(SharedContext, StateIsNeitherHeededNorChanged) {
    const Scene scene = tangle(1);
    const Image whole = renderer().render(scene, kOblique, options);
    const std::size_t pieces = renderer().tessellate(scene, kOblique, options).size();
    Image embedded;
    {
        const HostScene canvas;
        renderer().drawInto(scene, view, projection, options);
        embedded = canvas.picture();
    }
    EXPECT_GT(totalLight(embedded), 100);

    inOwnContext([&] {
        const StateReader reader;
        const HostScene canvas({.depth = GL_DEPTH24_STENCIL8});
        canvas.drawQuad(view, {}, kRed);  // leaves its program and vertex array bound
        setAwkwardState();
        Snapshot before = reader.read();
        EXPECT_GT(before.size(), 800U);
        {
            Renderer guest(HeadlessContext::loader());
            EXPECT_EQ(difference(guest.render(scene, kOblique, options), whole), 0);
            EXPECT_EQ(guest.tessellate(scene, kOblique, options).size(), pieces);
            (void)guest.pick(scene, kOblique, options, {60, 40});
            EXPECT_THROW((void)guest.render(scene, kOblique, {.overlays = {.hull = {{9, 9}}}}),
                         Error);
            guest.drawInto(scene, view, projection, options);
            EXPECT_THAT(changesSince(before, reader), testing::IsEmpty());
            makeReadable();
            EXPECT_EQ(difference(canvas.picture(), embedded), 0);

            setAwkwardState();
            glViewport(5, 6, 7, 8);
            glEnable(GL_SCISSOR_TEST);
            glDepthFunc(GL_NEVER);
            glDepthMask(GL_FALSE);
            glDepthRange(0.9, 0.8);
            glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
            before = reader.read();
            guest.draw(scene, kOblique, options);
        }
        EXPECT_THAT(changesSince(before, reader), testing::IsEmpty());
        makeReadable();
        glDisable(GL_SCISSOR_TEST);
        EXPECT_EQ(difference(canvas.picture(), whole), 0);
        EXPECT_EQ(glGetError(), GL_NO_ERROR);
    }).get();
}

TEST_P(SharedContext, TheCallersPendingErrorIsStillThere) {
    const HostScene canvas;
    glEnable(GL_NONE);
    EXPECT_EQ(takeDriverErrors().size(), 1U);
    renderer().drawInto(tangle(1), view, projection, options);
    EXPECT_EQ(glGetError(), GL_INVALID_ENUM);
    EXPECT_EQ(glGetError(), GL_NO_ERROR);
}

TEST_P(SharedContext, TwoRenderersKeepTheirOwnScenes) {
    const Scene first = tangle(1);
    const Scene second = tangle(2);
    const Image secondAlone = renderer().render(second, kOblique, options);
    const Image firstAlone = renderer().render(first, kOblique, options);
    EXPECT_GT(difference(firstAlone, secondAlone), 200);
    {
        Renderer other(HeadlessContext::loader());
        for (int turn = 0; turn < 2; ++turn) {
            EXPECT_EQ(difference(other.render(second, kOblique, options), secondAlone), 0);
            EXPECT_EQ(difference(renderer().render(first, kOblique, options), firstAlone), 0);
            EXPECT_EQ(renderer().stats().convertedSegments, 0U);
        }
        EXPECT_EQ(other.stats().convertedSegments, 0U);
    }
    EXPECT_EQ(difference(renderer().render(first, kOblique, options), firstAlone), 0);
}

TEST_P(SharedContext, RenderersOnTwoThreadsDrawOneScene) {
    const Scene scene = tangle(3);
    const auto draw = [&] {
        return Renderer(HeadlessContext::loader()).render(scene, kOblique, options);
    };
    std::future<Image> elsewhere = inOwnContext(draw);
    const Image here = renderer().render(scene, kOblique, options);
    EXPECT_GT(totalLight(here), 100);
    EXPECT_EQ(difference(elsewhere.get(), here), 0);
}

BATTEN_FOR_BACKENDS(SharedContext, allBackends());

}  // namespace
}  // namespace batten::test
