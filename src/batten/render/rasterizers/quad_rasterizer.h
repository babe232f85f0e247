// The plain hardware pipeline: two triangles a piece or, for hairlines, a line. Internal.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "batten/render/evaluators/evaluator.h"
#include "batten/render/rasterizers/curve_image.h"
#include "batten/render/rasterizers/quad_indices.h"

namespace batten::detail {

/// Where depth decides nothing there is one pass, straight into the target. Otherwise a depth
/// buffer sorts the opaque fragments, and a second pass blends the others in the scene's order.
class QuadRasterizer {
public:
    explicit QuadRasterizer(RenderContext& context) : context_(context), indices_(context) {}

    /// Blends the curves over the bound framebuffer.
    void draw(const Frame& frame, Evaluator& evaluator);

    /// The pieces that an evaluator emits, in the scene's order, in pixels from the axis, y up.
    [[nodiscard]] std::vector<Piece> readBack(const Frame& frame, Evaluator& evaluator);

    [[nodiscard]] std::size_t gpuBytes() const;

private:
    struct Pass {
        const Frame& frame;
        Evaluator& evaluator;
        std::span<const Draw> draws;
        const Draw* stored = nullptr;  ///< the one that the buffers hold
    };

    void drawWithDepth(Pass& pass);
    void drawPass(Pass& pass, std::string_view fragmentShader);
    void store(const Frame& frame, Evaluator& evaluator, const Draw& draw,
               const Features& features);
    void drawPatches(const Frame& frame, const Draw& draw, std::vector<std::string_view> stages,
                     const Features& features);
    [[nodiscard]] std::uint32_t partsOf(const Draw& draw) const;

    RenderContext& context_;
    Strips strips_;
    QuadIndices indices_;
    gl::Texture painted_;  ///< see merge.glsl
    CurveImage image_;
    gl::Texture depth_;
    gl::Framebuffer solidTarget_, softTarget_;
};

}  // namespace batten::detail
