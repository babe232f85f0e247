#pragma once

#include <cstddef>

#include <glm/vec3.hpp>

namespace batten {

/// A place on a curve.
struct Pick {
    std::size_t curve = 0;
    double parameter = 0;
    glm::dvec3 position{};  ///< on the centre line, in world space
};

}  // namespace batten
