#include "batten/gl/buffer.h"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/gl/driver.h"

namespace batten::detail::gl {

Buffer::Buffer(const char* label) : texture_(createTexture(GL_TEXTURE_BUFFER, label)) {
    GLuint name = 0;
    glCreateBuffers(1, &name);
    object_ = {name, [](GLuint old) { glDeleteBuffers(1, &old); }};
    glObjectLabel(GL_BUFFER, name, -1, label);
}

void Buffer::reserve(std::size_t bytes) {
    if (bytes > size_ || bytes < size_ / 4) {
        size_ = 0;
        glNamedBufferData(name(), static_cast<GLsizeiptr>(bytes), nullptr, GL_DYNAMIC_DRAW);
        checkAllocation(bytes);
        size_ = bytes;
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
    glNamedBufferData(name(), static_cast<GLsizeiptr>(bytes.size()), bytes.data(), GL_STREAM_DRAW);
    size_ = bytes.size();
}

void Buffer::bindTexels(GLuint unit, GLenum format) const {
    glTextureBuffer(texture_.name(), format, name());
    glBindTextureUnit(unit, texture_.name());
}

void Buffer::bindForAtomics(GLuint unit) const {
    GLint64 most = 0;
    glGetInteger64v(GL_MAX_TEXTURE_BUFFER_SIZE, &most);
    if (std::cmp_greater(size_ / sizeof(GLuint), most)) {
        throw Error(fmt::format("the driver's buffer textures hold {} words, and {} are needed",
                                most, size_ / sizeof(GLuint)));
    }
    glTextureBuffer(texture_.name(), GL_R32UI, name());
    glBindImageTexture(unit, texture_.name(), 0, GL_FALSE, 0, GL_READ_WRITE, GL_R32UI);
}

void Buffer::fillWithZeros() const {
    glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);  // shaders may still be writing to it
    glClearNamedBufferData(name(), GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, nullptr);
}

void Buffer::read(std::span<std::byte> bytes) const {
    glGetNamedBufferSubData(name(), 0, static_cast<GLsizeiptr>(bytes.size()), bytes.data());
}

}  // namespace batten::detail::gl
