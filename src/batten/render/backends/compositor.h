// The passes that turn pieces' fragments into pixels, and the images between them. Internal.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string_view>

#include "batten/gl/texture.h"
#include "batten/render/backends/programs.h"

namespace batten::detail {

enum class Layering : std::uint8_t {
    Flat,   ///< depth decides nothing: one pass, straight into the target
    Solid,  ///< by depth, and every fragment is opaque: one pass and a resolve
    Soft,   ///< by depth, with translucent fragments: two passes and a resolve
};

class Compositor {
public:
    /// Draws every piece of the frame with the given fragment shader.
    using DrawPieces = std::function<void(std::string_view fragmentShader)>;

    /// Blends the pieces over the bound framebuffer, whose viewport is `size` from its corner.
    void draw(Layering layering, const Features& features, const glm::ivec2& size,
              Programs& programs, const DrawPieces& drawPieces);

private:
    struct DepthImages {
        DepthImages() = default;
        explicit DepthImages(const glm::ivec2& size);

        gl::Texture solidColor, solidCurve, solidDepth, frontDepth;
        std::array<gl::Texture, 3> layers;
        gl::Framebuffer solidTarget, softTarget;
    };

    void drawSolid(const DrawPieces& drawPieces) const;
    void drawSoft(bool any, const DrawPieces& drawPieces) const;

    gl::Texture painted_;
    DepthImages images_;
};

}  // namespace batten::detail
