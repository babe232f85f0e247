#include "batten/render/evaluators/vertex_stream.h"

#include <algorithm>

#include "batten/render/bindings.h"

namespace batten::detail {
namespace {

/// A tessellator shares a slot among isolines of up to 64 steps, and may give each two spare
/// vertices.
std::size_t slotBytes(const Batch& batch) {
    const std::size_t pieces = batch.demand.maxPieces;
    return (pieces + 2 * std::size_t{groupsOf(pieces, 64)}) * (batch.vertexTexels + 1) *
           kTexelBytes;
}

}  // namespace

std::size_t VertexStream::bytesFor(const Draw& draw) {
    return kTexelBytes + draw.count * slotBytes(*draw.batch);
}

std::vector<Draw> VertexStream::split(const Draw& whole) const {
    constexpr std::size_t kLargestStream = std::size_t{16} << 20U;
    return whole.split((std::min(context_.limits.bufferBytes, kLargestStream) - kTexelBytes) /
                       slotBytes(*whole.batch));
}

void VertexStream::scatter(const Draw& draw, const Features& features, const Strips& strips) const {
    const StageClock::Scope stage(context_.clock, FrameStage::Evaluate);
    strips.clear(draw);
    buffer_.bindTexels(texels::kStream, GL_RGBA32UI);
    const Features used = features.forVertices().forPieces();
    context_.programs.use({"scatter.comp"}, used);
    glDispatchCompute(groupsOf(draw.strips(), static_cast<std::size_t>(used.groupSize)), 1, 1);
}

}  // namespace batten::detail
