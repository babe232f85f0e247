#include "batten/render/evaluators/evaluate_vertex.h"

#include <algorithm>

#include <glm/packing.hpp>

#include "batten/tessellate/color_map.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

using namespace format;

/// Below this share of a point's size, the rounding of floats sets a direction.
constexpr double kStalled = 1e-4;

bool stalls(const LocalMotion& motion) {
    return glm::length(motion.velocity) <= kStalled * glm::length(motion.position);
}

void roundOff(VertexRecord& vertex) {
    static_assert(End{} == End::Round);
    vertex.format &= ~(3U << kEndShift);
}

glm::dvec2 project(const glm::dvec3& point, const FrameBlock& frame) {
    return glm::dvec2(frame.focal) * glm::dvec2(point) / (frame.perspective != 0 ? point.z : 1);
}

void addTangents(const ViewSegment& segment, const Steps& steps, std::span<VertexRecord> vertices) {
    const bool sharp = has(segment.chunk.format, kSharp);
    const auto stored = [&](std::size_t which) {
        return unit(segment.toView *
                    glm::dvec3(segment.heap[segment.block.tangents + 3 * segment.place + which]));
    };
    for (std::uint32_t i = 0; i <= steps.count; ++i) {
        const LocalMotion motion = motionAt(segment.points, steps.parameter(i));
        vertices[i].tangent = unit(motion.velocity);
        if (i == 0 || i == steps.count) {
            if (sharp) {
                vertices[i].tangent = stored(i == 0 ? 0 : 1);
                vertices[i].nextTangent = stored(2);
            } else if (stalls(motion)) {
                roundOff(vertices[i]);
                vertices[i].tangent = i == 0 ? startTangent(segment.points, kStalled)
                                             : finishTangent(segment.points, kStalled);
            }
        }
    }
}

/// Zero if the direction is seen end on.
glm::dvec2 onScreen(const VertexRecord& vertex, const glm::dvec3& direction,
                    const FrameBlock& frame) {
    constexpr double kEndOn = 0.05;
    const glm::dvec2 shown =
        (glm::dvec2(frame.focal) * glm::dvec2(direction) -
         glm::dvec2(vertex.pixel) * (frame.perspective != 0 ? direction.z : 0)) /
        double{frame.meanFocal};
    return glm::length(shown) > kEndOn ? glm::normalize(shown) : glm::dvec2(0);
}

glm::dvec3 legBeyond(const ViewSegment& segment, bool atStart) {
    const bool inChunk = atStart ? segment.place > 0 : segment.place + 1 < segment.chunk.patchCount;
    if ((segment.chunk.format & kDegreeMask) != 1 || !inChunk) {
        return glm::dvec3(0);
    }
    const std::size_t first = segment.block.points + 2 * segment.place;
    const glm::dvec4 start = segment.heap[atStart ? first - 2 : first + 2];
    const glm::dvec4 end = segment.heap[atStart ? first - 1 : first + 3];
    const bool joins =
        (atStart ? end : start) == glm::dvec4(segment.heap[atStart ? first : first + 1]);
    return joins ? unit(segment.toView * (cartesian(end) - cartesian(start))) : glm::dvec3(0);
}

/// See heading.glsl. Runs once the vertices have their places.
void addHeadings(const ViewSegment& segment, const Steps& steps, const FrameBlock& frame,
                 bool atCorners, std::span<VertexRecord> vertices) {
    for (std::uint32_t i = 0; i <= steps.count; ++i) {
        VertexRecord& vertex = vertices[i];
        const LocalMotion motion = motionAt(segment.points, steps.parameter(i));
        const glm::dvec2 own = onScreen(vertex, unit(motion.velocity), frame);
        if (own == glm::dvec2(0) || stalls(motion)) {
            roundOff(vertex);
            continue;
        }
        const bool smooth = static_cast<End>(vertex.format >> kEndShift) == End::Smooth;
        const glm::dvec2 beyond = smooth || !atCorners
                                      ? glm::dvec2(0)
                                      : onScreen(vertex, legBeyond(segment, i == 0), frame);
        if (smooth || glm::dot(beyond, own) > 0) {
            const glm::dvec2 heading = own + beyond;
            const double x = heading.x / (std::abs(heading.x) + std::abs(heading.y));
            vertex.extra =
                static_cast<std::uint32_t>(std::lround(64 * (heading.y < 0 ? 3 + x : 1 - x)))
                << 24U;
            vertex.format |= kHeaded;
        }
    }
}

void addHairlineCaps(const ViewSegment& segment, const FrameBlock& frame,
                     std::span<VertexRecord> vertices) {
    const auto pixel = [&](std::size_t i) { return project(segment.controlPoint(i), frame); };
    const std::size_t last = segment.points.size() - 1;
    const auto cap = [&](glm::dvec2 leg, double reach) {
        leg = glm::dot(leg, leg) > 1e-4 ? leg : pixel(last) - pixel(0);
        leg = glm::dot(leg, leg) > 1e-4 ? leg : glm::dvec2(1, 0);
        return glm::packHalf2x16(reach * leg / std::max(std::abs(leg.x), std::abs(leg.y)));
    };
    if (segment.record.start() == End::Round) {
        vertices.front().extra = cap(pixel(1) - pixel(0), -0.5);
    }
    if (segment.record.finish() == End::Round) {
        vertices.back().extra = cap(pixel(last) - pixel(last - 1), 0.5);
    }
}

void addChannels(const ViewSegment& segment, const Steps& steps, std::span<VertexRecord> vertices) {
    const std::uint32_t bits = segment.chunk.format;
    const Bezier colors = has(bits, kColors) ? segment.channel(segment.block.colors) : Bezier(0);
    const Bezier frames =
        has(bits, kWidths | kOriented) ? segment.channel(segment.block.frames) : Bezier(0);
    const glm::dmat3 turn = normalMatrix(segment.toView);
    for (std::uint32_t i = 0; i <= steps.count; ++i) {
        const double t = steps.parameter(i);
        const double weight = segment.points(t).w;
        if (!colors.empty()) {
            vertices[i].color = glm::packUnorm4x8(colors(t) / weight);
        }
        if (!frames.empty()) {
            const glm::dvec4 section = frames(t) / weight;
            vertices[i].normal = unit(turn * glm::dvec3(section));
            vertices[i].radius =
                has(bits, kWidths) ? static_cast<float>(section.w) : vertices[i].radius;
        }
    }
}

/// Runs after addChannels, while the radii are still in their own unit.
void addTubeNormals(const ViewSegment& segment, const Steps& steps, const FrameBlock& frame,
                    std::span<VertexRecord> vertices) {
    // With the radius as its one coordinate, the channel is a rational curve like any other.
    Bezier radii =
        has(segment.chunk.format, kWidths) ? segment.channel(segment.block.frames) : Bezier(0);
    for (std::size_t i = 0; i < radii.size(); ++i) {
        radii[i] = {radii[i].w, 0, 0, segment.points[i].w};
    }
    for (std::uint32_t i = 0; i <= steps.count; ++i) {
        const LocalMotion motion = motionAt(segment.points, steps.parameter(i));
        double rate = radii.empty() ? 0 : motionAt(radii, steps.parameter(i)).velocity.x;
        if (has(segment.chunk.format, kWorldWidth)) {
            rate *= frame.worldScale;
        } else {
            const double depth = motion.position.z + segment.origin.z;
            rate = (frame.perspective != 0 ? rate * depth + vertices[i].radius * motion.velocity.z
                                           : rate) /
                   frame.meanFocal;
        }
        const double slope =
            std::clamp(rate / std::max(glm::length(motion.velocity), 1e-18), -1.0, 1.0);
        vertices[i].normal = glm::dvec3(-slope, std::sqrt(1 - slope * slope), 0);
    }
}

/// The share of the segment's length before each vertex, by its chords.
std::vector<double> lengthShares(const ViewSegment& segment, const Steps& steps) {
    std::vector<double> shares{0};
    glm::dvec3 previous = cartesian(segment.points.front());
    for (std::uint32_t i = 1; i <= steps.count; ++i) {
        const glm::dvec3 point = cartesian(segment.points(steps.parameter(i)));
        shares.push_back(shares.back() + glm::distance(previous, point));
        previous = point;
    }
    const double total = shares.back();
    for (std::uint32_t i = 0; i <= steps.count; ++i) {
        shares[i] = total > 0 ? shares[i] / total : steps.parameter(i);
    }
    return shares;
}

void addMeasures(const ViewSegment& segment, const Steps& steps, const FrameBlock& frame,
                 std::span<VertexRecord> vertices) {
    const glm::dvec4 measures = segment.heap[segment.block.measures + segment.place];
    const auto by = static_cast<ColorBy>(frame.colorBy);
    const glm::dmat3 toWorld(frame.viewToWorld);
    const std::vector<double> shares = lengthShares(segment, steps);
    for (std::uint32_t i = 0; i <= steps.count; ++i) {
        const double t = steps.parameter(i);
        const LocalMotion motion = motionAt(segment.points, t);
        double value = glm::mix(measures.x, measures.y, by == ColorBy::Length ? shares[i] : t);
        if (by == ColorBy::Speed) {
            value *= glm::length(toWorld * motion.velocity) / frame.worldScale;
        } else if (by == ColorBy::Curvature && !has(segment.chunk.format, kLinearValue)) {
            value = frame.worldScale * curvature(toWorld * motion.velocity,
                                                 toWorld * motion.acceleration,
                                                 frame.signedCurvature != 0);
        }
        vertices[i].dash = static_cast<float>(measures.z + measures.w * shares[i]);
        vertices[i].value = static_cast<float>((value - frame.valueRange.x) * frame.valueRange.y);
    }
}

}  // namespace

void evaluateVertices(const ViewSegment& segment, const Steps& steps, const FrameBlock& frame,
                      const Features& features, std::vector<VertexRecord>& vertices) {
    const ChunkRecord& chunk = segment.chunk;
    const auto texels = static_cast<std::uint32_t>(features.vertexTexels);
    vertices.assign(steps.count + 1, {.radius = chunk.radius,
                                      .color = chunk.color,
                                      .curve = chunk.curve,
                                      .format = chunk.format & ~kHeaded,
                                      .extra = chunk.dashPattern,
                                      .miterLimit = chunk.miterLimit});
    for (std::uint32_t i = 0; i <= steps.count; ++i) {
        const End inner = i == steps.count ? segment.record.finish() : End::Smooth;
        vertices[i].format |= static_cast<std::uint32_t>(i == 0 ? segment.record.start() : inner)
                                  << kEndShift |
                              (texels - kPlainVertexTexels) << kDetailShift;
    }
    if (features.hairlines) {
        addHairlineCaps(segment, frame, vertices);
    }
    if (texels > kPlainVertexTexels) {
        addTangents(segment, steps, vertices);
    }
    if (has(chunk.format, kColors | kWidths | kOriented)) {
        addChannels(segment, steps, vertices);
    }
    if (has(chunk.format, kTube)) {
        addTubeNormals(segment, steps, frame, vertices);
    }
    if (has(chunk.format, kMeasured)) {
        addMeasures(segment, steps, frame, vertices);
    }
    for (std::uint32_t i = 0; i <= steps.count; ++i) {
        const glm::dvec3 position = cartesian(segment.points(steps.parameter(i))) + segment.origin;
        const double divisor = frame.perspective != 0 ? position.z : 1;
        const double scale =
            has(chunk.format, kWorldWidth) ? frame.worldScale / divisor * frame.meanFocal : 1;
        VertexRecord& vertex = vertices[i];
        vertex.pixel = project(position, frame);
        vertex.depth = static_cast<float>(position.z);
        vertex.radius = static_cast<float>(std::clamp(vertex.radius * scale, 0.0, kMaxRadius));
    }
    if (features.tiled && !has(chunk.format, kSharp | kDashed | kOriented)) {
        addHeadings(segment, steps, frame, features.polylines, vertices);
    }
}

}  // namespace batten::detail
