// What evaluators hand to rasterisers. Twin: strips.glsl. Internal.
#pragma once

#include <cstddef>
#include <vector>

#include "batten/gl/buffer.h"
#include "batten/render/evaluators/draw.h"

namespace batten::detail {

/// Vertices, and the StripRecords that say which of them make pieces. Every slot has room for the
/// most that its batch allows, so the CPU never learns a count and never waits for one.
class Strips {
public:
    /// Makes room, and binds both for shaders to write and read.
    void bind(std::size_t texels, std::size_t strips, bool shortTextures);

    /// Empties a draw's strips, for an evaluator that writes only those that have pieces.
    void clear(const Draw& draw) const;

    /// Appends the pieces of a draw that starts the buffers, in pixels from the axis, y up.
    void readBack(const Draw& draw, std::vector<Piece>& pieces) const;

    [[nodiscard]] std::size_t gpuBytes() const { return vertices_.size() + strips_.size(); }

private:
    gl::Buffer vertices_{"vertices"};
    gl::Buffer strips_{"strips"};
};

}  // namespace batten::detail
