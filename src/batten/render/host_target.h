// Drawing among the things that a caller has drawn. Internal.
#pragma once

#include <cstddef>
#include <functional>

#include "batten/gl/texture.h"
#include "batten/render/programs.h"
#include "batten/tessellate/plan/optics.h"

namespace batten::detail {

/// What the *host*, the caller's framebuffer and state, asks of a draw.
struct Host {
    /// Reads the current context. Throws Error if the bound framebuffer is incomplete.
    [[nodiscard]] static Host current();

    [[nodiscard]] ClipConvention convention() const;

    GLuint framebuffer = 0;
    glm::ivec2 origin{0};  ///< of the viewport
    glm::ivec2 size{0};
    bool scissors = false;
    bool zeroToOne = false;
    bool yDown = false;

    GLenum depthFormat = GL_NONE;
    double depthStep = 0;  ///< between the values that the depth buffer holds; 0 for floats
    glm::dvec2 depthRange{0, 1};
    bool greaterWins = false;
    bool testsDepth = false;
    bool writesDepth = false;
};

/// The passes keep their own depths, and count pixels from a framebuffer's corner. So the curves go
/// to an image of the viewport's size, each fragment tested against a copy of the host's depth
/// (host.glsl), and that image is then blended into the host.
class HostTarget {
public:
    /// Calls `drawCurves` with the image bound, cleared and ready to draw to.
    void draw(const Host& host, Programs& programs, const std::function<void()>& drawCurves);

    [[nodiscard]] std::size_t gpuBytes() const {
        return curves_.bytes() + hostDepth_.bytes() + nearest_.bytes();
    }

private:
    void copyDepth(const Host& host);
    void blendInto(const Host& host, Programs& programs) const;

    gl::Texture curves_, hostDepth_, nearest_;
    gl::Framebuffer curvesTarget_, depthTarget_;
};

}  // namespace batten::detail
