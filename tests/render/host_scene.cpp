#include "render/host_scene.h"

#include <utility>
#include <vector>

#include <glm/gtc/type_ptr.hpp>

namespace batten::test {
namespace {

constexpr const char* kQuadVertex = R"(#version 450 core
layout(location = 0) uniform vec4 corners[4];
void main() { gl_Position = corners[gl_VertexID]; })";

constexpr const char* kQuadFragment = R"(#version 450 core
layout(location = 4) uniform vec4 paint;
out vec4 color;
void main() { color = paint; })";

glm::vec4 asFloats(const Color& color) {
    return glm::vec4(color.r, color.g, color.b, color.a) / 255.0F;
}

}  // namespace

HostScene::HostScene(const CanvasFormat& format) : format_(format) {
    glCreateFramebuffers(1, &framebuffer_);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    glCreateRenderbuffers(renderbuffers_.size(), renderbuffers_.data());
    const auto attach = [&](GLuint renderbuffer, GLenum storage, GLenum attachment) {
        glNamedRenderbufferStorageMultisample(renderbuffer, format.samples, storage, format.size.x,
                                              format.size.y);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
    };
    if (format.depth != GL_NONE) {
        const bool stencil =
            format.depth == GL_DEPTH24_STENCIL8 || format.depth == GL_DEPTH32F_STENCIL8;
        attach(renderbuffers_[0], format.depth,
               stencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT);
    }
    constexpr std::array<GLenum, 2> kColors{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
    for (std::size_t i = 0; std::cmp_less(i, format.drawBuffers); ++i) {
        attach(renderbuffers_.at(i + 1), format.color, kColors.at(i));
    }
    glDrawBuffers(format.drawBuffers, kColors.data());

    for (const auto& [stage, text] :
         {std::pair(GL_VERTEX_SHADER, kQuadVertex), {GL_FRAGMENT_SHADER, kQuadFragment}}) {
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(program_, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program_);
    glCreateVertexArrays(1, &vertexArray_);

    glViewport(0, 0, format.size.x, format.size.y);
    glEnable(GL_MULTISAMPLE);
    glDisable(GL_BLEND);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LESS);
    clear();
}

HostScene::~HostScene() {
    glDisable(GL_DEPTH_TEST);
    glDisable(GL_SCISSOR_TEST);
    glDepthFunc(GL_LESS);
    glDepthMask(GL_TRUE);
    glDepthRange(0, 1);
    glClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    glUseProgram(0);
    glDeleteProgram(program_);
    glDeleteVertexArrays(1, &vertexArray_);
    glDeleteRenderbuffers(renderbuffers_.size(), renderbuffers_.data());
    glDeleteFramebuffers(1, &framebuffer_);
}

void HostScene::clear(const Color& color, float depth) {
    const glm::vec4 floats = asFloats(color);
    glClearColor(floats.r, floats.g, floats.b, floats.a);
    glClearDepthf(depth);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void HostScene::drawQuad(const glm::dmat4& worldToClip, const std::array<glm::vec3, 4>& corners,
                         const Color& color) const {
    glUseProgram(program_);
    glBindVertexArray(vertexArray_);
    for (GLint location = 0; const glm::vec3& corner : corners) {
        glUniform4fv(location++, 1, glm::value_ptr(glm::vec4(worldToClip * glm::dvec4(corner, 1))));
    }
    glUniform4fv(4, 1, glm::value_ptr(asFloats(color)));
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

Image HostScene::picture(GLuint drawBuffer) const {
    const auto [width, height] = std::pair(format_.size.x, format_.size.y);
    GLuint resolved = 0;
    GLuint texture = 0;
    glCreateFramebuffers(1, &resolved);
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 1, format_.color, width, height);
    glNamedFramebufferTexture(resolved, GL_COLOR_ATTACHMENT0, texture, 0);
    glNamedFramebufferReadBuffer(framebuffer_, GL_COLOR_ATTACHMENT0 + drawBuffer);
    glBlitNamedFramebuffer(framebuffer_, resolved, 0, 0, width, height, 0, 0, width, height,
                           GL_COLOR_BUFFER_BIT, GL_NEAREST);
    const std::size_t rowBytes = 4 * static_cast<std::size_t>(width);
    Image image{width, height, std::vector<std::uint8_t>(rowBytes * height)};
    for (int row = 0; row < height; ++row) {
        glGetTextureSubImage(texture, 0, 0, height - 1 - row, 0, width, 1, 1, GL_RGBA,
                             GL_UNSIGNED_BYTE, 4 * width, &image.rgba[rowBytes * row]);
    }
    glDeleteTextures(1, &texture);
    glDeleteFramebuffers(1, &resolved);
    return image;
}

float HostScene::depthAt(const glm::dvec2& place) const {
    const glm::ivec2 pixel(place);
    float depth = -1;
    glReadPixels(pixel.x, format_.size.y - 1 - pixel.y, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, &depth);
    return depth;
}

}  // namespace batten::test
