// Rasterises in compute shaders, which blend each pixel's pieces in order of depth. Internal.
#pragma once

#include <cstddef>
#include <optional>

#include "batten/render/evaluators/evaluator.h"
#include "batten/render/rasterizers/curve_image.h"
#include "batten/render/rasterizers/tile_lists.h"

namespace batten::detail {

/// It bins, sorts and blends in registers, as Vello and the hair of Frostbite and Unity do. Each
/// tile is blended by the cheapest kernel that suits its pieces, so a curve slows only its own
/// tiles.
class TileRasterizer {
public:
    explicit TileRasterizer(RenderContext& context) : context_(context), lists_(context) {}

    /// Blends the curves over the bound framebuffer. It draws nothing, and returns false, if the
    /// frame is more than the driver's buffers hold.
    ///
    /// Given an opaque `background`, it replaces the viewport with the curves over that. Copying an
    /// image takes a software driver a tenth of the time that blending it does.
    [[nodiscard]] bool draw(const Frame& frame, Evaluator& evaluator,
                            std::optional<Color> background);

    [[nodiscard]] std::size_t gpuBytes() const {
        return strips_.gpuBytes() + lists_.gpuBytes() + image_.gpuBytes();
    }

private:
    [[nodiscard]] StripRanges evaluate(const Frame& frame, const Plan& plan, Evaluator& evaluator,
                                       const Features& common);
    void plot(std::uint32_t strips, const Features& features);
    void blend(const Plan& plan, const Features& features, bool stacks);

    RenderContext& context_;
    Strips strips_;
    TileLists lists_;
    CurveImage image_;
};

}  // namespace batten::detail
