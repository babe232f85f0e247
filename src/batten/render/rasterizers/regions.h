// Splits a viewport into regions whose vertices the tile rasteriser can hold at once. Internal.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "batten/gl/driver.h"
#include "batten/render/frame.h"

namespace batten::detail {

/// Whether the driver's buffer textures are too short to read the working buffers through.
[[nodiscard]] bool hasShortTextures(const gl::Limits& limits);

/// What the pieces of a plan take at most.
struct PlanLoad {
    explicit PlanLoad(const Plan& plan);

    std::size_t texels = 0;
    std::size_t pieces = 0;
};

/// A rectangle of bins, and the plan of what reaches it.
struct BinRegion {
    glm::ivec2 origin{0};
    glm::ivec2 size{0};
    std::shared_ptr<const Plan> plan;
};

/// Mostly the whole viewport. Nothing if so much overlaps in one place that no buffer holds it.
[[nodiscard]] std::optional<std::vector<BinRegion>> splitIntoRegions(const Frame& frame,
                                                                     const gl::Limits& limits);

}  // namespace batten::detail
