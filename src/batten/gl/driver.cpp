#include "batten/gl/driver.h"

#include <algorithm>
#include <array>

#include <fmt/core.h>
#include <glad/gl.h>

#include "batten/error.h"

namespace batten::detail::gl {
namespace {

std::string driverString(GLenum name) {
    const auto* text = reinterpret_cast<const char*>(glGetString(name));
    return text != nullptr ? text : "unknown";
}

}  // namespace

void loadDriver(GlLoader loader) {
    const int version = loader != nullptr ? gladLoadGL(loader) : 0;
    if (version == 0) {
        throw Error("no OpenGL context is current");
    }
    if (version < GLAD_MAKE_VERSION(4, 5)) {
        throw Error(fmt::format("Batten needs OpenGL 4.5, but found {}", describeDriver()));
    }
}

std::string describeDriver() {
    return fmt::format("{}, OpenGL {}", driverString(GL_RENDERER), driverString(GL_VERSION));
}

bool isSoftwareDriver() {
    const std::string renderer = driverString(GL_RENDERER);
    return std::ranges::any_of(
        std::array{"llvmpipe", "softpipe", "SwiftShader", "SWR", "Basic Render"},
        [&](const char* name) { return renderer.find(name) != std::string::npos; });
}

Limits queryLimits() {
    constexpr GLint64 kSmallestTexelBytes = 8;
    GLint64 texels = 0;
    glGetInteger64v(GL_MAX_TEXTURE_BUFFER_SIZE, &texels);
    GLint64 blockBytes = 0;
    GLint textureSide = 0;
    std::array<GLint, 2> viewport{};
    glGetInteger64v(GL_MAX_SHADER_STORAGE_BLOCK_SIZE, &blockBytes);
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &textureSide);
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport.data());
    return {
        .bufferBytes = static_cast<std::size_t>(std::min(blockBytes, texels * kSmallestTexelBytes)),
        .framebufferSide = std::min({textureSide, viewport[0], viewport[1]})};
}

void checkAllocation(std::size_t bytes) {
    if (glGetError() == GL_OUT_OF_MEMORY) {
        throw Error(fmt::format("the GPU has no room for another {} MiB", (bytes >> 20U) + 1));
    }
}

}  // namespace batten::detail::gl
