#include "batten/render/plan/view.h"

#include <algorithm>
#include <cmath>

#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

#include "batten/render/vector_math.h"

namespace batten::detail {

GroupRecord GroupView::record() const {
    const auto [high, low] = highAndLow(anchor);
    return {glm::mat3x4(toView), glm::vec4(high, 0), glm::vec4(low, 0), glm::vec4(anchorInView, 0)};
}

glm::dmat3 viewAxes(const Camera& camera) {
    const glm::dvec3 forward = unit(camera.target - camera.eye);
    const glm::dvec3 right = unit(glm::cross(forward, unit(camera.up)));
    return {right, glm::cross(right, forward), forward};
}

View::View(const Camera& camera, const RenderOptions& options, const Tile& shown,
           const Box& sceneBox)
    : perspective(camera.projection == Projection::Perspective),
      picture(options.size),
      tile(shown),
      axes(viewAxes(camera)),
      origin(perspective ? camera.eye : camera.target),
      chordTolerance(options.tolerance - std::max(options.tolerance / 16, 0.003)),
      roundingTolerance(options.tolerance - chordTolerance),
      fixedPieces(static_cast<unsigned>(options.fixedPieces)) {
    Box seen;
    for (const glm::dvec3& corner : corners(sceneBox.empty() ? Box{origin, origin} : sceneBox)) {
        seen.add((corner - origin) * axes);
    }
    if (perspective) {
        // Depths then lie as far below 1 as above, and their squares fit a float.
        const double far = std::max(seen.max.z, camera.nearDistance);
        const double near = std::max(camera.nearDistance, 1e-24 * far);
        scale = 1 / (std::sqrt(near) * std::sqrt(far));
        nearDepth = near * scale;
        focal = glm::dvec2(0.5 * picture.y / std::tan(glm::radians(camera.fovDegrees) / 2));
        // Rounding grows with the distance from the anchor. A wide lens sees the far shrink as
        // much; a long one magnifies it everywhere but at its target.
        anchor = focal.y < 8000 ? camera.eye : camera.target;
    } else {
        scale = picture.y / camera.extent.y;
        focal.x = camera.extent.x > 0 ? picture.x / camera.extent.x / scale : 1;
        const double depth = std::clamp(0.0, seen.min.z, seen.max.z);
        depthShift = depth * scale;
        anchor = origin + depth * axes[2];
    }
    meanFocal = std::sqrt(focal.x * focal.y);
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
