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

    [[nodiscard]] std::size_t gpuBytes() const override {
        return vertexBuffer_.size() + indexBuffer_.size();
    }

protected:
    void evaluate(const Frame& frame, const Slots& slots) override {
        const StageClock::Scope evaluating(context().clock, FrameStage::Evaluate);
        vertices_.clear();
        indices_.clear();
        const std::vector<RunRecord>& runs = slots.batch.runs;
        auto run = std::ranges::upper_bound(runs, slots.first, {}, &RunRecord::firstSlot) - 1;
        for (std::uint32_t slot = slots.first; slot < slots.first + slots.count; ++slot) {
            if (run + 1 != runs.end() && slot == (run + 1)->firstSlot) {
                ++run;
            }
            evaluateSlot(frame, slots.batch, run->entryIn(slot));
            appendStrip(frame.features);
        }
        if (!indices_.empty()) {
            const StageClock::Scope uploading(context().clock, FrameStage::Upload);
            vertexBuffer_.stream(vertices_);
            indexBuffer_.stream(std::as_bytes(std::span(indices_)));
            vertexBuffer_.bindTexels(texels::kVertices, GL_RGBA32UI);
            frame.stats.streamedBytes += gpuBytes();
        }
    }

    void drawPart(const Slots& slots, std::uint32_t part, GLenum primitive) override {
        const std::size_t perPiece = primitive == GL_LINES ? 2 : 6;
        const std::size_t first = perPiece * slots.startOf(part, indices_.size() / perPiece);
        const std::size_t end = perPiece * slots.startOf(part + 1, indices_.size() / perPiece);
        if (first < end) {
            glVertexArrayElementBuffer(context().vertexArray.name(), indexBuffer_.name());
            glDrawElements(primitive, static_cast<GLsizei>(end - first), GL_UNSIGNED_INT,
                           reinterpret_cast<const void*>(first * sizeof(GLuint)));
        }
    }

private:
    /// Twins: jobInSlot and vertexOfJob in the shaders.
    void evaluateSlot(const Frame& frame, const Batch& batch, std::uint32_t entry) {
        strip_.clear();
        const PatchTables& page = frame.store.pages()[batch.page];
        const std::uint32_t level = entry >> RunRecord::kLevelShift;
        if (level == 0) {
            const ViewSegment segment(entry < frame.store.looseRoom().patches ? batch.loose : page,
                                      frame.plan.groups, entry);
            if (const Steps steps = chooseSteps(segment, frame.block); steps.count > 0) {
                evaluateVertices(segment, steps, frame.block, frame.features, strip_);
            }
            return;
        }
        const ChunkRecord& chunk = page.chunks.values()[entry - (level << RunRecord::kLevelShift)];
        const auto addEnd = [&](std::uint32_t place, std::size_t end) {
            evaluateVertices({page, frame.plan.groups, chunk.firstPatch + place}, {1}, frame.block,
                             frame.features, ends_);
            strip_.push_back(ends_[end]);
        };
        for (std::uint32_t place = 0; place < chunk.patchCount; place += 1U << level) {
            addEnd(place, 0);
        }
        addEnd(chunk.patchCount - 1, 1);
    }

    void appendStrip(const Features& features) {
        const std::size_t stride = vertexBytes(features);
        const auto first = static_cast<GLuint>(vertices_.size() / stride);
        for (const VertexRecord& vertex : strip_) {
            const auto bytes = std::as_bytes(std::span(&vertex, 1)).first(stride);
            vertices_.insert(vertices_.end(), bytes.begin(), bytes.end());
        }
        for (GLuint v = first; v + 1 < first + strip_.size(); ++v) {
            if (features.lines) {
                indices_.insert(indices_.end(), {v, v + 1});
            } else {
                indices_.insert(indices_.end(),
                                {4 * v, 4 * v + 1, 4 * v + 2, 4 * v + 2, 4 * v + 1, 4 * v + 3});
            }
        }
    }

    std::vector<VertexRecord> strip_;  ///< of the slot in hand
    std::vector<VertexRecord> ends_;
    std::vector<std::byte> vertices_;
    std::vector<GLuint> indices_;
    gl::Buffer vertexBuffer_{"vertices"};
    gl::Buffer indexBuffer_{"piece indices"};
};

}  // namespace

std::unique_ptr<Backend> createCpuBackend(RenderContext& context) {
    return std::make_unique<CpuBackend>(context);
}

}  // namespace batten::detail
