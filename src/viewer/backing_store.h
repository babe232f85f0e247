// The last picture of the scene. Internal.
#pragma once

#include <functional>

#include <glm/vec2.hpp>

#include "batten/gl/texture.h"

namespace batten::detail {

/// Keeps the picture off screen, so that the panel can follow the pointer without a heavy scene
/// being drawn again.
class BackingStore {
public:
    /// Calls `draw` with a framebuffer of `size` pixels bound.
    void paint(const glm::ivec2& size, const std::function<void()>& draw);

    /// Copies the picture to the window's lower left corner.
    void present() const;

    [[nodiscard]] const glm::ivec2& size() const { return texture_.size(); }

private:
    gl::Texture texture_;
    gl::Framebuffer framebuffer_;
};

}  // namespace batten::detail
