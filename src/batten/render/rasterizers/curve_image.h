// The image that curves with depth are drawn to, and its way onto the target. Internal.
#pragma once

#include <array>
#include <cstddef>

#include "batten/gl/texture.h"
#include "batten/render/context.h"
#include "batten/render/frame.h"

namespace batten::detail {

/// Ambient occlusion looks this many cells around. As in occlusion.glsl, with what the other two
/// passes add.
inline constexpr int kOcclusionMarginCells = 4 + 3;

/// Holds a colour for each pixel and, for ambient occlusion, a depth in pixels. See occlusion.glsl.
class CurveImage {
public:
    /// Makes the textures, if they are not as asked. Returns whether it had to.
    bool prepare(const glm::ivec2& size, GLenum colorFormat, bool occluded);

    [[nodiscard]] const gl::Texture& color() const { return color_; }
    [[nodiscard]] const gl::Texture& surface() const { return surface_; }

    /// Blends it over the bound framebuffer. `tiled` says that the tile rasteriser wrote it.
    void show(const Frame& frame, bool tiled, RenderContext& context);

    [[nodiscard]] std::size_t gpuBytes() const;

private:
    void findLight(const glm::ivec3& grid, const glm::ivec2& size, const Features& features,
                   RenderContext& context);

    gl::Texture color_;
    gl::Texture surface_;
    std::array<gl::Texture, 3> cells_;  ///< from each pass of ambient occlusion
};

}  // namespace batten::detail
