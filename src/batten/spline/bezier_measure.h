// Lengths and bounds by subdividing Bezier segments. Internal.
#pragma once

#include "batten/spline/bezier.h"
#include "batten/spline/box.h"
#include "batten/spline/curve.h"

namespace batten::detail {

/// The length of a segment with positive weights, to one part in 10^9.
[[nodiscard]] double length(const Bezier& segment);

/// Grows `box` just enough to hold the curve. Segments well inside it cost next to nothing, so
/// many curves are quicker through one box than through a box each.
void enclose(Box& box, const CurveView& curve);

}  // namespace batten::detail
