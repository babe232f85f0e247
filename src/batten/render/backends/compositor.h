// The passes that turn pieces' fragments into pixels, and the images between them. Internal.
#pragma once

#include <array>
#include <functional>
#include <string_view>

#include "batten/gl/texture.h"
#include "batten/render/programs.h"

namespace batten::detail {

/// Blends fragments, whose opacity is multiplied in, over the target.
void blendOver();

/// Where depth decides nothing there is one pass, straight into the target. Otherwise there is one
/// for opaque fragments, one for translucent ones if there are any, and a resolve.
class Compositor {
public:
    /// Draws every piece of the frame with the given fragment shader.
    using DrawPieces = std::function<void(std::string_view fragmentShader)>;

    /// Blends the pieces over the bound framebuffer, whose viewport is `size` from its corner.
    void draw(const Features& features, const glm::ivec2& size, Programs& programs,
              const DrawPieces& drawPieces);

    [[nodiscard]] std::size_t gpuBytes() const;

private:
    struct DepthImages {
        DepthImages() = default;
        explicit DepthImages(const glm::ivec2& size);

        gl::Texture solidColor, solidCurve, solidDepth, frontDepth, paintedBehind;
        std::array<gl::Texture, 3> layers;
        gl::Framebuffer solidTarget, softTarget;
    };

    void drawSolid(const DrawPieces& drawPieces) const;
    void drawSoft(const DrawPieces& drawPieces) const;

    gl::Texture painted_;
    DepthImages images_;
};

}  // namespace batten::detail
