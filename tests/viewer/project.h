#pragma once

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_projection.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "viewer/navigator.h"

namespace batten::detail {

/// The pixel that a point falls on, by GLM's camera matrices.
inline glm::dvec2 pixelOf(const glm::dvec3& point, const Navigator& navigator) {
    const Camera& camera = navigator.camera();
    const glm::dvec2 size = navigator.size();
    const double aspect = size.x / size.y;
    const glm::dvec2 half(camera.extent.x != 0 ? camera.extent.x / 2 : aspect * camera.extent.y / 2,
                          camera.extent.y / 2);
    const glm::dmat4 projection =
        camera.projection == Projection::Perspective
            ? glm::infinitePerspective(glm::radians(camera.fovDegrees), aspect, camera.nearDistance)
            : glm::ortho(-half.x, half.x, -half.y, half.y);
    // Relative to the target, so that map coordinates keep their digits.
    const glm::dmat4 view = glm::lookAt(camera.eye - camera.target, glm::dvec3(0), camera.up);
    const glm::dvec3 window =
        glm::project(point - camera.target, view, projection, glm::dvec4(0, 0, size));
    return {window.x, size.y - window.y};
}

}  // namespace batten::detail
