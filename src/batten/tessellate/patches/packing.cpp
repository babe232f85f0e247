#include "batten/tessellate/patches/packing.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

using namespace format;

/// The styles whose patch records depend on more than the knots.
constexpr std::uint32_t kHasDetails = kColors | kWidths | kOriented | kMeasured | kSharp;

double secondDerivativeFactor(const Bezier& shape) {
    return static_cast<double>((shape.size() - 1) * (shape.size() - 2));
}

/// The four uniform cubic B-spline points of a polynomial Bezier curve of degree 3 or less.
Bezier toMatrixForm(const Bezier& curve) {
    const Bezier b = atLeastCubic(curve);
    Bezier points(4);
    points[0] = 6.0 * b[0] - 7.0 * b[1] + 2.0 * b[2];
    points[1] = 2.0 * b[1] - b[2];
    points[2] = 2.0 * b[2] - b[1];
    points[3] = 6.0 * b[3] - 7.0 * b[2] + 2.0 * b[1];
    return points;
}

/// Bounds |(w (P - L))''| / w for every point L of the hull, from which steps.cpp's bound follows
/// for any camera. With equal weights it is Wang's bound on |P''|.
double bendOf(const Bezier& shape, const Box& hull) {
    if (weightRatio(shape) > kMaxWeightRatio) {
        return std::numeric_limits<double>::infinity();
    }
    const double radius = 0.5 * glm::length(hull.size());
    double leastWeight = std::min(shape.front().w, shape.back().w);
    double bend = 0;
    for (std::size_t i = 1; i + 1 < shape.size(); ++i) {
        const glm::dvec4 second = shape[i - 1] - 2.0 * shape[i] + shape[i + 1];
        bend = std::max(bend, glm::length(glm::dvec3(second) - second.w * hull.center()) +
                                  radius * std::abs(second.w));
        leastWeight = std::min(leastWeight, shape[i].w);
    }
    return bend * secondDerivativeFactor(shape) / leastWeight;
}

/// How far a segment is from moving at a steady speed. A quantity that is linear in the parameter
/// bends by this share of its range when it is interpolated along a chord.
double unevenness(const Bezier& shape) {
    const double size = glm::length(hullBox(shape).size());
    const auto degree = static_cast<double>(shape.size() - 1);
    const double weights = degree * (std::min(weightRatio(shape), kMaxWeightRatio) - 1);
    double second = 0;
    for (std::size_t i = 1; i + 1 < shape.size(); ++i) {
        second = std::max(second, glm::length(cartesian(shape[i - 1]) - 2.0 * cartesian(shape[i]) +
                                              cartesian(shape[i + 1])));
    }
    return weights + (size > 0 ? second * secondDerivativeFactor(shape) / size : 0);
}

/// The second derivative that each component of a channel has, in effect, along the segment.
glm::dvec4 channelBend(const Bezier& channel, const Bezier& shape) {
    const auto value = [&](std::size_t i) { return channel[i] / shape[i].w; };
    glm::dvec4 low = value(0);
    glm::dvec4 high = low;
    glm::dvec4 second(0);
    for (std::size_t i = 1; i < shape.size(); ++i) {
        low = glm::min(low, value(i));
        high = glm::max(high, value(i));
        if (i + 1 < shape.size()) {
            second = glm::max(second, glm::abs(value(i - 1) - 2.0 * value(i) + value(i + 1)));
        }
    }
    return second * secondDerivativeFactor(shape) + (high - low) * unevenness(shape);
}

/// The angle through which a control polygon turns. Legs with no length are passed over.
double turning(const Bezier& shape) {
    double angle = 0;
    glm::dvec3 previous(0);
    for (std::size_t i = 1; i < shape.size(); ++i) {
        if (const glm::dvec3 leg = unit(cartesian(shape[i]) - cartesian(shape[i - 1]));
            leg != glm::dvec3(0)) {
            angle += angleBetween(previous, leg);
            previous = leg;
        }
    }
    return angle;
}

/// The angle that a ribbon's side would turn through if it kept up its fastest rate throughout.
double fastestTurning(const Segment& segment) {
    constexpr int kSamples = 32;
    double fastest = 0;
    glm::dvec3 previous(0);
    for (int i = 0; i <= kSamples; ++i) {
        const double t = static_cast<double>(i) / kSamples;
        const glm::dvec3 side =
            unit(glm::cross(motionAt(segment.shape, t).velocity, glm::dvec3(segment.frames(t))));
        fastest = std::max(fastest, angleBetween(previous, side));
        previous = side;
    }
    return fastest * kSamples;
}

/// An edge at radius r from a centre line that turns or twists by an angle a bends by r a^2 more.
double edgeBend(const Segment& segment, const ResolvedStyle& resolved) {
    const Bezier& shape = segment.shape;
    double bend = has(resolved.format, kWidths) ? channelBend(segment.frames, shape).w : 0;
    double radius = segment.frames.empty() ? 0.5 * resolved.style.width : 0;
    for (std::size_t i = 0; i < segment.frames.size(); ++i) {
        radius = std::max(radius, segment.frames[i].w / shape[i].w);
    }
    if (has(resolved.format, kOriented)) {
        bend += radius * std::pow(fastestTurning(segment), 2);
    } else if (has(resolved.format, kSharp) && !has(resolved.format, kTube)) {
        bend += 2 * radius * std::pow(turning(shape), 2);  // twice, since it seldom turns evenly
    }
    return bend;
}

/// Enough pieces for interpolated colours to be right to about 1 part in 128.
std::uint32_t shadePieces(const Segment& segment, const ResolvedStyle& resolved) {
    double bend = 0;
    if (resolved.colorBy == ColorBy::Parameter) {
        bend = 2 * std::abs(segment.values.y - segment.values.x) * unevenness(segment.shape);
    } else if (resolved.colorBy != ColorBy::None && resolved.colorBy != ColorBy::Length) {
        return segment.shape.size() > 2 || weightRatio(segment.shape) > 1
                   ? PatchRecord::kMaxShadePieces
                   : 1;
    }
    if (!segment.colors.empty()) {
        const glm::dvec4 colors = channelBend(segment.colors, segment.shape);
        bend = std::max({bend, largestMagnitude(colors), colors.w});
    }
    return static_cast<std::uint32_t>(
        std::fmin(std::ceil(std::sqrt(bend * 128 / 8)), PatchRecord::kMaxShadePieces));
}

glm::vec4 measures(const Segment& segment, const ResolvedStyle& resolved) {
    glm::dvec2 dash(0);
    if (has(resolved.format, kDashed)) {
        const double period = resolved.dashPeriod();
        dash = {glm::fract((segment.distances.x + resolved.style.dashOffset) / period),
                std::clamp((segment.distances.y - segment.distances.x) / period, 0.0, 1e30)};
    }
    return glm::dvec4(segment.values, dash);
}

/// Everything but the channels. It returns the part of the extent that follows from them.
Extent packDetail(const PatchRange& range, const ResolvedStyle& resolved,
                  std::span<const Segment> segments, PatchTables& tables) {
    const ChunkBlock block(range.chunk);
    if (has(resolved.format, kMeasured)) {
        std::ranges::transform(segments,
                               tables.heap.write(block.measures + range.first, range.count).begin(),
                               [&](const Segment& segment) { return measures(segment, resolved); });
    }
    if (has(resolved.format, kSharp)) {
        auto next = tables.heap.write(block.tangents + 3 * range.first, 3 * range.count).begin();
        for (const Segment& segment : segments) {
            for (const glm::dvec3& tangent : segment.tangents) {
                *next++ = glm::vec4(tangent, 0);
            }
        }
    }
    Extent extent;
    float& mostBend =
        has(resolved.format, kWorldWidth) ? extent.worldEdgeBend : extent.pixelEdgeBend;
    auto next = tables.patches.write(range.chunk.firstPatch + range.first, range.count).begin();
    for (const Segment& segment : segments) {
        const std::uint32_t shades = shadePieces(segment, resolved);
        const auto bend = static_cast<float>(std::fmin(edgeBend(segment, resolved), 1e30));
        *next++ = {PatchRecord::pack(segment.start, segment.finish, segment.hidden, shades,
                                     range.chunkIndex),
                   bend};
        mostBend = std::max(mostBend, bend);
        extent.shadePieces = std::max(extent.shadePieces, shades);
    }
    return extent;
}

}  // namespace

ChunkRecord chunkRecord(const ResolvedStyle& resolved, std::size_t curve,
                        std::uint32_t dashPattern) {
    return {.format = resolved.format,
            .curve = static_cast<std::uint32_t>(curve),
            .color = packed(resolved.color),
            .radius = static_cast<float>(std::min(0.5 * resolved.style.width, 1e30)),
            .miterLimit = static_cast<float>(resolved.style.miterLimit),
            .dashPattern = dashPattern};
}

DashRecord dashRecord(const ResolvedStyle& resolved) {
    DashRecord record;
    record.fill(glm::vec2(2));
    const std::vector<double>& lengths = resolved.style.dashes;
    double start = 0;
    for (std::size_t i = 0; 2 * i < lengths.size(); ++i) {
        record.at(i) = glm::dvec2(start, start + lengths[2 * i]) / resolved.dashPeriod();
        start += lengths[2 * i] + lengths[2 * i + 1];
    }
    return record;
}

double weightRatio(const Bezier& shape) {
    const auto [least, most] =
        std::ranges::minmax_element(shape, {}, [](const glm::dvec4& p) { return p.w; });
    return most->w / least->w;
}

Extent packSegments(const PatchRange& range, const ResolvedStyle& resolved,
                    std::span<const Segment> segments, PatchTables& tables) {
    const ChunkBlock block(range.chunk);
    const bool matrix = has(range.chunk.format, kMatrix);
    const std::size_t order = (range.chunk.format & kDegreeMask) + 1;
    const auto packChannel = [&](std::size_t start, Bezier Segment::* channel) {
        if ((segments.front().*channel).empty()) {
            return;
        }
        auto next = tables.heap.write(start + range.first * order, range.count * order).begin();
        for (const Segment& segment : segments) {
            next =
                std::ranges::copy(matrix ? toMatrixForm(segment.*channel) : segment.*channel, next)
                    .out;
        }
    };
    packChannel(block.points, &Segment::shape);
    packChannel(block.colors, &Segment::colors);
    packChannel(block.frames, &Segment::frames);

    Extent extent = packDetail(range, resolved, segments, tables);
    for (const Segment& segment : segments) {
        const Box hull = hullBox(segment.shape);
        const Box stored = matrix ? hullBox(toMatrixForm(segment.shape)) : hull;
        extent.add({.box = hull,
                    .reach = glm::length(glm::max(-stored.min, stored.max)),
                    .segmentSize = glm::length(hull.size()),
                    .bend = bendOf(segment.shape, hull)});
    }
    return extent;
}

Extent packShared(const PatchRange& range, const SegmentReader& reader, std::size_t firstSpan,
                  const glm::dvec3& origin, std::span<Segment> scratch, PatchTables& tables) {
    const ChunkBlock block(range.chunk);
    const ResolvedStyle& resolved = reader.resolved();
    const auto pointAt = [&](std::size_t i) {
        return reader.curve().point(firstSpan - 3 + i) - origin;
    };
    const auto packChannel = [&](std::size_t start, const auto& valueAt) {
        const std::span<glm::vec4> values = tables.heap.write(start + range.first, range.count + 3);
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = valueAt(i);
        }
    };
    packChannel(block.points, [&](std::size_t i) { return glm::dvec4(pointAt(i), 1); });
    if (has(resolved.format, kColors)) {
        packChannel(block.colors, [&](std::size_t i) { return reader.colorAt(firstSpan - 3 + i); });
    }
    if (has(resolved.format, kWidths | kOriented)) {
        packChannel(block.frames, [&](std::size_t i) { return reader.frameAt(firstSpan - 3 + i); });
    }

    Extent extent;
    if (has(resolved.format, kHasDetails)) {
        for (std::size_t i = 0; i < range.count; ++i) {
            reader.read(firstSpan + i, origin, scratch[i]);
        }
        extent = packDetail(range, resolved, scratch.first(range.count), tables);
    } else {
        const auto records =
            tables.patches.write(range.chunk.firstPatch + range.first, range.count);
        for (std::size_t i = 0; i < range.count; ++i) {
            const End start = i == 0 ? reader.roundEnd(firstSpan, -1) : End::Smooth;
            const End finish =
                i + 1 == range.count ? reader.roundEnd(firstSpan + i, 1) : End::Smooth;
            const bool hidden = resolved.needsDirection() && reader.isSpare(firstSpan + i, {});
            records[i] = {PatchRecord::pack(start, finish, hidden, 0, range.chunkIndex)};
        }
    }

    // The first and second differences of the points are those of the derivatives.
    glm::dvec3 previous = pointAt(0);
    glm::dvec3 previousLeg = pointAt(1) - previous;
    extent.box.add(previous);
    for (std::size_t i = 1; i < range.count + 3; ++i) {
        const glm::dvec3 point = pointAt(i);
        const glm::dvec3 leg = point - previous;
        extent.box.add(point);
        extent.segmentSize = std::max(extent.segmentSize, glm::length(leg));
        extent.bend = std::max(extent.bend, glm::distance(leg, previousLeg));
        previous = point;
        previousLeg = leg;
    }
    extent.reach = glm::length(glm::max(-extent.box.min, extent.box.max));
    return extent;
}

}  // namespace batten::detail
