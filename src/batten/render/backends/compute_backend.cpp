// Compute shaders evaluate the pieces, and an indirect draw follows.
#include "batten/render/backends/flattener.h"
#include "batten/render/backends/triangle_backend.h"

namespace batten::detail {
namespace {

class ComputeBackend final : public TriangleBackend {
public:
    explicit ComputeBackend(RenderContext& shared) : TriangleBackend(shared), flattener_(shared) {}

    [[nodiscard]] std::size_t gpuBytes() const override { return flattener_.gpuBytes(); }

protected:
    void evaluate(const Frame& frame, const Slots& slots) override { flattener_.run(frame, slots); }

    void drawPart(const Slots& /*slots*/, std::uint32_t part, GLenum primitive) override {
        glVertexArrayElementBuffer(context().vertexArray.name(), flattener_.indices().name());
        glBindBuffer(GL_DRAW_INDIRECT_BUFFER, flattener_.commands().name());
        glDrawElementsIndirect(primitive, GL_UNSIGNED_INT,
                               reinterpret_cast<const void*>(Flattener::drawCommand(part)));
    }

private:
    Flattener flattener_;
};

}  // namespace

std::unique_ptr<Backend> createComputeBackend(RenderContext& context) {
    return std::make_unique<ComputeBackend>(context);
}

}  // namespace batten::detail
