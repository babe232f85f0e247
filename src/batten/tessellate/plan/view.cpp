#include "batten/tessellate/plan/view.h"

#include <algorithm>
#include <cmath>

#include <glm/matrix.hpp>

#include "batten/tessellate/vector_math.h"

namespace batten::detail {

GroupRecord GroupView::record() const {
    const auto [high, low] = highAndLow(anchor);
    return {glm::mat3x4(toView), glm::vec4(high, 0), glm::vec4(low, 0), glm::vec4(anchorInView, 0)};
}

View::View(const Optics& optics, const RenderOptions& options, const Tile& shown,
           const Box& sceneBox)
    : perspective(optics.perspective),
      picture(options.size),
      tile(shown),
      axisPixel(optics.axisPixel),
      axes(optics.axes),
      toWorld(optics.toWorld),
      origin(optics.origin),
      chordTolerance(options.tolerance - std::max(options.tolerance / 16, 0.003)),
      roundingTolerance(options.tolerance - chordTolerance),
      fixedPieces(static_cast<unsigned>(options.fixedPieces)) {
    Box seen;
    for (const glm::dvec3& corner : corners(sceneBox.empty() ? Box{origin, origin} : sceneBox)) {
        seen.add((corner - origin) * axes);
    }
    if (perspective) {
        // Depths then lie as far below 1 as above, and their squares fit a float.
        const double far = std::max(seen.max.z, optics.nearDistance);
        const double near = std::max(optics.nearDistance, 1e-24 * far);
        scale = 1 / (std::sqrt(near) * std::sqrt(far));
        nearDepth = near * scale;
        focal = optics.focal;
        // Rounding grows with the distance from the anchor. A wide lens sees the far shrink as
        // much; a long one magnifies it everywhere but at its target.
        const glm::dvec3 middle = origin + std::max(seen.center().z, near) * toWorld[2];
        anchor = focal.y < 8000 ? origin : optics.target.value_or(middle);
    } else {
        scale = optics.focal.y;
        focal.x = optics.focal.x / scale;
        const double depth = std::clamp(0.0, seen.min.z, seen.max.z);
        depthShift = depth * scale;
        anchor = origin + depth * toWorld[2];
    }
    meanFocal = std::sqrt(focal.x * focal.y);
}

double View::cornerDistance() const {
    return glm::length(0.5 * glm::dvec2(picture) + glm::abs(axisPixel));
}

glm::dvec4 View::depthPlane(const glm::dvec4& clipDepth) const {
    const glm::dvec2 across = glm::dvec2(clipDepth) / focal;
    if (perspective) {
        return {across, clipDepth.w * scale, clipDepth.z};
    }
    return {across / scale, clipDepth.z / scale, clipDepth.w + clipDepth.z * (depthShift / scale)};
}

SidePlanes View::sides(double pixelMargin, double worldMargin) const {
    SidePlanes planes{};
    const glm::dvec2 low = (tileOrigin() - pixelMargin) / focal;
    const glm::dvec2 high = (tileOrigin() + glm::dvec2(tile.size) + pixelMargin) / focal;
    for (std::size_t i = 0; i < planes.size(); ++i) {
        const int axis = i < 2 ? 0 : 1;
        const double sign = i % 2 == 0 ? 1 : -1;
        const double edge = i % 2 == 0 ? -low[axis] : high[axis];
        const double margin =
            std::min(worldMargin * scale * std::max(meanFocal / focal[axis], 1.0), 1e30);
        glm::dvec4& plane = planes.at(i);
        plane[axis] = sign;
        plane.z = perspective ? edge : 0;
        plane.w = perspective ? margin * std::hypot(1.0, edge) : edge + margin;
    }
    return planes;
}

GroupView View::group(const glm::dmat4& transform, const Box& box) const {
    const glm::dmat3 linear(transform);
    const glm::dvec3 shift(transform[3]);
    glm::dvec3 local = glm::inverse(linear) * (anchor - shift);
    // A transform that flattens has no inverse, and one that nearly does sends the anchor far away.
    const double stretch = rowNorm(linear);
    const double distance = largestMagnitude(linear * box.center() + shift - anchor);
    if (!isFinite(local) || largestMagnitude(local - box.center()) * stretch > 16 * distance) {
        local = box.center();
    }
    // The shift is taken from the origin first: at map coordinates that difference is exact.
    const glm::dvec3 fromOrigin = linear * local - (origin - shift);
    return {glm::transpose(axes) * linear * scale, local,
            fromOrigin * axes * scale - glm::dvec3(0, 0, depthShift)};
}

}  // namespace batten::detail
