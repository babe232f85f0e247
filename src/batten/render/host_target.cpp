#include "batten/render/host_target.h"

#include <array>
#include <cmath>

#include <fmt/core.h>
#include <glm/gtc/type_ptr.hpp>

#include "batten/error.h"
#include "batten/gl/state.h"

namespace batten::detail {
namespace {

/// As in host.glsl.
constexpr GLuint kHostDepthUnit = 16;
constexpr GLuint kNearestUnit = 3;
static_assert(kHostDepthUnit < gl::kTextureUnits && kNearestUnit < gl::kImageUnits);

/// Of the bound framebuffer; 0 if nothing is attached there.
GLint attachmentProperty(GLenum attachment, GLenum property) {
    GLint value = GL_NONE;
    glGetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, attachment,
                                          GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, &value);
    if (value != GL_NONE) {
        glGetFramebufferAttachmentParameteriv(GL_DRAW_FRAMEBUFFER, attachment, property, &value);
    }
    return value;
}

/// A blit copies depth only between buffers of one format.
void readDepthFormat(Host& host) {
    const bool window = host.framebuffer == 0;
    const GLenum depth = window ? GL_DEPTH : GL_DEPTH_ATTACHMENT;
    const GLint bits = attachmentProperty(depth, GL_FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE);
    if (bits == 0) {
        return;
    }
    const bool stencil =
        attachmentProperty(window ? GL_STENCIL : depth, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE) > 0;
    if (attachmentProperty(depth, GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT) {
        host.depthFormat = stencil ? GL_DEPTH32F_STENCIL8 : GL_DEPTH_COMPONENT32F;
        return;
    }
    host.depthStep = std::ldexp(1.0, -bits);
    if (bits == 24) {
        host.depthFormat = stencil ? GL_DEPTH24_STENCIL8 : GL_DEPTH_COMPONENT24;
    } else {
        host.depthFormat = bits < 24 ? GL_DEPTH_COMPONENT16 : GL_DEPTH_COMPONENT32;
    }
}

}  // namespace

Host Host::current() {
    if (const GLenum status = glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER);
        status != GL_FRAMEBUFFER_COMPLETE) {
        throw Error(
            fmt::format("no complete framebuffer is bound to draw into (status {:#x})", status));
    }
    std::array<GLint, 4> viewport{};
    glGetIntegerv(GL_VIEWPORT, viewport.data());
    const GLint function = gl::integer(GL_DEPTH_FUNC);
    Host host{.framebuffer = static_cast<GLuint>(gl::integer(GL_DRAW_FRAMEBUFFER_BINDING)),
              .origin = {viewport[0], viewport[1]},
              .size = {viewport[2], viewport[3]},
              .scissors = glIsEnabled(GL_SCISSOR_TEST) == GL_TRUE,
              .zeroToOne = gl::integer(GL_CLIP_DEPTH_MODE) == GL_ZERO_TO_ONE,
              .yDown = gl::integer(GL_CLIP_ORIGIN) == GL_UPPER_LEFT,
              .greaterWins = function == GL_GREATER || function == GL_GEQUAL};
    glGetDoublev(GL_DEPTH_RANGE, glm::value_ptr(host.depthRange));
    readDepthFormat(host);
    if (host.depthFormat != GL_NONE && glIsEnabled(GL_DEPTH_TEST) == GL_TRUE) {
        host.testsDepth = function != GL_ALWAYS;
        host.writesDepth = gl::integer(GL_DEPTH_WRITEMASK) == GL_TRUE;
    }
    return host;
}

ClipConvention Host::convention() const {
    return {zeroToOne, yDown, greaterWins != (depthRange.x > depthRange.y)};
}

void HostTarget::draw(const Host& host, Programs& programs,
                      const std::function<void()>& drawCurves) {
    gl::resetState(host.size);
    if (curves_.size() != host.size) {
        curves_ = gl::Texture("curves for the host", GL_RGBA8, host.size);
        curvesTarget_ = gl::Framebuffer({&curves_});
    }
    if (host.testsDepth) {
        copyDepth(host);
    }
    if (host.writesDepth) {
        if (nearest_.size() != host.size) {
            nearest_ = gl::Texture("nearest curve", GL_R32UI, host.size);
        }
        nearest_.fill(0);
        nearest_.bindImage(kNearestUnit, GL_R32UI);
    }
    {
        const gl::ScopedTarget target(curvesTarget_);
        glClearBufferfv(GL_COLOR, 0, std::array<GLfloat, 4>{}.data());
        drawCurves();
    }
    blendInto(host, programs);
}

void HostTarget::copyDepth(const Host& host) {
    if (hostDepth_.size() != host.size || hostDepth_.format() != host.depthFormat) {
        hostDepth_ = gl::Texture("the host's depth", host.depthFormat, host.size);
        depthTarget_ = gl::Framebuffer({}, &hostDepth_);
    }
    const glm::ivec2 end = host.origin + host.size;
    glBlitNamedFramebuffer(host.framebuffer, depthTarget_.name(), host.origin.x, host.origin.y,
                           end.x, end.y, 0, 0, host.size.x, host.size.y, GL_DEPTH_BUFFER_BIT,
                           GL_NEAREST);
    glBindTextureUnit(kHostDepthUnit, hostDepth_.name());
}

void HostTarget::blendInto(const Host& host, Programs& programs) const {
    const glm::vec4 viewport(host.origin, host.size);
    glViewportIndexedfv(0, glm::value_ptr(viewport));
    if (host.scissors) {
        glEnablei(GL_SCISSOR_TEST, 0);
    }
    // The shader has one output. A host's other draw buffers would get undefined values.
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glColorMaski(0, GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    gl::blendOver();
    glBindTextureUnit(0, curves_.name());
    programs.use({"fullscreen.vert", "host_color.frag"}, {});
    glUniform2i(0, host.origin.x, host.origin.y);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    if (!host.writesDepth) {
        return;
    }

    glColorMaski(0, GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glEnable(GL_DEPTH_TEST);
    const GLenum nearer = host.greaterWins ? GL_GREATER : GL_LESS;
    glDepthFunc(host.testsDepth ? nearer : GL_ALWAYS);  // the copy held one sample of each pixel
    glDepthMask(GL_TRUE);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    glBindTextureUnit(0, nearest_.name());
    programs.use({"fullscreen.vert", "host_depth.frag"}, {});
    glUniform2i(0, host.origin.x, host.origin.y);
    glUniform1i(1, host.greaterWins ? 1 : 0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace batten::detail
