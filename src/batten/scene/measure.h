#pragma once

#include "batten/scene/scene.h"
#include "batten/spline/box.h"

namespace batten {

/// The total length of the curves in world space, to one part in 10^9.
[[nodiscard]] double length(const Scene& scene);

/// The smallest box around the curves' centre lines in world space. Empty for an empty scene.
[[nodiscard]] Box bounds(const Scene& scene);

}  // namespace batten
