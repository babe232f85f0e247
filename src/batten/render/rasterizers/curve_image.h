// The image that curves with depth are drawn to, and its way onto the target. Internal.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "batten/gl/texture.h"
#include "batten/render/context.h"
#include "batten/render/frame.h"

namespace batten::detail {

/// Ambient occlusion looks this many cells around. As in occlusion.glsl, with what
/// interpolation adds.
inline constexpr int kOcclusionMarginCells = 2 + 2;

/// Holds a colour for each pixel and, for ambient occlusion or tubes, a depth. See occlusion.glsl.
class CurveImage {
public:
    /// Makes the textures, if they are not as asked. Returns whether it had to.
    bool prepare(const glm::ivec2& size, GLenum colorFormat, bool withDepths);

    [[nodiscard]] const gl::Texture& color() const { return color_; }
    [[nodiscard]] const gl::Texture& surface() const { return surface_; }

    /// Blends it over the bound framebuffer. `tiled` says that the tile rasteriser wrote it.
    void show(const Frame& frame, bool tiled, RenderContext& context);

    /// Copies what the tile rasteriser wrote to the bound framebuffer. Unless there is ambient
    /// occlusion, it is over the background already.
    void replaceTarget(const Frame& frame, const Color& background, RenderContext& context);

    [[nodiscard]] std::size_t gpuBytes() const;

private:
    /// Binds the textures and, with ambient occlusion, the light. It ends by using `stages`.
    void prepareToShade(const Frame& frame, bool tiled, std::vector<std::string_view> stages,
                        RenderContext& context);

    gl::Texture color_;
    gl::Texture surface_;
    gl::Framebuffer source_;
    std::array<gl::Texture, 3> cells_;  ///< from each pass of ambient occlusion
};

}  // namespace batten::detail
