#include "batten/gl/texture.h"

#include <vector>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/gl/driver.h"
#include "batten/gl/state.h"

namespace batten::detail::gl {
namespace {

std::size_t imageBytes(GLenum format, const glm::ivec2& size) {
    std::size_t texel = format == GL_RGBA16 || format == GL_DEPTH32F_STENCIL8 ? 8 : 4;
    texel = format == GL_RGBA32F || format == GL_RGBA32UI ? 16 : texel;
    return static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y) * texel;
}

}  // namespace

void allocateStorage(GLuint texture, GLenum format, const glm::ivec2& size, int levels) {
    glTextureStorage2D(texture, levels, format, size.x, size.y);
    GLint allocated = GL_FALSE;
    glGetTextureParameteriv(texture, GL_TEXTURE_IMMUTABLE_FORMAT, &allocated);
    if (allocated == GL_FALSE) {
        throwOutOfMemory(imageBytes(format, size));
    }
}

Texture::Texture(const char* label, GLenum format, const glm::ivec2& size)
    : object_(createTexture(GL_TEXTURE_2D, label)), size_(size), format_(format) {
    const GLuint name = object_.name();
    allocateStorage(name, format, size, 1);
    glTextureParameteri(name, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTextureParameteri(name, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

std::size_t Texture::bytes() const {
    return imageBytes(format_, size_);
}

void Texture::fill(GLuint value) const {
    glMemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);  // shaders may still be writing to it
    GLenum type = format_ == GL_R32F ? GL_FLOAT : GL_UNSIGNED_INT;
    GLenum channels = format_ == GL_R32F ? GL_RED : GL_RED_INTEGER;
    if (format_ == GL_RGBA8) {
        type = GL_UNSIGNED_INT_8_8_8_8_REV;
        channels = GL_RGBA;
    }
    glClearTexImage(name(), 0, channels, type, &value);
}

void Texture::bindImage(GLuint unit, GLenum format) const {
    glBindImageTexture(unit, name(), 0, GL_FALSE, 0, GL_READ_WRITE, format);
}

Framebuffer::Framebuffer(std::initializer_list<const Texture*> colors, const Texture* depth) {
    GLuint name = 0;
    glCreateFramebuffers(1, &name);
    object_ = {name, [](GLuint old) { glDeleteFramebuffers(1, &old); }};
    std::vector<GLenum> attachments;
    for (const Texture* color : colors) {
        attachments.push_back(GL_COLOR_ATTACHMENT0 + static_cast<GLenum>(attachments.size()));
        glNamedFramebufferTexture(name, attachments.back(), color->name(), 0);
    }
    glNamedFramebufferDrawBuffers(name, static_cast<GLsizei>(attachments.size()),
                                  attachments.data());
    if (depth != nullptr) {
        const bool stencil =
            depth->format() == GL_DEPTH24_STENCIL8 || depth->format() == GL_DEPTH32F_STENCIL8;
        glNamedFramebufferTexture(name, stencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT,
                                  depth->name(), 0);
    }
    const GLenum status = glCheckNamedFramebufferStatus(name, GL_DRAW_FRAMEBUFFER);
    if (status != GL_FRAMEBUFFER_COMPLETE) {
        throw Error(fmt::format("the driver refused a framebuffer, with status {:#x}", status));
    }
}

ScopedTarget::ScopedTarget(const Framebuffer& target)
    : previous_(integer(GL_DRAW_FRAMEBUFFER_BINDING)) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, target.name());
}

ScopedTarget::~ScopedTarget() {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, static_cast<GLuint>(previous_));
}

}  // namespace batten::detail::gl
