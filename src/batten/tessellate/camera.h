#pragma once

#include <cstdint>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include "batten/spline/box.h"

namespace batten {

enum class Projection : std::uint8_t { Orthographic, Perspective };

/// A right-handed camera. A perspective one has no far plane; an orthographic one clips nothing
/// by depth, and uses `eye` only for the direction that it looks in.
struct Camera {
    Projection projection = Projection::Orthographic;
    glm::dvec3 eye{0, 0, 1};
    glm::dvec3 target{0, 0, 0};
    glm::dvec3 up{0, 1, 0};
    double fovDegrees = 40;      ///< perspective: the vertical angle
    double nearDistance = 0.01;  ///< perspective
    /// Orthographic: the width and height of the world rectangle, centred on `target`, that fills
    /// the picture. A width of zero follows the picture's shape.
    glm::dvec2 extent{0, 2};

    bool operator==(const Camera&) const = default;
};

/// Looks down -Z, with y up, at the world rectangle between two corners.
[[nodiscard]] Camera orthographicCamera(const glm::dvec2& low, const glm::dvec2& high);

/// Moves `camera`, keeping its projection, direction and angle, so that all of `box` shows with a
/// margin in a picture of `size` pixels. An empty box and a single point get a view of unit size.
[[nodiscard]] Camera framed(Camera camera, const Box& box, const glm::ivec2& size);

/// Frames `box` from straight above if it is flat in z, and otherwise in perspective at an angle.
[[nodiscard]] Camera defaultCamera(const Box& box, const glm::ivec2& size);

/// Throws an Error that names the first rule that the camera breaks.
void validate(const Camera& camera);

}  // namespace batten
