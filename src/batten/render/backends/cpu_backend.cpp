// The baseline: the CPU chooses the steps and evaluates the vertices from the same patches that the
// GPU back ends read, and uploads them in every frame.
#include <algorithm>

#include "batten/render/backends/evaluate_vertex.h"
#include "batten/render/backends/triangle_backend.h"

namespace batten::detail {
namespace {

class CpuBackend final : public TriangleBackend {
public:
    using TriangleBackend::TriangleBackend;

protected:
    void evaluate(const Frame& frame, const Slots& slots) override {
        vertices_.clear();
        indices_.clear();
        const std::vector<RunRecord>& runs = slots.batch.runs;
        auto run = std::ranges::upper_bound(runs, slots.first, {}, &RunRecord::firstSlot) - 1;
        for (std::uint32_t slot = slots.first; slot < slots.first + slots.count; ++slot) {
            if (run + 1 != runs.end() && slot == (run + 1)->firstSlot) {
                ++run;
            }
            const std::size_t patch = run->firstPatch + (slot - run->firstSlot);
            const bool loose = patch < frame.store.looseRoom().patches;
            addSegment(frame, {loose ? slots.batch.loose : frame.store.pages()[slots.batch.page],
                               frame.plan.groups, patch});
        }
        if (!indices_.empty()) {
            vertexBuffer_.stream(vertices_);
            indexBuffer_.stream(std::as_bytes(std::span(indices_)));
            vertexBuffer_.bind(GL_SHADER_STORAGE_BUFFER, binding::kVertices);
            frame.stats.streamedBytes += vertexBuffer_.size() + indexBuffer_.size();
        }
    }

    [[nodiscard]] std::vector<std::string_view> geometryStages() const override {
        return {"pieces.vert"};
    }

    void issueDraw(const Slots& /*slots*/) override {
        if (!indices_.empty()) {
            glVertexArrayElementBuffer(vertexArray(), indexBuffer_.name());
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(indices_.size()), GL_UNSIGNED_INT,
                           nullptr);
        }
    }

private:
    void addSegment(const Frame& frame, const ViewSegment& segment) {
        const Steps steps = chooseSteps(segment, frame.block);
        if (steps.count == 0) {
            return;
        }
        const std::size_t stride = vertexBytes(frame);
        const auto firstVertex = static_cast<GLuint>(vertices_.size() / stride);
        evaluateVertices(segment, steps, frame.block, frame.features.rich, scratch_);
        for (const VertexRecord& vertex : scratch_) {
            const auto bytes = std::as_bytes(std::span(&vertex, 1)).first(stride);
            vertices_.insert(vertices_.end(), bytes.begin(), bytes.end());
        }
        for (GLuint piece = 0; piece < steps.count; ++piece) {
            for (const GLuint corner : {0U, 1U, 2U, 2U, 1U, 3U}) {
                indices_.push_back(4 * (firstVertex + piece) + corner);
            }
        }
    }

    std::vector<VertexRecord> scratch_;
    std::vector<std::byte> vertices_;
    std::vector<GLuint> indices_;
    gl::Buffer vertexBuffer_;
    gl::Buffer indexBuffer_;
};

}  // namespace

std::unique_ptr<Backend> createCpuBackend(Workshop& workshop) {
    return std::make_unique<CpuBackend>(workshop);
}

}  // namespace batten::detail
