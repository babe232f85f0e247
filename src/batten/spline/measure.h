#pragma once

#include "batten/spline/box.h"
#include "batten/spline/curve.h"

namespace batten {

/// The length of a valid curve, to one part in 10^9. A gap adds nothing to it.
[[nodiscard]] double length(const CurveView& curve);

/// The smallest box around a valid curve itself, which its control points may lie outside.
[[nodiscard]] Box bounds(const CurveView& curve);

}  // namespace batten
