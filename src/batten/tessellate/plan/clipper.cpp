#include "batten/tessellate/plan/clipper.h"

#include <algorithm>
#include <cmath>

#include "batten/error.h"
#include "batten/spline/bezier_measure.h"
#include "batten/tessellate/patches/packing.h"
#include "batten/tessellate/plan/steps.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

/// Floats place a point well only beside others of a similar depth.
constexpr double kMaxDepthRatio = 1024;

/// Far more than the deepest zoom takes; it stops a segment that rounding has turned to noise.
constexpr int kMaxSplits = 200'000;

double depthRatio(const Bezier& shape) {
    const Box hull = hullBox(shape);
    return hull.max.z / hull.min.z;
}

/// Weights matter only in proportion. Keeping the largest at one keeps them all within range.
void normalizeWeights(Bezier& shape) {
    double largest = 0;
    for (const glm::dvec4& point : shape) {
        largest = std::max(largest, point.w);
    }
    for (glm::dvec4& point : shape) {
        point /= largest;
    }
}

Bezier subrange(const Bezier& curve, const glm::dvec2& range) {
    if (curve.empty()) {
        return curve;
    }
    return curve.split(range.y).first.split(range.y > 0 ? range.x / range.y : 0).second;
}

/// A channel over a part, multiplied by the part's weights.
Bezier channelOfPart(const Bezier& channel, const Bezier& weights, const Bezier& shape) {
    Bezier values = channel;
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] *= shape[i].w / weights[i].w;
    }
    return values;
}

}  // namespace

double screenSize(const Bezier& shape, const View& view) {
    Box box;
    for (const glm::dvec4& point : shape) {
        box.add(glm::dvec3(view.project(cartesian(point)), 0));
    }
    return glm::length(box.size());
}

double reachOnScreen(const Traits& traits, const Box& seen, const View& view) {
    const double inWorld = traits.worldReach * view.scale * view.pixelsPerUnit(seen.min.z);
    const double reach = std::fmin(std::max(inWorld + traits.pixelReach, 0.5), 1e9) + 1;
    if (!has(traits.formats, format::kTube | format::kOriented | format::kSharp)) {
        return reach;
    }
    double stretch = std::max(view.focal.x, view.focal.y) / view.meanFocal;
    if (view.perspective && has(traits.formats, format::kTube | format::kOriented)) {
        const double slope = glm::length(glm::dvec2(glm::max(-seen.min, seen.max))) / seen.min.z;
        stretch = std::hypot(1.0, slope) / std::max(1 - reach / view.meanFocal, 1e-3);
    }
    return std::fmin(1.1 * reach * stretch, 1e9);  // a vertex rounds its reach up
}

Clipper::Clipper(const View& view, const Traits& traits)
    : view_(view), largestSize_(std::max({2 * view.picture.x, 2 * view.picture.y, 1024})) {
    // A tube's outline stretches away from the axis and close to the eye, as in reach.glsl.
    double stretch = std::max(view.focal.x, view.focal.y) / view.meanFocal;
    if (view.perspective && has(traits.formats, format::kTube | format::kOriented)) {
        stretch = std::hypot(1.0, view.cornerDistance() / view.meanFocal) /
                  std::max(1 - traits.pixelReach / view.meanFocal, 0.05);
    }
    constexpr double kFringe = 3;  // anti-aliasing, the thinnest stroke, and the dots overlay
    const double margin = std::min(traits.pixelReach * stretch, kMaxRadius) + kFringe;
    const SidePlanes sides = view.sides(margin, traits.worldReach);
    planes_.assign(sides.begin(), sides.end());
    if (traits.worldReach > 0) {
        const SidePlanes farthest = view.sides(kMaxRadius + kFringe, 0);
        planes_.insert(planes_.end(), farthest.begin(), farthest.end());
    }
    if (view.perspective) {
        planes_.emplace_back(0, 0, 1, -view.nearDepth);
    }
}

bool Clipper::outOfSight(const Bezier& shape) const {
    return std::ranges::any_of(planes_, [&](const glm::dvec4& plane) {
        return std::ranges::all_of(
            shape, [&](const glm::dvec4& point) { return glm::dot(plane, point) < 0; });
    });
}

std::optional<std::uint32_t> Clipper::fit(const Bezier& shape) const {
    if (view_.perspective && (hullBox(shape).min.z < view_.nearDepth * (1 - 1e-9) ||
                              depthRatio(shape) > kMaxDepthRatio)) {
        return std::nullopt;
    }
    if (const double size = screenSize(shape, view_); std::isnan(size) || size > largestSize_) {
        return std::nullopt;
    }
    if (view_.fixedPieces > 0) {
        return weightRatio(shape) < 1e30 ? std::optional(view_.fixedPieces) : std::nullopt;
    }
    Projected h(shape.size());
    std::ranges::transform(shape, h.begin(), [this](const glm::dvec4& point) {
        return glm::dvec3(view_.focal * glm::dvec2(point), view_.perspective ? point.z : point.w);
    });
    const double pieces = piecesFor(bendBound(h), view_.chordTolerance);
    if (pieces <= kMaxEvenPieces && weightRatio(shape) <= kMaxWeightRatio) {
        return static_cast<std::uint32_t>(pieces);
    }
    return std::nullopt;
}

/// Whether a shape is so small in all three dimensions that its weights cannot matter.
bool Clipper::isSpeck(const Bezier& shape) const {
    const Box hull = hullBox(shape);
    return (!view_.perspective || hull.min.z >= view_.nearDepth) &&
           std::max(screenSize(shape, view_), hull.size().z * view_.pixelsPerUnit(hull.min.z)) <
               view_.roundingTolerance;
}

/// The stretch in front of the near plane, if the part is known to cross that exactly once: its
/// control polygon does, and no plane meets a curve more often than its polygon.
std::optional<Part> Clipper::frontOf(const Part& part) const {
    const auto inFront = [this](const glm::dvec4& point) {
        return point.z >= view_.nearDepth * point.w;
    };
    int crossings = 0;
    for (std::size_t i = 1; i < part.shape.size(); ++i) {
        crossings += inFront(part.shape[i]) != inFront(part.shape[i - 1]) ? 1 : 0;
    }
    if (!view_.perspective || crossings != 1 || weightRatio(part.shape) > kMaxWeightRatio) {
        return std::nullopt;
    }
    const bool leaves = inFront(part.shape.front());
    glm::dvec2 bracket(0, 1);
    for (int halving = 0; halving < 60; ++halving) {
        const double middle = 0.5 * (bracket.x + bracket.y);
        (inFront(part.shape(middle)) == leaves ? bracket.x : bracket.y) = middle;
    }
    const int cutEnd = leaves ? 1 : 0;
    const double t = bracket[1 - cutEnd];
    Part front = part;
    front.shape = leaves ? part.shape.split(t).first : part.shape.split(t).second;
    front.range[cutEnd] = glm::mix(part.range.x, part.range.y, t);
    front.clipped[cutEnd] = true;
    for (glm::dvec4& point : front.shape) {  // only rounding can have left one behind the plane
        point.z = std::max(point.z, view_.nearDepth * point.w);
    }
    return front;
}

std::vector<Part> Clipper::clip(const Bezier& shape) const {
    std::vector<Part> parts;
    std::vector<Part> waiting{{.shape = shape}};
    for (int splits = 0; !waiting.empty(); ++splits) {
        Part part = waiting.back();
        waiting.pop_back();
        normalizeWeights(part.shape);
        if (splits > kMaxSplits || !std::ranges::all_of(part.shape, [](const glm::dvec4& p) {
                return isFinite(cartesian(p));
            })) {
            throw Error("its coordinates or weights in this view are beyond double precision");
        }
        if (outOfSight(part.shape)) {
            continue;
        }
        if (isSpeck(part.shape)) {
            for (glm::dvec4& point : part.shape) {
                point /= point.w;
            }
        }
        if (const auto pieces = fit(part.shape)) {
            part.pieces = *pieces;
            parts.push_back(part);
        } else if (const auto front = frontOf(part)) {
            waiting.push_back(*front);
        } else {
            const auto [before, after] = part.shape.split(0.5);
            const double middle = 0.5 * (part.range.x + part.range.y);
            waiting.push_back({after, {middle, part.range.y}, {false, part.clipped.y}});
            waiting.push_back({before, {part.range.x, middle}, {part.clipped.x, false}});
        }
    }
    return parts;
}

Bezier inView(Bezier shape, const glm::dvec3& origin, const GroupView& group) {
    const glm::dvec3 shift = group(origin);
    for (glm::dvec4& point : shape) {
        point = {group.toView * glm::dvec3(point) + shift * point.w, point.w};
    }
    return shape;
}

Segment segmentOfPart(const Part& part, const Segment& whole, const ResolvedStyle& resolved,
                      const GroupView& group) {
    const glm::dvec2& range = part.range;
    const Bezier local = subrange(whole.shape, range);
    Segment segment = whole;
    segment.shape = part.shape;
    segment.colors = channelOfPart(subrange(whole.colors, range), local, part.shape);
    segment.frames = channelOfPart(subrange(whole.frames, range), local, part.shape);
    if (has(resolved.format, format::kOriented)) {
        const glm::dmat3 turn = normalMatrix(group.toView);
        for (glm::dvec4& frame : segment.frames) {
            frame = {turn * glm::dvec3(frame), frame.w};
        }
    }

    for (glm::dvec3& tangent : segment.tangents) {
        tangent = unit(group.toView * tangent);
    }
    const End clippedEnd = has(resolved.format, format::kSharp) ? End::Cap : End::Round;
    if (range.x > 0 || part.clipped.x) {
        segment.start = part.clipped.x ? clippedEnd : End::Smooth;
        segment.tangents[0] = startTangent(part.shape);
    }
    if (range.y < 1 || part.clipped.y) {
        segment.finish = part.clipped.y ? clippedEnd : End::Smooth;
        segment.tangents[1] = finishTangent(part.shape);
    }

    if (resolved.needsLengths()) {
        const double start = whole.distances.x + length(whole.shape.split(range.x).first);
        segment.distances = {start, start + length(local)};
    }
    if (resolved.colorBy == ColorBy::Length) {
        segment.values = segment.distances;
    } else if (resolved.colorBy == ColorBy::Speed) {
        segment.values = whole.values / std::max(range.y - range.x, 1e-16);
    } else {
        segment.values = whole.values.x + (whole.values.y - whole.values.x) * range;
    }
    return segment;
}

}  // namespace batten::detail
