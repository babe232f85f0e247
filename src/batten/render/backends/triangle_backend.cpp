#include "batten/render/backends/triangle_backend.h"

#include <algorithm>

namespace batten::detail {
namespace {

/// What transform feedback writes for each corner of a triangle. See piece.glsl.
struct CapturedCorner {
    glm::vec4 start;
    glm::vec4 end;
    std::uint32_t color, curve, format, dashPattern;
};

constexpr std::size_t kCornersPerPiece = 6;

}  // namespace

TriangleBackend::TriangleBackend(Workshop& workshop)
    : workshop_(workshop), vertexArray_(gl::createVertexArray()) {}

std::size_t TriangleBackend::vertexBytes(const Frame& frame) {
    return frame.features.rich ? sizeof(VertexRecord) : kPlainVertexBytes;
}

std::vector<Slots> TriangleBackend::split(const Frame& frame, std::size_t pieceBytes) const {
    const std::size_t slotBytes = (frame.plan.maxPieces + std::size_t{1}) * pieceBytes;
    const auto most = static_cast<std::uint32_t>(
        std::clamp<std::size_t>(workshop_.limits.storageBlockBytes / slotBytes, 1, kMaxSlots));
    std::vector<Slots> draws;
    for (const Batch& batch : frame.plan.batches) {
        for (std::uint32_t first = 0; first < batch.slotCount; first += most) {
            draws.push_back({batch, first, std::min(most, batch.slotCount - first)});
        }
    }
    return draws;
}

void TriangleBackend::prepare(const Frame& frame, const Slots& slots) {
    const Batch& batch = slots.batch;
    if (slots.first == 0 && !frame.store.styling().onHost) {
        const PatchArrays& page = frame.store.pages()[batch.page];
        runs_.stream(std::as_bytes(std::span(batch.runs)));
        runs_.bind(GL_SHADER_STORAGE_BUFFER, binding::kRuns);
        frame.stats.streamedBytes += runs_.size() +
                                     page.heap.bindWith(batch.loose.heap, binding::kHeap) +
                                     page.patches.bindWith(batch.loose.patches, binding::kPatches) +
                                     page.chunks.bindWith(batch.loose.chunks, binding::kChunks);
    }
    evaluate(frame, slots);
    if (frame.features.dashed) {
        frame.store.dashPatterns().bind(GL_SHADER_STORAGE_BUFFER, binding::kDashPatterns);
    }
}

void TriangleBackend::draw(const Frame& frame) {
    const std::vector<Slots> draws = split(frame, vertexBytes(frame));
    if (draws.empty()) {
        return;
    }
    glBindVertexArray(vertexArray());
    const Slots* prepared = nullptr;  // a frame of one draw is evaluated once for all its passes
    const auto drawPieces = [&](std::string_view fragmentShader) {
        std::vector<std::string_view> stages = geometryStages();
        stages.push_back(fragmentShader);
        for (const Slots& slots : draws) {
            if (std::exchange(prepared, &slots) != &slots) {
                prepare(frame, slots);
            }
            programs().use(stages, frame.features);
            issueDraw(slots);
            ++frame.stats.drawCalls;
        }
    };
    workshop_.compositor.draw(frame.layering, frame.features, glm::ivec2(frame.block.tileSize),
                              programs(), drawPieces);
}

std::vector<Piece> TriangleBackend::readBack(const Frame& frame) {
    std::vector<Piece> pieces;
    glBindVertexArray(vertexArray());
    for (const Slots& slots : split(frame, kCornersPerPiece * sizeof(CapturedCorner))) {
        prepare(frame, slots);
        programs().use(geometryStages(), frame.features);
        capture(slots, pieces);
    }
    return pieces;
}

/// Draws twice: to count the triangles, and to record them.
void TriangleBackend::capture(const Slots& slots, std::vector<Piece>& pieces) {
    const gl::Object query = gl::createQuery(GL_PRIMITIVES_GENERATED);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginQuery(GL_PRIMITIVES_GENERATED, query.name());
    issueDraw(slots);
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glDisable(GL_RASTERIZER_DISCARD);
    GLuint triangles = 0;
    glGetQueryObjectuiv(query.name(), GL_QUERY_RESULT, &triangles);
    if (triangles == 0) {
        return;
    }

    std::vector<CapturedCorner> corners(std::size_t{3} * triangles);
    gl::Buffer feedback;
    feedback.reserve(std::span(corners).size_bytes());
    feedback.bind(GL_TRANSFORM_FEEDBACK_BUFFER, 0);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_TRIANGLES);
    issueDraw(slots);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    feedback.read(std::as_writable_bytes(std::span(corners)));
    for (std::size_t i = 0; i < corners.size(); i += kCornersPerPiece) {
        pieces.push_back({corners[i].curve, corners[i].start, corners[i].end});
    }
}

}  // namespace batten::detail
