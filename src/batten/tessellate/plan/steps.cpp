#include "batten/tessellate/plan/steps.h"

#include <algorithm>
#include <cmath>

#include <glm/mat2x2.hpp>

#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

/// The most pieces that depth, width or colour can add up to; shape can ask for more. A ribbon that
/// follows normals gets more, since its outline is made of its edges' chords.
double mostDetailPieces(std::uint32_t formats) {
    return has(formats, format::kOriented) ? 128 : 32;
}

glm::dvec2 pixelOf(const glm::dvec3& h) {
    return glm::dvec2(h) / h.z;
}

/// Bounds the distance from the segment to its one chord. Moving each control point to the nearest
/// point of the chord gives a curve that lies on it, so the distance is at most |sum B_i m_i| / w,
/// where m_i is the move times the weight. For a cubic that sum is
/// 3/2 t (1 - t) ((m_1 + m_2) + (1 - 2t) (m_1 - m_2)), whose two terms peak at 3/8 and sqrt(3)/12.
double sagBound(const Projected& h) {
    const glm::dvec2 start = pixelOf(h.front());
    const glm::dvec2 chord = pixelOf(h.back()) - start;
    double leastWeight = std::min(h.front().z, h.back().z);
    double largest = 0;
    glm::dvec2 sum(0);
    glm::dvec2 miss(0);
    for (std::size_t i = 1; i + 1 < h.size(); ++i) {
        const glm::dvec2 offset = pixelOf(h[i]) - start;
        const double along = glm::dot(offset, chord) / std::max(glm::dot(chord, chord), 1e-20);
        miss = h[i].z * (offset - std::clamp(along, 0.0, 1.0) * chord);
        sum += miss;
        largest = std::max(largest, glm::length(miss));
        leastWeight = std::min(leastWeight, h[i].z);
    }
    const double cubic = 0.375 * glm::length(sum) + 0.1444 * glm::length(sum - 2.0 * miss);
    return (h.size() == 4 ? std::min(cubic, 0.75 * largest) : largest) / leastWeight;
}

/// The pieces that depth, width and colour call for, whatever the shape on screen.
double detailPieces(const ViewSegment& segment, const Projected& h, const FrameBlock& frame) {
    const std::size_t degree = h.size() - 1;
    const glm::dvec3 axis = unit(segment.controlPoint(degree) - segment.controlPoint(0));
    double nearest = segment.controlPoint(0).z;
    double size = 0;
    double depthBend = 0;
    for (std::size_t i = 1; i <= degree; ++i) {
        nearest = std::min(nearest, segment.controlPoint(i).z);
        size = std::max(size, glm::distance(pixelOf(h[i]), pixelOf(h[0])));
    }
    for (std::size_t i = 1; i < degree; ++i) {
        const glm::dvec3 second = segment.controlPoint(i - 1) - 2.0 * segment.controlPoint(i) +
                                  segment.controlPoint(i + 1);
        depthBend = std::max(depthBend, std::abs(second.z - glm::dot(second, axis) * axis.z));
    }
    const std::uint32_t bits = segment.chunk.format;
    const double scale = frame.meanFocal / (frame.perspective != 0 ? nearest : 1);
    const double depthTolerance =
        frame.tolerance * (has(bits, format::kTube | format::kOriented) ? 2.0 : 8.0);
    const double edgeScale = has(bits, format::kWorldWidth) ? frame.worldScale * scale : 1;
    const double pieces = std::max(
        {piecesFor(depthBend * scale * static_cast<double>(degree * (degree - 1)), depthTolerance),
         piecesFor(segment.record.edgeBend * edgeScale, frame.tolerance),
         std::min<double>(segment.record.shadePieces(), std::ceil(0.5 * size))});
    return std::min(pieces, mostDetailPieces(bits));
}

bool outOfSight(const ViewSegment& segment, const FrameBlock& frame) {
    return std::ranges::any_of(frame.planes, [&](const glm::vec4& plane) {
        return std::ranges::all_of(segment.points, [&](const glm::dvec4& point) {
            return glm::dot(glm::dvec4(plane), point + glm::dvec4(segment.origin * point.w, 0)) < 0;
        });
    });
}

}  // namespace

double Steps::parameter(std::uint32_t i) const {
    if (quarters == 0 || i == count) {
        return static_cast<double>(i) / count;
    }
    double t = 0;
    for (unsigned quarter = 0; quarter < 4; ++quarter) {
        const std::uint32_t pieces = quarters >> (8 * quarter) & 255U;
        const std::uint32_t taken = std::min(i, pieces);
        t += 0.25 * taken / pieces;
        i -= taken;
    }
    return t;
}

// Let H = (X, w) be the homogeneous curve, and L its linear interpolant over a step h. L projects
// to a point l of the chord, and each part of H - L is at most h^2 / 8 times that of H''. So
//
//     |X / w - l| = |(H - L).xy - l (H - L).w| / w  <=  h^2 / 8 * max |X'' - l w''| / min w,
//
// where l lies in the box around the control points and H'' in the hull of p (p - 1) times their
// second differences. That is the idea of Zheng and Sederberg (2000); with equal weights it is
// Wang's formula.
//
// Part of that error runs along the chord, and does not show. If every leg lies within 45 degrees
// of the segment's own chord, so does every tangent and every piece. No piece then overshoots its
// ends, and an error e is at most |e.across| + sin(angle) |e.along| from the piece's line.
double bendBound(const Projected& h) {
    const std::size_t degree = h.size() - 1;
    const glm::dvec2 chord = pixelOf(h.back()) - pixelOf(h.front());
    const glm::dvec2 axis =
        glm::dot(chord, chord) > 1e-20 ? glm::normalize(chord) : glm::dvec2(1, 0);
    const glm::dmat2 alongChord(axis.x, -axis.y, axis.y, axis.x);

    glm::dvec2 previous = alongChord * pixelOf(h[0]);
    glm::dvec2 low = previous;
    glm::dvec2 high = previous;
    double leastWeight = h[0].z;
    double sine = 0;
    for (std::size_t i = 1; i <= degree; ++i) {
        const glm::dvec2 point = alongChord * pixelOf(h[i]);
        const glm::dvec2 leg = point - previous;
        // A leg between repeated points has only rounding for a direction, so forgive that much.
        const double rise = std::abs(leg.y) - 0.006 / static_cast<double>(degree);
        sine = std::max(sine, leg.x < rise ? 1 : rise / std::max(glm::length(leg), 1e-10));
        low = glm::min(low, point);
        high = glm::max(high, point);
        leastWeight = std::min(leastWeight, h[i].z);
        previous = point;
    }

    double bend = 0;
    for (std::size_t i = 1; i < degree; ++i) {
        const glm::dvec3 second = (h[i - 1] - 2.0 * h[i] + h[i + 1]) / leastWeight;
        const glm::dvec2 turned = alongChord * glm::dvec2(second);
        const glm::dvec2 e =
            glm::max(glm::abs(turned - low * second.z), glm::abs(turned - high * second.z));
        bend = std::max(bend, std::min(glm::length(e), e.y + sine * e.x));
    }
    return bend * static_cast<double>(degree * (degree - 1));
}

double piecesFor(double bend, double tolerance) {
    return std::max(std::ceil(std::sqrt(bend / (8 * tolerance))), 1.0);
}

// One bound for a whole segment is set by its worst place. Bounding each quarter apart lets the
// steps follow the bend, and brings hulls and weights close to the curve's own.
Steps flatten(Projected h, double tolerance, double atLeast) {
    if (atLeast == 1 && sagBound(h) <= tolerance) {
        return {1};
    }
    const double even = std::max(piecesFor(bendBound(h), tolerance), atLeast);
    if (even > 3) {
        double total = 0;
        std::uint32_t quarters = 0;
        for (unsigned quarter = 0; quarter < 4; ++quarter) {
            const auto [part, rest] = h.split(1.0 / (4 - quarter));
            h = rest;
            const double pieces =
                std::max(piecesFor(bendBound(part), tolerance), std::ceil(0.25 * atLeast));
            quarters |= static_cast<std::uint32_t>(std::fmin(pieces, 255)) << (8 * quarter);
            total += pieces;
        }
        if (total < even && total <= 255) {
            return {static_cast<std::uint32_t>(total), quarters};
        }
    }
    return {static_cast<std::uint32_t>(std::fmin(even, 1e6))};
}

std::uint32_t detailPiecesFor(const Extent& extent, double pixelsPerUnit, double pixelsPerWidth,
                              double tolerance) {
    const double edgeBend =
        std::max<double>(extent.pixelEdgeBend, extent.worldEdgeBend * pixelsPerWidth);
    const double shades =
        std::fmin(extent.shadePieces, std::ceil(0.5 * extent.segmentSize * pixelsPerUnit));
    return static_cast<std::uint32_t>(std::fmin(std::max(piecesFor(edgeBend, tolerance), shades),
                                                mostDetailPieces(extent.traits.formats)));
}

Steps chooseSteps(const ViewSegment& segment, const FrameBlock& frame, std::uint32_t maxPieces) {
    if (segment.record.hidden() || outOfSight(segment, frame)) {
        return {};
    }
    if (frame.fixedPieces > 0) {
        return {frame.fixedPieces};
    }
    Projected h(segment.points.size());
    for (std::size_t i = 0; i < h.size(); ++i) {
        const glm::dvec3 point = segment.controlPoint(i);
        h[i] = segment.points[i].w * glm::dvec3(glm::dvec2(frame.focal) * glm::dvec2(point),
                                                frame.perspective != 0 ? point.z : 1);
    }
    const Steps steps = flatten(h, frame.tolerance, detailPieces(segment, h, frame));
    return steps.count > maxPieces ? Steps{maxPieces} : steps;
}

}  // namespace batten::detail
