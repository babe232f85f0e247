// Off-screen pictures of any size, drawn in tiles. Internal.
#pragma once

#include <functional>

#include "batten/image.h"
#include "batten/tessellate/plan/view.h"

namespace batten::detail {

/// The passes keep up to 30 bytes a pixel, so a larger tile would strain a small GPU.
inline constexpr int kLargestTile = 2560;

struct PictureLayout {
    glm::ivec2 size{0};
    int largestSide = 0;  ///< of a framebuffer
    int margin = 0;       ///< drawn around each tile and thrown away, for effects that look around
    bool opaque = true;
};

/// Calls `drawTile` for each tile with a framebuffer of the tile's size bound, and assembles what
/// it leaves there, which has its opacity multiplied in.
[[nodiscard]] Image drawPicture(const PictureLayout& layout,
                                const std::function<void(const Tile&)>& drawTile);

}  // namespace batten::detail
