// The baseline: the CPU chooses the steps and evaluates the vertices from the same patches that the
// GPU's evaluators read, and uploads them in every frame.
#include <algorithm>
#include <cstring>

#include "batten/render/evaluators/evaluate_vertex.h"
#include "batten/render/evaluators/evaluator.h"
#include "batten/render/evaluators/vertex_stream.h"

namespace batten::detail {
namespace {

class CpuEvaluator final : public Evaluator {
public:
    explicit CpuEvaluator(RenderContext& context) : context_(context), stream_(context) {}

    void evaluate(const Frame& frame, const Draw& whole, const Features& features,
                  const Strips& strips) override {
        const StageClock::Scope evaluating(context_.clock, FrameStage::Evaluate);
        for (const Draw& draw : stream_.split(whole)) {
            bytes_.assign(kTexelBytes, {});
            std::uint32_t count = 0;
            for (std::uint32_t slot = draw.first; slot < draw.first + draw.count; ++slot) {
                evaluateSlot(frame, draw, features.forVertices(), slot);
                appendSlot(draw, slot);
                count += static_cast<std::uint32_t>(vertices_.size());
            }
            std::memcpy(bytes_.data(), &count, sizeof count);
            {
                const StageClock::Scope uploading(context_.clock, FrameStage::Upload);
                stream_.buffer().stream(bytes_);
                frame.stats.streamedBytes += bytes_.size();
            }
            stream_.scatter(draw, features, strips);
        }
    }

    [[nodiscard]] std::size_t gpuBytes() const override { return stream_.gpuBytes(); }

private:
    /// Twins: jobInSlot and vertexOfJob in the shaders.
    void evaluateSlot(const Frame& frame, const Draw& draw, const Features& features,
                      std::uint32_t slot) {
        vertices_.clear();
        const std::uint32_t entry = draw.batch->runOf(slot).entryIn(slot);
        const Pages& pages = frame.store.pages();
        const PatchTables& page = pages[draw.source->page];
        const std::uint32_t level = entry >> RunRecord::kLevelShift;
        if (level == 0) {
            const ViewSegment segment(entry < pages.looseRoom().patches ? draw.source->loose : page,
                                      frame.plan.groups, entry);
            const Steps steps = chooseSteps(segment, frame.block, draw.batch->demand.maxPieces);
            if (steps.count > 0) {
                evaluateVertices(segment, steps, frame.block, features, vertices_);
            }
            return;
        }
        const ChunkRecord& chunk = page.chunks.values()[entry - (level << RunRecord::kLevelShift)];
        const auto addEnd = [&](std::uint32_t place, std::size_t end) {
            evaluateVertices({page, frame.plan.groups, chunk.firstPatch + place}, {1}, frame.block,
                             features, ends_);
            vertices_.push_back(ends_[end]);
        };
        for (std::uint32_t place = 0; place < chunk.patchCount; place += 1U << level) {
            addEnd(place, 0);
        }
        addEnd(chunk.patchCount - 1, 1);
    }

    /// Twin: capture.tese.
    void appendSlot(const Draw& draw, std::uint32_t slot) {
        const Batch& batch = *draw.batch;
        const RunRecord& run = batch.runOf(slot);
        const std::uint32_t texel =
            run.texelOf(slot, static_cast<std::uint32_t>(batch.slotTexels())) - draw.baseTexel;
        const std::uint32_t strip = draw.firstStrip + (slot - draw.first) * batch.stripsPerSlot();
        const auto count = static_cast<std::uint32_t>(vertices_.size());
        for (std::uint32_t i = 0; i < count; ++i) {
            const VertexStream::Label label{
                texel + i * batch.vertexTexels, strip + i / kStripSize,
                i % kStripSize == 0 ? std::min(count - 1 - i, kStripSize) : 0};
            vertices_[i].curve += run.curveShift;
            for (const std::span<const std::byte> part :
                 {std::span<const std::byte>(std::as_bytes(std::span(&label, 1))),
                  std::as_bytes(std::span(&vertices_[i], 1))
                      .first(batch.vertexTexels * kTexelBytes)}) {
                bytes_.insert(bytes_.end(), part.begin(), part.end());
            }
        }
    }

    RenderContext& context_;
    VertexStream stream_;
    std::vector<VertexRecord> vertices_;  ///< of the slot in hand
    std::vector<VertexRecord> ends_;
    std::vector<std::byte> bytes_;
};

}  // namespace

std::unique_ptr<Evaluator> createCpuEvaluator(RenderContext& context) {
    return std::make_unique<CpuEvaluator>(context);
}

}  // namespace batten::detail
