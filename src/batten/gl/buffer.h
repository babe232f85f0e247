// Buffer objects. Internal.
#pragma once

#include <cstddef>
#include <span>

#include "batten/gl/object.h"

namespace batten::detail::gl {

class Buffer {
public:
    /// The label, which must outlive it, shows in graphics debuggers and in errors.
    explicit Buffer(const char* label);

    [[nodiscard]] GLuint name() const { return object_.name(); }
    [[nodiscard]] std::size_t size() const { return size_; }

    /// Makes room for `bytes`. It keeps its storage if that is enough and not far too much, and
    /// otherwise loses its contents. Throws Error if the GPU is out of memory.
    void reserve(std::size_t bytes);

    /// Makes room for `bytes` in a buffer whose need varies from frame to frame: it never shrinks.
    void grow(std::size_t bytes);

    void write(std::size_t offset, std::span<const std::byte> bytes) const;

    /// Replaces the storage, so that the driver need not wait for draws that still read the old.
    void stream(std::span<const std::byte> bytes);

    /// Waits for the GPU.
    void read(std::span<std::byte> bytes) const;

    void bind(GLenum target, GLuint index) const { glBindBufferBase(target, index, name()); }

    /// Binds it to a texture unit, as an array of texels of two or four 32-bit words. Throws Error
    /// if it is too long for the driver.
    void bindTexels(GLuint unit, GLenum format) const;
    /// The same for an image unit. Both have one view of it, so the formats must agree.
    void bindImage(GLuint unit, GLenum format) const;

    void fillWithZeros(std::size_t offset, std::size_t bytes) const;

private:
    void allocate(std::size_t bytes, const void* data, GLenum usage);
    void viewAsTexels(GLenum format) const;

    const char* label_;
    Object object_;
    Object texture_;
    std::size_t size_ = 0;
};

}  // namespace batten::detail::gl
