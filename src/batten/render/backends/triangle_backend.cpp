#include "batten/render/backends/triangle_backend.h"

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
    const std::vector<Slots> draws = splitIntoDraws(frame, workshop_, vertexBytes(frame.features));
    if (draws.empty()) {
        return;
    }
    const StageClock::Scope stage(workshop_.clock, Stage::Rasterise);
    if (frame.features.dashed) {
        frame.store.dashPatterns().bindTexels(texels::kDashPatterns, GL_RGBA32F);
    }
    const Slots* evaluated = nullptr;  // a frame of one draw is evaluated once for all its passes
    const auto drawPieces = [&](std::string_view fragmentShader) {
        std::vector<std::string_view> stages = geometryStages(frame.features);
        stages.push_back(frame.features.hairlines ? "hairline.frag" : fragmentShader);
        for (const Slots& slots : draws) {
            if (std::exchange(evaluated, &slots) != &slots) {
                evaluate(frame, slots);
            }
            workshop_.programs.use(stages, frame.features);
            issueDraw(slots, primitiveOf(frame));
            frame.stats.drawCalls += slots.parts;
        }
    };
    workshop_.compositor.draw(frame.features, glm::ivec2(frame.block.tileSize), workshop_.programs,
                              drawPieces);
}

std::vector<Piece> TriangleBackend::readBack(const Frame& asked) {
    const Frame frame = withPrimitive(asked);
    std::vector<Piece> pieces;
    for (const Slots& slots : splitIntoDraws(frame, workshop_, 6 * sizeof(CapturedCorner))) {
        evaluate(frame, slots);
        workshop_.programs.use(geometryStages(frame.features), frame.features);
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
    feedback.bind(GL_TRANSFORM_FEEDBACK_BUFFER, 0);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(primitive);
    issueDraw(slots, primitive);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    feedback.read(std::as_writable_bytes(std::span(corners)));
    for (std::size_t i = 0; i < corners.size(); i += lines ? 2 : 6) {
        const CapturedCorner& first = corners[i];
        if (first.curve != kNoCurve && corners[i + 1].curve != kNoCurve) {
            pieces.push_back({first.curve, first.start, lines ? corners[i + 1].start : first.end});
        }
    }
}

}  // namespace batten::detail
