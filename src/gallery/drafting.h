// The geometry of a technical drawing: filleted outlines and hatching. Internal.
#pragma once

#include <span>
#include <vector>

#include <glm/vec2.hpp>

#include "batten/spline/curve.h"

namespace batten::detail {

struct Corner {
    glm::dvec2 place;
    double radius = 0;  ///< of its fillet; 0 leaves it sharp
};

/// The outline of a polygon whose fillets are exact arcs, as one rational quadratic. It starts and
/// ends halfway from the last corner to the first, where no fillet may reach.
[[nodiscard]] Curve filleted(std::span<const Corner> corners);

/// Lines at 45 degrees that fill an outline. They lie at multiples of `spacing` from the origin,
/// so that those of neighbouring outlines line up.
[[nodiscard]] std::vector<Curve> hatching(const Curve& outline, double spacing);

}  // namespace batten::detail
