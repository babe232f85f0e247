// How far the pieces that were drawn are from the true curves. Internal.
#pragma once

#include <cstddef>
#include <span>

#include "batten/render/renderer.h"

namespace batten::lab {

inline constexpr std::size_t kCheckedCurves = 256;

struct PixelError {
    /// Within the picture, the greatest distance from a curve to its own pieces or from them to it,
    /// to about 0.003 pixels. Infinite if a curve is missing, or has pieces and is nowhere near.
    double largest = 0;
    std::size_t checkedCurves = 0;  ///< in view
    std::size_t missingCurves = 0;  ///< in view, and with no piece
    bool sampled = false;           ///< whether curves that may be in view were left out
};

/// Checks kCheckedCurves curves, spread evenly over those in view, or fewer if they are very long.
/// Missing curves are looked for in the whole scene. `pieces` are as Renderer::tessellate gives
/// them.
[[nodiscard]] PixelError pixelError(const Scene& scene, const Camera& camera,
                                    const glm::ivec2& size, std::span<const Piece> pieces);

}  // namespace batten::lab
