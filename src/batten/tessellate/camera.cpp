#include "batten/tessellate/camera.h"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <glm/trigonometric.hpp>

#include "batten/error.h"
#include "batten/tessellate/plan/optics.h"
#include "batten/tessellate/vector_math.h"

namespace batten {
namespace {

/// The share of the picture that a framed box fills.
constexpr double kFill = 0.9;

/// `box`, or one of unit size if it is empty or too small for doubles to tell its sides apart.
Box visibleBox(const Box& box) {
    const glm::dvec3 center = box.empty() ? glm::dvec3(0) : box.center();
    const double grain = 1e-13 * detail::largestMagnitude(center);
    if (!box.empty() && detail::largestMagnitude(box.size()) > grain) {
        return box;
    }
    const glm::dvec3 half(std::max(0.5, 1e3 * grain));
    return {center - half, center + half};
}

}  // namespace

Camera orthographicCamera(const glm::dvec2& low, const glm::dvec2& high) {
    const glm::dvec2 center = 0.5 * low + 0.5 * high;
    return {.eye = {center, 1}, .target = {center, 0}, .extent = high - low};
}

Camera framed(Camera camera, const Box& box, const glm::ivec2& size) {
    const Box shown = visibleBox(box);
    const glm::dmat3 axes = detail::viewAxes(camera);
    const double aspect = static_cast<double>(std::max(size.x, 1)) / std::max(size.y, 1);
    const double slope = kFill * std::tan(glm::radians(camera.fovDegrees) / 2);
    const double largest = detail::largestMagnitude(shown.size());

    double halfHeight = 0;
    double distance = largest;
    for (const glm::dvec3& corner : detail::corners(shown)) {
        const glm::dvec3 seen = (corner - shown.center()) * axes;
        const double needed = std::max(std::abs(seen.x) / aspect, std::abs(seen.y));
        halfHeight = std::max(halfHeight, needed);
        distance = std::max(distance, needed / slope - seen.z);
    }
    camera.target = shown.center();
    // Far enough that rounding the eye at map coordinates cannot turn an orthographic camera.
    const double back = camera.projection == Projection::Perspective
                            ? distance
                            : std::max(distance, 1e-6 * detail::largestMagnitude(camera.target));
    camera.eye = camera.target - back * axes[2];
    camera.nearDistance = 1e-3 * distance;
    camera.extent = {0, halfHeight > 1e-9 * largest ? 2 * halfHeight / kFill : largest};
    return camera;
}

Camera defaultCamera(const Box& box, const glm::ivec2& size) {
    Camera camera;
    if (!detail::isPlaneDrawing(box)) {
        camera.projection = Projection::Perspective;
        camera.eye = {0.45, 0.4, 1};
    }
    return framed(camera, box, size);
}

void validate(const Camera& camera) {
    using detail::isFinite;
    if (!isFinite(camera.eye) || !isFinite(camera.target) || !isFinite(camera.up) ||
        !isFinite(camera.target - camera.eye)) {
        throw Error("the camera's eye, target and up must be finite");
    }
    if (camera.eye == camera.target) {
        throw Error("the camera's eye and target must differ");
    }
    const glm::dvec3 forward = detail::unit(camera.target - camera.eye);
    if (glm::length(glm::cross(forward, detail::unit(camera.up))) < 1e-12) {
        throw Error("the camera's up must not be zero, nor parallel to the direction it looks in");
    }
    if (camera.projection == Projection::Orthographic) {
        const glm::dvec2& extent = camera.extent;
        if (!std::isnormal(extent.y) || extent.y < 0 || !std::isfinite(extent.x) || extent.x < 0) {
            throw Error(
                fmt::format("the camera's rectangle must have a positive size, not {} by {}",
                            extent.x, extent.y));
        }
        return;
    }
    if (!std::isfinite(camera.fovDegrees) || camera.fovDegrees < 1e-12 ||
        camera.fovDegrees >= 180) {
        throw Error(
            fmt::format("the field of view must lie between 1e-12 and 180 degrees, but is {}",
                        camera.fovDegrees));
    }
    if (!std::isfinite(camera.nearDistance) || camera.nearDistance <= 0) {
        throw Error(fmt::format("the near distance must be positive and finite, but is {}",
                                camera.nearDistance));
    }
}

}  // namespace batten
