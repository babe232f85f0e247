// Vertices that were evaluated outside compute shaders, on their way to Strips. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "batten/render/evaluators/strips.h"

namespace batten::detail {

/// Its first texel holds the count of vertices. Each of those follows as a Label and then its own
/// texels, in any order.
class VertexStream {
public:
    struct Label {
        std::uint32_t texel = 0;  ///< where the vertex goes
        std::uint32_t strip = 0;
        std::uint32_t stripPieces = 0;  ///< if the vertex starts that strip
        std::uint32_t padding = 0;
    };

    explicit VertexStream(RenderContext& context) : context_(context) {}

    /// The most that a draw's vertices take.
    [[nodiscard]] static std::size_t bytesFor(const Draw& draw);
    /// Parts of a draw that each fit.
    [[nodiscard]] std::vector<Draw> split(const Draw& whole) const;

    [[nodiscard]] gl::Buffer& buffer() { return buffer_; }
    [[nodiscard]] std::size_t gpuBytes() const { return buffer_.size(); }

    /// Stores what the buffer holds.
    void scatter(const Draw& draw, const Features& features, const Strips& strips) const;

private:
    RenderContext& context_;
    gl::Buffer buffer_{"vertex stream"};
};

}  // namespace batten::detail
