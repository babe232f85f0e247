// Turns strips into an index buffer, in compute shaders. Twin: offsets.glsl. Internal.
#pragma once

#include <cstddef>
#include <cstdint>

#include "batten/render/evaluators/draw.h"

namespace batten::detail {

/// The passes leave indirect commands behind, so the CPU never waits for the count of pieces.
class QuadIndices {
public:
    /// A draw may be issued in up to this many parts.
    static constexpr std::uint32_t kMaxParts = 4;

    /// Where a part's command lies in its buffer.
    [[nodiscard]] static std::uintptr_t commandOf(std::uint32_t part) {
        return std::uintptr_t{5} * sizeof(GLuint) * part;
    }

    explicit QuadIndices(RenderContext& context) : context_(context) {}

    /// Of the draw that the bound strips hold. It leaves the indices and the commands bound.
    void build(const Draw& draw, const Features& features, std::uint32_t parts);

    [[nodiscard]] std::size_t gpuBytes() const { return offsets_.size() + indices_.size(); }

private:
    RenderContext& context_;
    gl::Buffer offsets_{"commands and offsets"};
    gl::Buffer indices_{"piece indices"};
};

}  // namespace batten::detail
