// Textures, and the framebuffers that draw into them. Internal.
#pragma once

#include <cstddef>
#include <initializer_list>

#include <glm/vec2.hpp>

#include "batten/gl/object.h"

namespace batten::detail::gl {

/// Throws Error if the GPU has no room.
void allocateStorage(GLuint texture, GLenum format, const glm::ivec2& size, int levels);

/// A 2D texture of one level, read without filtering.
class Texture {
public:
    Texture() = default;
    /// The label shows in graphics debuggers.
    Texture(const char* label, GLenum format, const glm::ivec2& size);

    [[nodiscard]] GLuint name() const { return object_.name(); }
    [[nodiscard]] const glm::ivec2& size() const { return size_; }
    [[nodiscard]] GLenum format() const { return format_; }
    [[nodiscard]] std::size_t bytes() const;

    /// Gives every texel these bits. For a GL_R32UI, GL_R32F or GL_RGBA8 texture.
    void fill(GLuint value) const;
    /// `format` may be another of the same size.
    void bindImage(GLuint unit, GLenum format) const;

private:
    Object object_;
    glm::ivec2 size_{0};
    GLenum format_ = GL_NONE;
};

class Framebuffer {
public:
    Framebuffer() = default;
    /// A colour texture that is empty leaves its output unused.
    explicit Framebuffer(std::initializer_list<const Texture*> colors,
                         const Texture* depth = nullptr);

    [[nodiscard]] GLuint name() const { return object_.name(); }

private:
    Object object_;
};

/// Draws into a framebuffer for as long as it lives, then goes back to the one before.
class ScopedTarget {
public:
    explicit ScopedTarget(const Framebuffer& target);
    ScopedTarget(const ScopedTarget&) = delete;
    ScopedTarget& operator=(const ScopedTarget&) = delete;
    ~ScopedTarget();

private:
    GLint previous_ = 0;
};

}  // namespace batten::detail::gl
