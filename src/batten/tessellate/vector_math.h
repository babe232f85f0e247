// Small vector helpers that hold at any scale. Internal.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>

#include "batten/spline/box.h"
#include "batten/spline/vectors.h"

namespace batten::detail {

/// Unlike glm::normalize, it takes zero, and lengths whose square would overflow.
[[nodiscard]] inline glm::dvec3 unit(const glm::dvec3& v) {
    const double largest = largestMagnitude(v);
    return largest > 0 ? glm::normalize(v / largest) : glm::dvec3(0);
}

/// Some unit vector at right angles to a unit vector.
[[nodiscard]] inline glm::dvec3 perpendicular(const glm::dvec3& v) {
    return unit(glm::cross(v, std::abs(v.z) < 0.5 ? glm::dvec3(0, 0, 1) : glm::dvec3(1, 0, 0)));
}

/// The largest sum of magnitudes along a row.
[[nodiscard]] inline double rowNorm(const glm::dmat3& m) {
    return largestMagnitude(glm::abs(m[0]) + glm::abs(m[1]) + glm::abs(m[2]));
}

/// Turns normals as `m` turns points, up to their length. It is the cofactor matrix: the inverse
/// transpose without the division.
[[nodiscard]] inline glm::dmat3 normalMatrix(glm::dmat3 m) {
    m /= std::max(rowNorm(m), 1e-300);
    return {glm::cross(m[1], m[2]), glm::cross(m[2], m[0]), glm::cross(m[0], m[1])};
}

[[nodiscard]] inline std::array<glm::dvec3, 8> corners(const Box& box) {
    std::array<glm::dvec3, 8> result{};
    for (unsigned i = 0; i < 8; ++i) {
        result.at(i) = glm::mix(box.min, box.max, glm::bvec3(i & 1U, i & 2U, i & 4U));
    }
    return result;
}

/// Whether a box is flat in z to the eye. Plane drawings often carry a trace of rounding there.
[[nodiscard]] inline bool isPlaneDrawing(const Box& box) {
    return box.empty() || box.size().z <= 1e-6 * largestMagnitude(box.size());
}

/// Whether depth can decide nothing in a box, since its z is the same but for rounding.
[[nodiscard]] inline bool isFlat(const Box& box) {
    return box.empty() || box.size().z <= 1e-12 * largestMagnitude(box.size());
}

/// Two floats whose sum keeps 48 bits of a double.
[[nodiscard]] inline std::pair<glm::vec3, glm::vec3> highAndLow(const glm::dvec3& v) {
    // Dekker's split: rounding v (2^29 + 1) leaves a high part of 24 bits, which a float holds
    // exactly.
    const glm::dvec3 scaled = v * 0x1p29 + v;
    const glm::dvec3 high = scaled - (scaled - v);
    return {glm::vec3(high), glm::vec3(v - high)};
}

}  // namespace batten::detail
