#include "batten/gl/buffer.h"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/gl/driver.h"

namespace batten::detail::gl {
namespace {

std::size_t texelBytes(GLenum format) {
    return format == GL_RG32UI ? 8 : 16;
}

}  // namespace

Buffer::Buffer(const char* label)
    : label_(label), texture_(createTexture(GL_TEXTURE_BUFFER, label)) {
    GLuint name = 0;
    glCreateBuffers(1, &name);
    object_ = {name, [](GLuint old) { glDeleteBuffers(1, &old); }};
    glObjectLabel(GL_BUFFER, name, -1, label);
}

void Buffer::reserve(std::size_t bytes) {
    if (bytes > size_ || bytes < size_ / 4) {
        allocate(bytes, nullptr, GL_DYNAMIC_DRAW);
    }
}

void Buffer::grow(std::size_t bytes) {
    reserve(std::max(bytes, size_));
}

void Buffer::write(std::size_t offset, std::span<const std::byte> bytes) const {
    glNamedBufferSubData(name(), static_cast<GLintptr>(offset),
                         static_cast<GLsizeiptr>(bytes.size()), bytes.data());
}

void Buffer::stream(std::span<const std::byte> bytes) {
    allocate(bytes.size(), bytes.data(), GL_STREAM_DRAW);
}

void Buffer::allocate(std::size_t bytes, const void* data, GLenum usage) {
    // A small buffer goes unchecked, as a question stalls a driver that has a thread of its own.
    constexpr std::size_t kCheckedBytes = 1U << 20U;
    size_ = 0;
    auto allocated = static_cast<GLint64>(bytes);
    glNamedBufferData(name(), allocated, data, usage);
    if (bytes >= kCheckedBytes) {
        glGetNamedBufferParameteri64v(name(), GL_BUFFER_SIZE, &allocated);
    }
    if (std::cmp_not_equal(allocated, bytes)) {
        throwOutOfMemory(bytes);
    }
    size_ = bytes;
}

void Buffer::viewAsTexels(GLenum format) const {
    constexpr std::size_t kGuaranteedTexels = 65536;
    const std::size_t texels = size_ / texelBytes(format);
    // A driver would silently cut off the rest.
    if (texels > kGuaranteedTexels && texels > queryLimits().bufferTexels) {
        throw Error(fmt::format("the driver's buffer textures hold {} texels, and the {} need {}",
                                queryLimits().bufferTexels, label_, texels));
    }
    glTextureBuffer(texture_.name(), format, name());
}

void Buffer::bindTexels(GLuint unit, GLenum format) const {
    viewAsTexels(format);
    glBindTextureUnit(unit, texture_.name());
}

void Buffer::bindImage(GLuint unit, GLenum format) const {
    viewAsTexels(format);
    glBindImageTexture(unit, texture_.name(), 0, GL_FALSE, 0, GL_READ_WRITE, format);
}

void Buffer::fillWithZeros(std::size_t offset, std::size_t bytes) const {
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);  // shaders may still be writing to it
    glClearNamedBufferSubData(name(), GL_R32UI, static_cast<GLintptr>(offset),
                              static_cast<GLsizeiptr>(bytes), GL_RED_INTEGER, GL_UNSIGNED_INT,
                              nullptr);
}

void Buffer::read(std::span<std::byte> bytes) const {
    glGetNamedBufferSubData(name(), 0, static_cast<GLsizeiptr>(bytes.size()), bytes.data());
}

}  // namespace batten::detail::gl
