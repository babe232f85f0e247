// A caller's side of an embedded renderer: its framebuffer, and a scene drawn the ordinary way.
#pragma once

#include <array>

#include <glad/gl.h>
#include <glm/mat4x4.hpp>

#include "batten/image.h"
#include "batten/scene/style.h"

namespace batten::test {

struct CanvasFormat {
    glm::ivec2 size{128, 96};
    GLenum color = GL_RGBA8;
    GLenum depth = GL_DEPTH_COMPONENT24;  ///< or GL_NONE
    int samples = 0;
    int drawBuffers = 1;
};

/// It is bound, clear and the whole viewport from construction on, with a depth test as most
/// programs set it. When it dies, the state that the tests change goes back to OpenGL's defaults.
class HostScene {
public:
    explicit HostScene(const CanvasFormat& format = {});
    HostScene(const HostScene&) = delete;
    HostScene& operator=(const HostScene&) = delete;
    ~HostScene();

    static void clear(const Color& color = {0, 0, 0, 0}, float depth = 1);
    /// A triangle strip, through `gl_Position = worldToClip * corner`.
    void drawQuad(const glm::dmat4& worldToClip, const std::array<glm::vec3, 4>& corners,
                  const Color& color) const;

    /// As it is stored, with the opacity multiplied in.
    [[nodiscard]] Image picture(GLuint drawBuffer = 0) const;
    /// Of the pixel that holds a place, which counts from the top left corner. Not with samples.
    [[nodiscard]] float depthAt(const glm::dvec2& place) const;

private:
    CanvasFormat format_;
    GLuint framebuffer_ = 0, program_ = glCreateProgram(), vertexArray_ = 0;
    std::array<GLuint, 3> renderbuffers_{};  ///< depth, then colours
};

}  // namespace batten::test
