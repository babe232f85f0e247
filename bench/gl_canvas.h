// Where the contenders that use OpenGL draw.
#pragma once

#include <cstddef>

#include "batten/gl/driver.h"
#include "batten/gl/headless_context.h"
#include "batten/gl/texture.h"
#include "contender.h"

namespace batten::bench {

/// A headless context with an RGBA8 framebuffer bound for as long as it lives.
class GlCanvas {
public:
    [[nodiscard]] Image picture() const {
        constexpr std::size_t kRowBytes = std::size_t{4} * kSize.x;
        Image image{kSize.x, kSize.y, std::vector<std::uint8_t>(kRowBytes * kSize.y)};
        for (int y = 0; y < kSize.y; ++y) {
            glGetTextureSubImage(color_.name(), 0, 0, kSize.y - 1 - y, 0, kSize.x, 1, 1, GL_RGBA,
                                 GL_UNSIGNED_BYTE, kRowBytes,
                                 &image.rgba[kRowBytes * static_cast<std::size_t>(y)]);
        }
        return image;
    }

    [[nodiscard]] static Facts facts() {
        return {{"driver", detail::gl::describeDriver()},
                {"software", detail::gl::isSoftwareDriver() ? "yes" : "no"}};
    }

private:
    struct LoadedContext : HeadlessContext {
        LoadedContext() { detail::gl::loadDriver(loader()); }
    };

    LoadedContext context_;
    detail::gl::Texture color_{"canvas", GL_RGBA8, kSize};
    detail::gl::Framebuffer framebuffer_{&color_};
    detail::gl::ScopedTarget target_{framebuffer_};
};

}  // namespace batten::bench
