#include "batten/render/backends/draws.h"

#include <algorithm>
#include <utility>

namespace batten::detail {

std::size_t vertexBytes(const Features& features) {
    return features.rich ? sizeof(VertexRecord) : kPlainVertexBytes;
}

bool hasOnlyHairlines(const Frame& frame) {
    const Features& features = frame.features;
    return !features.rich && !features.merged && !features.occluded &&
           frame.store.traits().pixelReach <= 0.5;
}

std::vector<Slots> splitIntoDraws(const Frame& frame, const RenderContext& context,
                                  std::size_t pieceBytes) {
    constexpr std::uint32_t kLargeDraw = 10'000;
    const std::size_t slotBytes = (frame.plan.maxPieces + std::size_t{1}) * pieceBytes;
    const auto most = static_cast<std::uint32_t>(std::clamp<std::size_t>(
        context.limits.bufferBytes / slotBytes, 1, kMaxBlocks * kBlockSize));
    std::vector<Slots> draws;
    for (const Batch& batch : frame.plan.batches) {
        for (std::uint32_t first = 0; first < batch.slotCount; first += most) {
            const std::uint32_t count = std::min(most, batch.slotCount - first);
            draws.push_back({batch, first, count,
                             context.softwareDriver && count >= kLargeDraw ? kMaxParts : 1});
        }
    }
    return draws;
}

DrawList::DrawList(const Frame& frame, const RenderContext& context, Step evaluate)
    : draws_(splitIntoDraws(frame, context, vertexBytes(frame.features))),
      evaluate_(std::move(evaluate)) {}

void DrawList::runPass(const Step& draw) {
    for (const Slots& slots : draws_) {
        if (std::exchange(evaluated_, &slots) != &slots) {
            evaluate_(slots);
        }
        draw(slots);
    }
}

void bindPatches(const Frame& frame, const Slots& slots, RenderContext& context) {
    if (slots.first > 0) {
        return;
    }
    const StageClock::Scope stage(context.clock, FrameStage::Upload);
    const Batch& batch = slots.batch;
    context.runs.stream(std::as_bytes(std::span(batch.runs)));
    context.runs.bindTexels(texels::kRuns, GL_RG32UI);
    frame.stats.streamedBytes +=
        context.runs.size() + frame.buffers.bindPage(batch.page, batch.loose);
}

}  // namespace batten::detail
