// An orthographic camera as the matrix that the peers take.
#pragma once

#include <stdexcept>

#include <glm/gtc/matrix_transform.hpp>

#include "batten/render/camera.h"

namespace batten::bench {

/// Deeper than any of the scenes, on either side of the eye.
inline constexpr double kDepthRange = 1e4;

/// From world space to OpenGL's clip space.
[[nodiscard]] inline glm::dmat4 worldToClip(const Camera& camera) {
    if (camera.projection != Projection::Orthographic || camera.extent.x <= 0) {
        throw std::invalid_argument("the peers need an orthographic camera with a width");
    }
    const glm::dvec2 half = camera.extent / 2.0;
    return glm::ortho(-half.x, half.x, -half.y, half.y, -kDepthRange, kDepthRange) *
           glm::lookAt(camera.eye, camera.target, camera.up);
}

}  // namespace batten::bench
