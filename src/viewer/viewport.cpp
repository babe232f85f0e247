#include "viewer/viewport.h"

#include <algorithm>
#include <cmath>

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include "batten/tessellate/plan/view.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {

Viewport::Viewport(const Camera& camera, const glm::ivec2& size)
    : camera_(camera),
      size_(size),
      axes_(viewAxes(camera)),
      origin_(perspective() ? camera.eye : camera.target),
      focal_(size_.y / (perspective() ? 2 * std::tan(glm::radians(camera.fovDegrees) / 2)
                                      : camera.extent.y)) {
    if (!perspective() && camera.extent.x > 0) {
        focal_.x = size_.x / camera.extent.x;
    }
    focal_.y = -focal_.y;
}

glm::dvec3 Viewport::homogeneous(const glm::dvec3& point) const {
    const glm::dvec3 seen = (point - origin_) * axes_;
    const double w = perspective() ? seen.z : 1;
    return {focal_ * glm::dvec2(seen) + 0.5 * w * size_, w};
}

double Viewport::inside(const glm::dvec3& seen, int plane, double margin) const {
    if (plane == 0) {
        return perspective() ? seen.z - camera_.nearDistance : 1;
    }
    const int axis = plane % 2;
    return margin * seen.z + (plane <= 2 ? seen[axis] : size_[axis] * seen.z - seen[axis]);
}

std::optional<std::pair<glm::dvec2, glm::dvec2>> Viewport::clip(glm::dvec3 a, glm::dvec3 b,
                                                                double margin) const {
    for (int plane = 0; plane < kPlanes; ++plane) {
        const double atA = inside(a, plane, margin);
        const double atB = inside(b, plane, margin);
        // Each cut is measured from the end that stays, which may be nearer by many digits.
        if (atA < 0 && atB < 0) {
            return std::nullopt;
        }
        if (atA < 0) {
            a = b + (a - b) * (atB / (atB - atA));
        } else if (atB < 0) {
            b = a + (b - a) * (atA / (atA - atB));
        }
    }
    if (!isFinite(a / a.z) || !isFinite(b / b.z)) {
        return std::nullopt;
    }
    return std::pair(glm::dvec2(a) / a.z, glm::dvec2(b) / b.z);
}

std::optional<glm::dvec2> Viewport::project(const glm::dvec3& point) const {
    const glm::dvec3 seen = homogeneous(point);
    return inside(seen, 0, 0) >= 0 ? std::optional(glm::dvec2(seen) / seen.z) : std::nullopt;
}

glm::dvec3 Viewport::unproject(const glm::dvec2& pixel, const glm::dvec3& level) const {
    const double depth = dot(level - origin_, forward());
    const glm::dvec2 across = (pixel - 0.5 * size_) / focal_ * (perspective() ? depth : 1);
    return origin_ + axes_ * glm::dvec3(across, depth);
}

Ray Viewport::ray(const glm::dvec2& pixel) const {
    if (perspective()) {
        return {origin_, unit(axes_ * glm::dvec3((pixel - 0.5 * size_) / focal_, 1))};
    }
    return {unproject(pixel, origin_), forward()};
}

std::optional<glm::dvec3> Viewport::onPlane(const glm::dvec2& pixel, const glm::dvec3& point,
                                            const glm::dvec3& normal) const {
    constexpr double kEdgeOn = 1e-9;
    const auto [origin, direction] = ray(pixel);
    const glm::dvec3 across = unit(normal);
    const double slope = dot(direction, across);
    if (std::abs(slope) < kEdgeOn) {
        return std::nullopt;
    }
    const double distance = dot(point - origin, across) / slope;
    if (perspective() && distance <= 0) {
        return std::nullopt;
    }
    // The second step leaves a point on a coordinate plane exactly on it.
    const glm::dvec3 hit = origin + distance * direction;
    return hit - dot(hit - point, across) * across;
}

double Viewport::pixelSize(const glm::dvec3& point) const {
    return std::abs(homogeneous(point).z / focal_.y);
}

bool Viewport::contains(const glm::dvec2& pixel, double margin) const {
    return pixel.x >= -margin && pixel.y >= -margin && pixel.x < size_.x + margin &&
           pixel.y < size_.y + margin;
}

double shareAlong(const glm::dvec2& pixel, const glm::dvec2& a, const glm::dvec2& b) {
    const double squared = dot(b - a, b - a);
    return squared > 0 ? std::clamp(dot(pixel - a, b - a) / squared, 0.0, 1.0) : 0;
}

}  // namespace batten::detail
