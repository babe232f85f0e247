#include "batten/render/backends/triangle_backend.h"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

namespace batten::detail {
namespace {

/// What transform feedback writes for each vertex of a primitive. See piece.glsl.
struct CapturedCorner {
    glm::vec4 start;
    std::uint32_t color, curve, format, dashPattern;
    glm::vec4 end;  ///< a line's vertices do not have it
};

constexpr std::uint32_t kNoCurve = ~0U;

struct CapturedPiece {
    Piece piece;
    std::uint32_t number;  ///< from a tessellator: its patch in the high half, its place in the low
};

/// Patches keep their order, but a tessellator may give each one's lines in any, and either way.
void sortWithinPatches(std::span<CapturedPiece> pieces) {
    for (auto first = pieces.begin(); first != pieces.end();) {
        const auto last = std::find_if(first, pieces.end(), [&](const CapturedPiece& other) {
            return other.number >> 16U != first->number >> 16U ||
                   other.piece.curve != first->piece.curve;
        });
        std::ranges::sort(first, last, {}, &CapturedPiece::number);
        first = last;
    }
}

/// The frame, with lines in place of quads where they give the same stroke.
Frame withPrimitive(Frame frame) {
    frame.features.hairlines = hasOnlyHairlines(frame);
    frame.features.lines = frame.features.hairlines;
    return frame;
}

GLenum primitiveOf(const Frame& frame) {
    return frame.features.lines ? GL_LINES : GL_TRIANGLES;
}

}  // namespace

std::vector<std::string_view> TriangleBackend::geometryStages(const Features& features) const {
    return {features.hairlines ? "hairline.vert" : "pieces.vert"};
}

void TriangleBackend::issueDraw(const Slots& slots, GLenum primitive) {
    for (std::uint32_t part = 0; part < slots.parts; ++part) {
        if (part > 0) {
            glFlush();
        }
        drawPart(slots, part, primitive);
    }
}

void TriangleBackend::draw(const Frame& asked) {
    const Frame frame = withPrimitive(asked);
    DrawList draws(frame, context_, [&](const Slots& slots) { evaluate(frame, slots); });
    if (draws.empty()) {
        return;
    }
    const StageClock::Scope stage(context_.clock, FrameStage::Rasterise);
    if (frame.features.dashed) {
        frame.buffers.bindDashPatterns();
    }
    const auto drawPieces = [&](std::string_view fragmentShader) {
        std::vector<std::string_view> stages = geometryStages(frame.features);
        stages.push_back(frame.features.hairlines ? "hairline.frag" : fragmentShader);
        draws.runPass([&](const Slots& slots) {
            context_.programs.use(stages, frame.features);
            issueDraw(slots, primitiveOf(frame));
            frame.stats.drawCalls += slots.parts;
        });
    };
    context_.compositor.draw(frame.features, glm::ivec2(frame.block.tileSize), context_.programs,
                             drawPieces);
}

std::vector<Piece> TriangleBackend::readBack(const Frame& asked) {
    Frame frame = withPrimitive(asked);
    frame.features.numbered = tessellates();
    std::vector<Piece> pieces;
    for (const Slots& slots : splitIntoDraws(frame, context_, 6 * sizeof(CapturedCorner))) {
        evaluate(frame, slots);
        context_.programs.use(geometryStages(frame.features), frame.features);
        capture(slots, primitiveOf(frame), pieces);
    }
    return pieces;
}

/// Draws twice: to count the primitives, and to record them.
void TriangleBackend::capture(const Slots& slots, GLenum primitive, std::vector<Piece>& pieces) {
    const gl::Object query = gl::createQuery(GL_PRIMITIVES_GENERATED);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginQuery(GL_PRIMITIVES_GENERATED, query.name());
    issueDraw(slots, primitive);
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glDisable(GL_RASTERIZER_DISCARD);
    GLuint count = 0;
    glGetQueryObjectuiv(query.name(), GL_QUERY_RESULT, &count);
    if (count == 0) {
        return;
    }

    const bool lines = primitive == GL_LINES;
    std::vector<CapturedCorner> corners(std::size_t{count} * (lines ? 2 : 3));
    gl::Buffer feedback("captured pieces");
    feedback.reserve(std::span(corners).size_bytes());
    const gl::Object recorder = gl::createTransformFeedback();
    glTransformFeedbackBufferBase(recorder.name(), 0, feedback.name());
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, recorder.name());
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(primitive);
    issueDraw(slots, primitive);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    feedback.read(std::as_writable_bytes(std::span(corners)));
    std::vector<CapturedPiece> captured;
    for (std::size_t i = 0; i < corners.size(); i += lines ? 2 : 6) {
        const CapturedCorner& first = corners[i];
        const CapturedCorner& second = corners[i + 1];
        if (first.curve == kNoCurve || second.curve == kNoCurve) {
            continue;
        }
        CapturedPiece& added = captured.emplace_back(CapturedPiece{
            {first.curve, first.start, lines ? second.start : first.end}, first.color});
        if (tessellates() && lines && second.color < first.color) {
            std::swap(added.piece.start, added.piece.end);
            added.number = second.color;
        }
    }
    if (tessellates()) {
        sortWithinPatches(captured);
    }
    std::ranges::transform(captured, std::back_inserter(pieces), &CapturedPiece::piece);
}

}  // namespace batten::detail
