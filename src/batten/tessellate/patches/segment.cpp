#include "batten/tessellate/patches/segment.h"

#include <algorithm>
#include <ranges>

#include "batten/spline/bezier_measure.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

/// Tangents closer than this, in radians, make no corner. Pieces overlap by more.
constexpr double kSmoothAngle = 1e-3;

/// The first control point, counting from one end, that is not at that end but for rounding.
glm::dvec3 inwardDirection(const Bezier& shape, bool fromStart, double rounding) {
    const auto point = [&](std::size_t i) {
        return cartesian(shape[fromStart ? i : shape.size() - 1 - i]);
    };
    const Box box = hullBox(shape);
    const double grain = rounding * std::max(largestMagnitude(box.min), largestMagnitude(box.max));
    for (std::size_t i = 1; i < shape.size(); ++i) {
        if (largestMagnitude(point(i) - point(0)) > grain) {
            return unit(point(i) - point(0));
        }
    }
    return glm::dvec3(0);
}

template <typename ValueAt>
Bezier channel(const CurveView& curve, std::size_t span, const ValueAt& valueAt) {
    const std::size_t first = span + 1 - curve.order();
    const double largest = largestWeight(curve, span);
    Bezier values(curve.order());
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = valueAt(first + i) * (curve.weight(first + i) / largest);
    }
    toBernstein(curve, span, values);
    return values;
}

}  // namespace

glm::dvec3 startTangent(const Bezier& shape, double rounding) {
    return inwardDirection(shape, true, rounding);
}

glm::dvec3 finishTangent(const Bezier& shape, double rounding) {
    return -inwardDirection(shape, false, rounding);
}

LocalMotion motionAt(const Bezier& shape, double t) {
    const Bezier derivative = atLeastCubic(shape).derivative();
    const glm::dvec4 point = shape(t);
    const glm::dvec4 first = derivative(t);
    const glm::dvec4 second = derivative.derivative()(t);
    const glm::dvec3 position = cartesian(point);
    const glm::dvec3 velocity = (glm::dvec3(first) - first.w * position) / point.w;
    return {position, velocity,
            (glm::dvec3(second) - 2 * first.w * velocity - second.w * position) / point.w};
}

Bezier atLeastCubic(const Bezier& curve) {
    if (curve.size() > 3) {
        return curve;
    }
    const glm::dvec4 inner = curve.size() == 3 ? curve[1] : 0.5 * (curve[0] + curve[1]);
    Bezier cubic(4);
    cubic[0] = curve.front();
    cubic[1] = (curve.front() + 2.0 * inner) / 3.0;
    cubic[2] = (curve.back() + 2.0 * inner) / 3.0;
    cubic[3] = curve.back();
    return cubic;
}

std::vector<double> knotDistances(const CurveView& curve) {
    std::vector<double> distances{0};
    for (std::size_t span = curve.order() - 1; span < curve.unrolledSize(); ++span) {
        const double step =
            curve.isSegment(span) ? length(bezierSegment(curve, span, curve.point(span))) : 0;
        distances.push_back(distances.back() + step);
    }
    return distances;
}

void SegmentReader::read(std::size_t span, const glm::dvec3& origin, Segment& segment) const {
    segment.shape = bezierSegment(curve_, span, origin);
    segment.colors = has(resolved_.format, format::kColors)
                         ? channel(curve_, span, [this](std::size_t i) { return colorAt(i); })
                         : Bezier(0);
    segment.frames = has(resolved_.format, format::kWidths | format::kOriented)
                         ? channel(curve_, span, [this](std::size_t i) { return frameAt(i); })
                         : Bezier(0);
    if (has(resolved_.format, format::kSharp)) {
        readSharpEnds(span, segment);
    } else {
        segment.start = roundEnd(span, -1);
        segment.finish = roundEnd(span, 1);
        segment.hidden = resolved_.needsDirection() && isSpare(span, segment);
    }
    if (has(resolved_.format, format::kMeasured)) {
        readMeasures(span, segment);
    }
}

glm::dvec4 SegmentReader::colorAt(std::size_t point) const {
    const Color& color = resolved_.attributes.colors[curve_.wrap(point)];
    return glm::dvec4(color.r, color.g, color.b, color.a) / 255.0;
}

glm::dvec4 SegmentReader::frameAt(std::size_t point) const {
    const PointAttributes& attributes = resolved_.attributes;
    const std::size_t i = curve_.wrap(point);
    return {attributes.normals.empty() ? glm::dvec3(0) : unit(attributes.normals[i]),
            0.5 * resolved_.widthAt(i)};
}

End SegmentReader::roundEnd(std::size_t span, int side) const {
    const std::size_t p = curve_.order() - 1;
    const std::size_t knot = side < 0 ? span : span + 1;
    const Domain domain = curve_.domain();
    const double u = curve_.knot(knot);
    // A stroke's seam is round too, so that a loop smaller than a pixel still has caps to show.
    if ((u == domain.start || u == domain.end) &&
        !(curve_.closed && has(resolved_.format, format::kTube))) {
        return End::Round;
    }
    // The derivative is continuous unless the knot stands p times.
    return curve_.knot(side < 0 ? knot + 1 - p : knot + p - 1) == u ? End::Round : End::Smooth;
}

bool SegmentReader::isPoint(std::size_t span) const {
    for (std::size_t i = span + 1 - curve_.order(); i < span; ++i) {
        if (curve_.point(i) != curve_.point(span)) {
            return false;
        }
    }
    return true;
}

/// Whether a segment that is a point is the first of a curve that has no other kind.
bool SegmentReader::standsForCurve(std::size_t span) const {
    return curve_.knot(span) == curve_.domain().start && !neighbour(span, 1);
}

bool SegmentReader::isSpare(std::size_t span, const Segment& segment) const {
    if (!isPoint(span) || standsForCurve(span)) {
        return false;
    }
    if (segment.frames.empty()) {
        return true;
    }
    const auto radius = [&](std::size_t i) { return segment.frames[i].w / segment.shape[i].w; };
    const std::size_t last = segment.shape.size() - 1;
    const Domain domain = curve_.domain();
    const double covered = std::max(curve_.knot(span) > domain.start ? radius(0) : 0,
                                    curve_.knot(span + 1) < domain.end ? radius(last) : 0);
    return std::ranges::all_of(std::views::iota(std::size_t{0}, last + 1),
                               [&](std::size_t i) { return radius(i) <= covered * (1 + 1e-9); });
}

std::optional<std::size_t> SegmentReader::neighbour(std::size_t span, int side) const {
    const std::size_t first = curve_.order() - 1;
    const std::size_t last = curve_.unrolledSize() - 1;
    for (std::size_t tried = first; tried <= last; ++tried) {
        const bool atEnd = span == (side < 0 ? first : last);
        if (atEnd && !curve_.closed) {
            break;
        }
        if (side < 0) {
            span = atEnd ? last : span - 1;
        } else {
            span = atEnd ? first : span + 1;
        }
        if (curve_.isSegment(span) && !isPoint(span)) {
            return span;
        }
    }
    return std::nullopt;
}

/// The curve's tangent just outside one end of a segment. Zero at the curve's end, or at a gap.
glm::dvec3 SegmentReader::tangentBeside(std::size_t span, int side) const {
    const std::optional<std::size_t> other = neighbour(span, side);
    if (!other) {
        return glm::dvec3(0);
    }
    const Bezier before = bezierSegment(curve_, side < 0 ? *other : span, curve_.point(span));
    const Bezier after = bezierSegment(curve_, side < 0 ? span : *other, curve_.point(span));
    const double size = largestMagnitude(hullBox(before).size() + hullBox(after).size());
    if (largestMagnitude(cartesian(before.back()) - cartesian(after.front())) > 1e-9 * size) {
        return glm::dvec3(0);
    }
    return side < 0 ? finishTangent(before) : startTangent(after);
}

void SegmentReader::readSharpEnds(std::size_t span, Segment& segment) const {
    if (isPoint(span)) {
        // Its neighbours join across it. A curve that is nothing else shows as its caps.
        segment.hidden = !standsForCurve(span);
        segment.start = End::Cap;
        segment.finish = End::Cap;
        segment.tangents = {};
        return;
    }
    const Bezier shape = bezierSegment(curve_, span, curve_.point(span));
    segment.hidden = false;
    segment.tangents = {startTangent(shape), finishTangent(shape), tangentBeside(span, 1)};
    segment.start = tangentBeside(span, -1) == glm::dvec3(0) ? End::Cap : End::Smooth;
    // Where the width may peak, a tube has a belt that neither neighbour's cone reaches.
    const bool widthMayKink = has(resolved_.format, format::kTube) &&
                              has(resolved_.format, format::kWidths) &&
                              roundEnd(span, 1) == End::Round;
    if (segment.tangents[2] == glm::dvec3(0)) {
        segment.finish = End::Cap;
    } else if (widthMayKink ||
               angleBetween(segment.tangents[1], segment.tangents[2]) > kSmoothAngle) {
        segment.finish = End::Corner;
    } else {
        segment.finish = End::Smooth;
        segment.tangents[1] = segment.tangents[2];
    }
}

void SegmentReader::readMeasures(std::size_t span, Segment& segment) const {
    const glm::dvec2 knots(curve_.knot(span), curve_.knot(span + 1));
    const Domain domain = curve_.domain();
    if (!distances_.empty()) {
        const std::size_t at = span + 1 - curve_.order();
        segment.distances = {distances_[at], distances_[at + 1]};
    }
    if (resolved_.colorBy == ColorBy::Length) {
        segment.values = segment.distances;
    } else if (resolved_.colorBy == ColorBy::Speed) {
        segment.values = glm::dvec2(1 / (knots.y - knots.x));
    } else {
        segment.values = (knots - domain.start) / (domain.end - domain.start);
    }
}

}  // namespace batten::detail
