#include "batten/tessellate/plan/culler.h"

#include <algorithm>
#include <cmath>

#include <glm/matrix.hpp>

#include "batten/tessellate/plan/steps.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {

Culler::Culler(const View& view, const Clipper& clipper, const GroupView& group)
    : view_(view), clipper_(clipper), group_(group) {
    // The largest row sum of M'M bounds its largest eigenvalue, and equals it for a similarity.
    const glm::dmat3 gram = glm::transpose(group.toView) * group.toView;
    stretch_ = std::sqrt(rowNorm(gram));
    for (const glm::dvec4& plane : clipper.planes()) {
        planes_.push_back(fromView(plane));
    }
}

glm::dvec4 Culler::fromView(const glm::dvec4& plane) const {
    return {glm::dvec3(plane) * group_.toView, glm::dot(plane, glm::dvec4(group_.anchorInView, 1))};
}

glm::dvec2 Culler::range(const glm::dvec4& plane, const Box& box) const {
    const glm::dvec3 atMin = glm::dvec3(plane) * (box.min - group_.anchor);
    const glm::dvec3 atMax = glm::dvec3(plane) * (box.max - group_.anchor);
    const glm::dvec3 low = glm::min(atMin, atMax);
    const glm::dvec3 high = glm::max(atMin, atMax);
    return {low.x + low.y + low.z + plane.w, high.x + high.y + high.z + plane.w};
}

Visibility Culler::visibility(const Box& box) const {
    Visibility visibility = Visibility::All;
    for (const glm::dvec4& plane : planes_) {
        const glm::dvec2 values = range(plane, box);
        if (values.y < 0) {
            return Visibility::None;
        }
        visibility = values.x >= 0 ? visibility : Visibility::Some;
    }
    return visibility;
}

Box Culler::inView(const Box& box) const {
    Box seen;
    for (int axis = 0; axis < 3; ++axis) {
        const glm::dmat3& m = group_.toView;
        const glm::dvec2 values =
            range({m[0][axis], m[1][axis], m[2][axis], group_.anchorInView[axis]}, box);
        seen.min[axis] = values.x;
        seen.max[axis] = values.y;
    }
    return seen;
}

/// The largest tangent of the angle off the axis, among segments that can reach the picture.
double Culler::slope(const Box& seen) const {
    if (!view_.perspective) {
        return 0;
    }
    const double reach = view_.cornerDistance() + clipper_.largestSize();
    return std::min(glm::length(glm::dvec2(glm::max(-seen.min, seen.max))) / seen.min.z,
                    reach / view_.meanFocal);
}

/// The most pixels that a unit of view space can cover. In perspective x / z changes by
/// (dx - slope dz) / z.
double Culler::magnification(const Box& seen) const {
    const double tangent = slope(seen);
    return std::max(view_.focal.x, view_.focal.y) / view_.divisor(seen.min.z) *
           std::sqrt(1 + tangent * tangent);
}

bool Culler::isPrecise(const Extent& extent, const Box& seen) const {
    constexpr double kUnitRoundoff = 0x1p-24;
    constexpr double kRoundings = 8;  // storing, turning, changing basis and evaluating
    const double anchorSize = largestMagnitude(group_.anchor);
    const double farthest =
        glm::length(glm::max(group_.anchor - extent.box.min, extent.box.max - group_.anchor));
    const double local = farthest + 2 * extent.reach + kUnitRoundoff * anchorSize;
    const double offset = glm::length(glm::dvec2(group_.anchorInView)) +
                          std::abs(group_.anchorInView.z) * std::min(slope(seen), 1.0);
    const bool inRange = stretch_ < 1e20 && local + anchorSize < 1e25;
    return inRange &&
           kRoundings * kUnitRoundoff * (local * stretch_ + offset) * magnification(seen) <=
               view_.roundingTolerance;
}

std::optional<std::uint32_t> Culler::fit(const Extent& extent) const {
    const Box seen = inView(extent.box);
    if ((view_.perspective && seen.min.z < view_.nearDepth) || !isPrecise(extent, seen)) {
        return std::nullopt;
    }
    const double scale = pixelsPerUnit(seen);
    const double pieces = piecesFor(extent.bend * scale, view_.chordTolerance);
    if (extent.segmentSize * scale > clipper_.largestSize() || !std::isfinite(pieces)) {
        return std::nullopt;
    }
    if (view_.fixedPieces > 0) {
        return view_.fixedPieces;
    }
    return pieces <= kMaxEvenPieces ? std::optional(static_cast<std::uint32_t>(pieces))
                                    : std::nullopt;
}

}  // namespace batten::detail
