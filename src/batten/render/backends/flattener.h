// Patches to pieces, in compute shaders. Internal.
#pragma once

#include <vector>

#include "batten/render/backends/draws.h"

namespace batten::detail {

/// Four passes count the pieces, place them and evaluate their vertices. They leave indirect
/// commands behind, so the CPU never learns the count and never waits for it.
class Flattener {
public:
    /// Where things lie in commands(), which starts with the count of pieces. See work.glsl.
    static constexpr GLintptr kDispatchCommand = sizeof(GLuint);
    [[nodiscard]] static GLintptr drawCommand(std::uint32_t part) {
        return GLintptr{sizeof(GLuint)} * (4 + 5 * part);
    }

    explicit Flattener(RenderContext& context) : context_(context) {}

    /// Leaves the vertices bound for shaders to read.
    void run(const Frame& frame, const Slots& slots);

    [[nodiscard]] const gl::Buffer& commands() const { return work_; }
    [[nodiscard]] const gl::Buffer& vertices() const { return vertices_; }
    /// Of each piece's line, or of its two triangles, as the features say.
    [[nodiscard]] const gl::Buffer& indices() const { return indices_; }
    [[nodiscard]] std::size_t gpuBytes() const {
        return work_.size() + vertices_.size() + indices_.size();
    }

private:
    RenderContext& context_;
    gl::Buffer work_{"commands and jobs"};
    gl::Buffer vertices_{"vertices"};
    gl::Buffer indices_{"piece indices"};
};

}  // namespace batten::detail
