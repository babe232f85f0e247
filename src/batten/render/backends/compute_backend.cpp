// Three compute passes count the pieces, place them and evaluate their vertices. An indirect draw
// follows, so the CPU never learns the count and never waits for it.
#include "batten/render/backends/triangle_backend.h"

namespace batten::detail {
namespace {

/// As in work.glsl and emit.comp.
constexpr std::uint32_t kGroupSize = 64;
constexpr std::uint32_t kSliceSize = 8;
constexpr std::size_t kWorkHeaderBytes =
    sizeof(GLuint) * (8 + TriangleBackend::kMaxSlots / kGroupSize);
constexpr std::size_t kJobBytes = 4 * sizeof(GLuint);

class ComputeBackend final : public TriangleBackend {
public:
    using TriangleBackend::TriangleBackend;

protected:
    void evaluate(const Frame& frame, const Slots& slots) override {
        const std::uint32_t groups = (slots.count + kGroupSize - 1) / kGroupSize;
        const std::size_t pieces = std::size_t{slots.count} * frame.plan.maxPieces;
        work_.grow(kWorkHeaderBytes + std::size_t{groups} * kGroupSize * kJobBytes);
        vertices_.grow((pieces + slots.count) * vertexBytes(frame));
        indices_.grow(pieces * 6 * sizeof(GLuint));
        work_.bind(GL_SHADER_STORAGE_BUFFER, binding::kWork);
        vertices_.bind(GL_SHADER_STORAGE_BUFFER, binding::kVertices);
        indices_.bind(GL_SHADER_STORAGE_BUFFER, binding::kIndices);

        // The draw before this one may still be reading all three.
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        programs().use({"count.comp"},
                       {.maxDegree = frame.features.maxDegree, .rich = frame.features.rich});
        glUniform1ui(0, slots.first);
        glUniform1ui(1, slots.count);
        glDispatchCompute(groups, 1, 1);

        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        programs().use({"scan.comp"}, {});
        glUniform1ui(1, slots.count);
        glDispatchCompute(1, 1, 1);

        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
        programs().use({"emit.comp"}, frame.features);
        glDispatchCompute(groups, frame.plan.maxPieces / kSliceSize + 1, 1);
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_ELEMENT_ARRAY_BARRIER_BIT |
                        GL_COMMAND_BARRIER_BIT);
    }

    [[nodiscard]] std::vector<std::string_view> geometryStages() const override {
        return {"pieces.vert"};
    }

    void issueDraw(const Slots& /*slots*/) override {
        glVertexArrayElementBuffer(vertexArray(), indices_.name());
        glBindBuffer(GL_DRAW_INDIRECT_BUFFER, work_.name());
        glDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, nullptr);
    }

private:
    gl::Buffer work_;
    gl::Buffer vertices_;
    gl::Buffer indices_;
};

}  // namespace

std::unique_ptr<Backend> createComputeBackend(Workshop& workshop) {
    return std::make_unique<ComputeBackend>(workshop);
}

}  // namespace batten::detail
