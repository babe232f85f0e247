#include "batten/render/evaluators/draw.h"

#include <algorithm>

#include "batten/render/bindings.h"

namespace batten::detail {

std::uint32_t Draw::firstTexel() const {
    return batch->runOf(first).texelOf(first, static_cast<std::uint32_t>(batch->slotTexels()));
}

std::vector<Draw> Draw::split(std::size_t most) const {
    const auto step = static_cast<std::uint32_t>(
        std::clamp<std::size_t>(most, 1, kMaxStripsInDraw / batch->stripsPerSlot()));
    std::vector<Draw> parts;
    for (std::uint32_t done = 0; done < count; done += step) {
        parts.push_back({source, batch, first + done, std::min(step, count - done), baseTexel,
                         firstStrip + done / batch->slotsPerStrip * batch->stripsPerSlot(),
                         newSource && done == 0});
    }
    return parts;
}

std::vector<Draw> drawsOf(const Plan& plan, std::span<const Batch> batches) {
    std::vector<Draw> draws;
    for (const Batch& batch : batches) {
        const PatchSource* const source = &plan.sources[batch.source];
        const bool newSource = draws.empty() || draws.back().source != source;
        draws.push_back(
            {.source = source, .batch = &batch, .count = batch.slotCount, .newSource = newSource});
    }
    return draws;
}

std::vector<Draw> separateDrawsOf(const Plan& plan, std::span<const Batch> batches,
                                  std::size_t bufferBytes) {
    std::vector<Draw> draws;
    for (const Draw& whole : drawsOf(plan, batches)) {
        for (Draw draw : whole.split(bufferBytes / (whole.batch->slotTexels() * kTexelBytes))) {
            draw.baseTexel = draw.firstTexel();
            draw.firstStrip = 0;
            draws.push_back(draw);
        }
    }
    return draws;
}

Features withStyles(Features features, const Demand& demand, std::uint32_t vertexTexels) {
    using namespace format;
    const Traits& traits = demand.traits;
    const auto uses = [&](std::uint32_t flags) { return has(traits.formats, flags); };
    features.maxDegree = traits.maxDegree();
    features.vertexTexels = static_cast<int>(vertexTexels);
    features.bezier = traits.bezier;
    features.polylines = traits.polylines && features.tiled && features.depthTested;
    features.lod = demand.lod;
    features.trimmed = vertexTexels > kPlainVertexTexels &&
                       (features.tiled || traits.wideStrokes || uses(kSharp | kColors | kMapped));
    features.tapered = uses(kWidths | kWorldWidth);
    features.colored = uses(kColors);
    features.framed = uses(kWidths | kOriented);
    features.wide =
        features.tiled && (uses(kTube | kWorldWidth) || traits.pixelReach > kThinStroke);
    features.squared = uses(kSquareCap);
    features.dashed = uses(kDashed);
    features.tubes = uses(kTube);
    features.backed = features.tiled && features.tubes;
    features.ribbons = uses(kOriented);
    features.lit = uses(kLit);
    features.mapped = uses(kMapped);
    return features;
}

void bindPatches(const Frame& frame, const Draw& draw, RenderContext& context) {
    if (draw.first > 0) {
        return;
    }
    const StageClock::Scope stage(context.clock, FrameStage::Upload);
    context.runs.stream(std::as_bytes(std::span(draw.batch->runs)));
    context.runs.bindTexels(texels::kRuns, GL_RGBA32UI);
    frame.stats.streamedBytes += context.runs.size();
    if (draw.newSource) {
        frame.stats.streamedBytes += frame.buffers.bindPage(draw.source->page, draw.source->loose);
    }
}

void sendSlots(const Draw& draw) {
    glUniform4ui(0, draw.first, draw.count, draw.batch->demand.maxPieces, draw.firstStrip);
}

}  // namespace batten::detail
