// How the world reaches a picture, from a Camera or from a caller's matrices. Internal.
#pragma once

#include <optional>

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

#include "batten/tessellate/camera.h"

namespace batten::detail {

/// A point p lies at u = (p - origin) * axes, with x to the right, y up and z forward. It shows at
/// focal * u.xy, over u.z in perspective, from `axisPixel`.
struct Optics {
    bool perspective = false;
    glm::dvec3 origin{0};
    glm::dmat3 axes{1};       ///< as columns; orthonormal unless a caller's matrices distort
    glm::dmat3 toWorld{1};    ///< takes u back to p - origin
    glm::dvec2 focal{1};      ///< in perspective, the same both ways
    glm::dvec2 axisPixel{0};  ///< from the picture's centre, y up
    double nearDistance = 0;  ///< in perspective
    std::optional<glm::dvec3> target{};
};

/// The camera's right, up and forward directions in the world, as columns.
[[nodiscard]] glm::dmat3 viewAxes(const Camera& camera);

[[nodiscard]] Optics opticsOf(const Camera& camera, const glm::ivec2& size);

/// A caller's.
struct Matrices {
    glm::dmat4 view, projection;
};

/// What a context makes of clip coordinates.
struct ClipConvention {
    bool zeroToOne = false;   ///< z / w runs from 0, and not from -1
    bool yDown = false;       ///< y = w is the picture's bottom
    bool nearIsHigh = false;  ///< the depth test keeps the greater z / w
};

struct ClipOptics {
    Optics optics;
    /// dot(depth, (u, 1)), over u.z in perspective, runs from 0 to 1 across the clip volume.
    glm::dvec4 depth{0};
};

/// The optics that put every point where the matrices do, in a viewport of `size`. Throws Error
/// if they are not finite, or make no picture.
[[nodiscard]] ClipOptics opticsOf(const Matrices& matrices, const ClipConvention& convention,
                                  const glm::ivec2& size);

}  // namespace batten::detail
