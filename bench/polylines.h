// Curves as polylines, for a peer that draws nothing else.
#pragma once

#include <vector>

#include "batten/spline/curve.h"

namespace batten::bench {

/// A polyline within `tolerance` of the curve, seen down the z axis. Each chord reaches as far as
/// it can, across knots too, which takes fewer vertices than any bound for a segment.
[[nodiscard]] std::vector<glm::dvec3> sparsePolyline(const CurveView& curve, double tolerance);

/// With `chords` even steps in each segment, for a camera that may be anywhere.
[[nodiscard]] std::vector<glm::dvec3> evenPolyline(const CurveView& curve, int chords);

}  // namespace batten::bench
