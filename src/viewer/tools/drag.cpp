#include "viewer/tools/drag.h"

#include <algorithm>
#include <cmath>

#include "batten/tessellate/vector_math.h"
#include "viewer/tools/snapping.h"

namespace batten::detail {
namespace {

/// The sine of the angle within which a line or a plane counts as seen end on.
constexpr double kEndOnSine = 0.12;
/// Towards the horizon a move grows to no more than this many times what it looks.
constexpr double kMostForeshortening = 50;

/// The line of sight to a point in front of the eye, as long as takes it one unit deeper.
glm::dvec3 sightLine(const Viewport& viewport, const glm::dvec3& point) {
    const glm::dvec3 line = point - viewport.camera().eye;
    const double depth = dot(line, viewport.forward());
    return viewport.perspective() && depth > 0 ? line / depth : viewport.forward();
}

/// How an axis through a point looks, in the plane through it that faces the eye.
glm::dvec3 axisAsSeen(const Viewport& viewport, const glm::dvec3& point, int axis) {
    return worldAxis(axis) - sightLine(viewport, point) * viewport.forward()[axis];
}

double moveAlongAxis(const Viewport& viewport, const glm::dvec3& point, const glm::dvec3& across,
                     int axis) {
    const double away = viewport.forward()[axis];
    if (pointsAtEye(viewport, point, axis)) {
        return dot(across, viewport.up()) * std::copysign(1.0, away);
    }
    // A move by t looks like one by s = t / (1 + k t) times `seen`, where k is the share of its
    // depth that the point gains in a unit. So t = s / (1 - k s), up to the vanishing point.
    const glm::dvec3 seen = axisAsSeen(viewport, point, axis);
    const double s = dot(across, seen) / dot(seen, seen);
    const double depth = viewport.homogeneous(point).z;
    const double k = viewport.perspective() && depth > 0 ? away / depth : 0;
    return s / std::max(1 - k * s, 1 / kMostForeshortening);
}

glm::dvec3 moveInPlane(const Viewport& viewport, const glm::dvec3& point, glm::dvec3 across,
                       int normal) {
    const double slope = sightLine(viewport, point)[normal];
    if (std::abs(slope) >= kEndOnSine) {
        // Slides along the new line of sight, back into the plane.
        const glm::dvec3 sight = sightLine(viewport, point + across);
        const double share = std::max(sight[normal] / slope, 1 / kMostForeshortening);
        across -= sight * (across[normal] / (share * slope));
    }
    across[normal] = 0;
    return across;
}

}  // namespace

glm::bvec3 Constraint::free() const {
    glm::bvec3 result(!axis || plane);
    if (axis) {
        result[*axis] = !plane;
    }
    return result;
}

glm::dvec3 worldAxis(int axis) {
    return glm::dmat3(1)[axis];
}

bool pointsAtEye(const Viewport& viewport, const glm::dvec3& point, int axis) {
    return length(axisAsSeen(viewport, point, axis)) < kEndOnSine;
}

glm::dvec3 constrainedMove(const Viewport& viewport, const glm::dvec3& point,
                           const glm::dvec3& across, const Constraint& constraint) {
    if (!constraint.axis) {
        // A plane drawing stays exactly plane.
        return glm::mix(
            across, glm::dvec3(0),
            glm::bvec3(looksAlong(viewport, 0), looksAlong(viewport, 1), looksAlong(viewport, 2)));
    }
    const int axis = *constraint.axis;
    return constraint.plane ? moveInPlane(viewport, point, across, axis)
                            : worldAxis(axis) * moveAlongAxis(viewport, point, across, axis);
}

DrawingPlane DrawingPlane::facing(const Viewport& viewport, int upAxis) {
    constexpr double kLeastTilt = 0.25;
    const glm::dvec3 facing = glm::abs(viewport.forward());
    int normal = upAxis;
    for (int axis = 0; axis < 3 && facing[upAxis] < kLeastTilt; ++axis) {
        normal = facing[axis] > facing[normal] ? axis : normal;
    }
    return normalTo(viewport, normal);
}

DrawingPlane DrawingPlane::normalTo(const Viewport& viewport, int axis) {
    const glm::dvec3& target = viewport.camera().target;
    const double near = 0.25 * viewport.size().y;
    if (std::abs(target[axis]) < near * viewport.pixelSize(target)) {
        return {axis, 0};
    }
    return {axis, roundToGrid(target[axis], gridExponent(viewport, target, 0.1 * near))};
}

std::optional<glm::dvec3> DrawingPlane::at(const Viewport& viewport,
                                           const glm::dvec2& pixel) const {
    std::optional<glm::dvec3> point =
        viewport.onPlane(pixel, worldAxis(normal) * height, worldAxis(normal));
    if (point) {
        (*point)[normal] = height;
    }
    return point;
}

}  // namespace batten::detail
