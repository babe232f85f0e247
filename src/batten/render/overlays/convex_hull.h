// The edges of the convex hull of a few points. Internal.
#pragma once

#include <array>
#include <span>
#include <vector>

#include <glm/vec3.hpp>

namespace batten::detail {

using Edge = std::array<glm::dvec3, 2>;

/// Each edge once, from corner to corner: a flat face has no diagonals. Points in a plane give an
/// outline, points on a line one edge, and equal points none. The cost is cubic in their number.
[[nodiscard]] std::vector<Edge> hullEdges(std::span<const glm::dvec3> points);

}  // namespace batten::detail
