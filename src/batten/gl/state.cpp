#include "batten/gl/state.h"

namespace batten::detail::gl {
namespace {

/// Each target, and the query for what is bound to it.
constexpr std::array<std::pair<GLenum, GLenum>, 7> kBufferTargets{
    {{GL_UNIFORM_BUFFER, GL_UNIFORM_BUFFER_BINDING},
     {GL_SHADER_STORAGE_BUFFER, GL_SHADER_STORAGE_BUFFER_BINDING},
     {GL_TRANSFORM_FEEDBACK_BUFFER, GL_TRANSFORM_FEEDBACK_BUFFER_BINDING},
     {GL_DRAW_INDIRECT_BUFFER, GL_DRAW_INDIRECT_BUFFER_BINDING},
     {GL_DISPATCH_INDIRECT_BUFFER, GL_DISPATCH_INDIRECT_BUFFER_BINDING},
     {GL_PIXEL_PACK_BUFFER, GL_PIXEL_PACK_BUFFER_BINDING},
     {GL_QUERY_BUFFER, GL_QUERY_BUFFER_BINDING}}};

/// How pictures are read back, with the values that pack them tightly.
constexpr std::array<std::pair<GLenum, GLint>, 7> kPacking{{{GL_PACK_SWAP_BYTES, GL_FALSE},
                                                            {GL_PACK_ROW_LENGTH, 0},
                                                            {GL_PACK_IMAGE_HEIGHT, 0},
                                                            {GL_PACK_SKIP_ROWS, 0},
                                                            {GL_PACK_SKIP_PIXELS, 0},
                                                            {GL_PACK_SKIP_IMAGES, 0},
                                                            {GL_PACK_ALIGNMENT, 4}}};

bool isCompatibilityProfile() {
    return (integer(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT) != 0;
}

/// The capabilities that every pass starts without.
std::vector<GLenum> unwantedCapabilities() {
    std::vector<GLenum> names{GL_COLOR_LOGIC_OP,
                              GL_CULL_FACE,
                              GL_DEPTH_CLAMP,
                              GL_DEPTH_TEST,
                              GL_DITHER,
                              GL_FRAMEBUFFER_SRGB,
                              GL_LINE_SMOOTH,
                              GL_MULTISAMPLE,
                              GL_POLYGON_SMOOTH,
                              GL_PRIMITIVE_RESTART,
                              GL_RASTERIZER_DISCARD,
                              GL_SAMPLE_ALPHA_TO_COVERAGE,
                              GL_SAMPLE_ALPHA_TO_ONE,
                              GL_SAMPLE_COVERAGE,
                              GL_SAMPLE_MASK,
                              GL_SAMPLE_SHADING,
                              GL_STENCIL_TEST};
    for (GLint plane = integer(GL_MAX_CLIP_DISTANCES); plane-- > 0;) {
        names.push_back(GL_CLIP_DISTANCE0 + static_cast<GLenum>(plane));
    }
    if (isCompatibilityProfile()) {
        constexpr GLenum kAlphaTest = 0x0BC0;
        constexpr GLenum kLineStipple = 0x0B24;
        constexpr GLenum kPolygonStipple = 0x0B42;
        names.insert(names.end(), {kAlphaTest, kLineStipple, kPolygonStipple});
    }
    return names;
}

GLint integerAt(GLenum name, GLuint index) {
    GLint value = 0;
    glGetIntegeri_v(name, index, &value);
    return value;
}

/// OpenGL reports names and enumerants as signed integers, and takes them back as unsigned ones.
GLuint asName(GLint value) {
    return static_cast<GLuint>(value);
}

}  // namespace

GLint integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

void resetState(const glm::ivec2& size) {
    for (const GLenum capability : unwantedCapabilities()) {
        glDisable(capability);
    }
    glDisablei(GL_SCISSOR_TEST, 0);
    glViewportIndexedf(0, 0, 0, static_cast<GLfloat>(size.x), static_cast<GLfloat>(size.y));
    glDepthRangeIndexed(0, 0, 1);
    glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glLineWidth(1);
    glProvokingVertex(GL_LAST_VERTEX_CONVENTION);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glBindSamplers(0, kTextureUnits, nullptr);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glBindBuffer(GL_QUERY_BUFFER, 0);
    for (const auto& [name, value] : kPacking) {
        glPixelStorei(name, value);
    }
}

void blendOver() {
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

StateGuard::StateGuard() = default;

StateGuard::~StateGuard() {
    bindings_.restore();
    textures_.restore();
    rasteriser_.restore();
    output_.restore();
}

StateGuard::Bindings::Bindings()
    : program(integer(GL_CURRENT_PROGRAM)),
      vertexArray(integer(GL_VERTEX_ARRAY_BINDING)),
      drawFramebuffer(integer(GL_DRAW_FRAMEBUFFER_BINDING)),
      feedback(integer(GL_TRANSFORM_FEEDBACK_BINDING)) {
    for (const auto& [target, query] : kBufferTargets) {
        buffers.emplace_back(target, integer(query));
    }
    const auto save = [this](GLenum target, GLuint index, const std::array<GLenum, 3>& queries) {
        Range range{target, index, integerAt(queries[0], index)};
        glGetInteger64i_v(queries[1], index, &range.start);
        glGetInteger64i_v(queries[2], index, &range.size);
        ranges.push_back(range);
    };
    for (GLuint index = 0; index < kUniformBindings; ++index) {
        save(GL_UNIFORM_BUFFER, index,
             {GL_UNIFORM_BUFFER_BINDING, GL_UNIFORM_BUFFER_START, GL_UNIFORM_BUFFER_SIZE});
    }
    for (GLuint index = 0; index < kStorageBindings; ++index) {
        save(GL_SHADER_STORAGE_BUFFER, index,
             {GL_SHADER_STORAGE_BUFFER_BINDING, GL_SHADER_STORAGE_BUFFER_START,
              GL_SHADER_STORAGE_BUFFER_SIZE});
    }
}

void StateGuard::Bindings::restore() const {
    // A program that was deleted while it was current is gone for good once another has been used.
    glUseProgram(glIsProgram(asName(program)) == GL_TRUE ? asName(program) : 0);
    glBindVertexArray(asName(vertexArray));
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, asName(drawFramebuffer));
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, asName(feedback));
    for (const Range& range : ranges) {
        if (range.buffer != 0 && range.size > 0) {
            glBindBufferRange(range.target, range.index, asName(range.buffer), range.start,
                              range.size);
        } else {
            glBindBufferBase(range.target, range.index, asName(range.buffer));
        }
    }
    for (const auto& [target, buffer] : buffers) {  // after the ranges, which bind these too
        glBindBuffer(target, asName(buffer));
    }
}

StateGuard::Textures::Textures() : active(integer(GL_ACTIVE_TEXTURE)) {
    for (GLuint i = 0; i < kTextureUnits; ++i) {
        glActiveTexture(GL_TEXTURE0 + i);
        units.at(i) = {integer(GL_TEXTURE_BINDING_2D), integer(GL_TEXTURE_BINDING_BUFFER),
                       integer(GL_SAMPLER_BINDING)};
    }
    for (GLuint i = 0; i < kImageUnits; ++i) {
        images.at(i) = {
            integerAt(GL_IMAGE_BINDING_NAME, i),    integerAt(GL_IMAGE_BINDING_LEVEL, i),
            integerAt(GL_IMAGE_BINDING_LAYERED, i), integerAt(GL_IMAGE_BINDING_LAYER, i),
            integerAt(GL_IMAGE_BINDING_ACCESS, i),  integerAt(GL_IMAGE_BINDING_FORMAT, i)};
    }
}

void StateGuard::Textures::restore() const {
    for (GLuint i = 0; i < kTextureUnits; ++i) {
        // Not glBindTextureUnit, which given no texture clears every target of the unit.
        glActiveTexture(GL_TEXTURE0 + i);
        glBindTexture(GL_TEXTURE_2D, asName(units.at(i).flat));
        glBindTexture(GL_TEXTURE_BUFFER, asName(units.at(i).buffer));
        glBindSampler(i, asName(units.at(i).sampler));
    }
    glActiveTexture(asName(active));
    for (GLuint i = 0; i < kImageUnits; ++i) {
        const Image& image = images.at(i);
        glBindImageTexture(i, asName(image.name), image.level,
                           image.layered != 0 ? GL_TRUE : GL_FALSE, image.layer,
                           asName(image.access), asName(image.format));
    }
}

StateGuard::Rasteriser::Rasteriser()
    : scissors(glIsEnabledi(GL_SCISSOR_TEST, 0) == GL_TRUE),
      clipOrigin(integer(GL_CLIP_ORIGIN)),
      clipDepth(integer(GL_CLIP_DEPTH_MODE)),
      provokingVertex(integer(GL_PROVOKING_VERTEX)),
      patchVertices(integer(GL_PATCH_VERTICES)) {
    for (const GLenum capability : unwantedCapabilities()) {
        switches.emplace_back(capability, glIsEnabled(capability) == GL_TRUE);
    }
    glGetFloati_v(GL_VIEWPORT, 0, viewport.data());
    glGetIntegeri_v(GL_SCISSOR_BOX, 0, scissorBox.data());
    glGetDoublei_v(GL_DEPTH_RANGE, 0, depthRange.data());
    glGetIntegerv(GL_POLYGON_MODE, polygonModes.data());
    glGetFloatv(GL_LINE_WIDTH, &lineWidth);
}

void StateGuard::Rasteriser::restore() const {
    for (const auto& [capability, enabled] : switches) {
        (enabled ? glEnable : glDisable)(capability);
    }
    glViewportIndexedfv(0, viewport.data());
    glScissorIndexedv(0, scissorBox.data());
    (scissors ? glEnablei : glDisablei)(GL_SCISSOR_TEST, 0);
    glDepthRangeIndexed(0, depthRange[0], depthRange[1]);
    glPolygonMode(GL_FRONT_AND_BACK, asName(polygonModes[0]));
    if (isCompatibilityProfile()) {  // only there can the two faces differ
        glPolygonMode(GL_BACK, asName(polygonModes[1]));
    }
    glLineWidth(lineWidth);
    glClipControl(asName(clipOrigin), asName(clipDepth));
    glProvokingVertex(asName(provokingVertex));
    glPatchParameteri(GL_PATCH_VERTICES, patchVertices);
}

StateGuard::Output::Output()
    : depthFunction(integer(GL_DEPTH_FUNC)), depthMask(integer(GL_DEPTH_WRITEMASK)) {
    const GLuint count = asName(integer(GL_MAX_DRAW_BUFFERS));
    for (GLuint i = 0; i < count; ++i) {
        DrawBuffer buffer{
            .blends = glIsEnabledi(GL_BLEND, i) == GL_TRUE,
            .equations = {integerAt(GL_BLEND_EQUATION_RGB, i),
                          integerAt(GL_BLEND_EQUATION_ALPHA, i)},
            .factors = {integerAt(GL_BLEND_SRC_RGB, i), integerAt(GL_BLEND_DST_RGB, i),
                        integerAt(GL_BLEND_SRC_ALPHA, i), integerAt(GL_BLEND_DST_ALPHA, i)},
            .mask = {}};
        glGetBooleani_v(GL_COLOR_WRITEMASK, i, buffer.mask.data());
        drawBuffers.push_back(buffer);
    }
    for (const auto& [name, tight] : kPacking) {
        packing.emplace_back(name, integer(name));
    }
}

void StateGuard::Output::restore() const {
    for (GLuint i = 0; i < drawBuffers.size(); ++i) {
        const auto& [blends, equations, factors, mask] = drawBuffers[i];
        (blends ? glEnablei : glDisablei)(GL_BLEND, i);
        if (equations[0] == equations[1]) {  // the advanced equations have no separate form
            glBlendEquationi(i, asName(equations[0]));
        } else {
            glBlendEquationSeparatei(i, asName(equations[0]), asName(equations[1]));
        }
        glBlendFuncSeparatei(i, asName(factors[0]), asName(factors[1]), asName(factors[2]),
                             asName(factors[3]));
        glColorMaski(i, mask[0], mask[1], mask[2], mask[3]);
    }
    glDepthFunc(asName(depthFunction));
    glDepthMask(depthMask != 0 ? GL_TRUE : GL_FALSE);
    for (const auto& [name, value] : packing) {
        glPixelStorei(name, value);
    }
}

}  // namespace batten::detail::gl
