// Figures that each show one property of B-splines. Internal.
#pragma once

#include "gallery/canvas.h"

namespace batten::detail {

// Each fills x from -1 to 1 and y from -0.8 to 0.8, and has a caption below that.

/// Uniform, clamped and closed cubics on one polygon.
void drawEnds(const Canvas& canvas);
/// Degrees 1 to 5 on one polygon.
void drawDegrees(const Canvas& canvas);
/// Cubics on one polygon whose middle knot is single, double and triple.
void drawMultiplicity(const Canvas& canvas);
/// Rational quadratics that differ in their middle weight.
void drawConics(const Canvas& canvas);
/// Exact circles in their control polygons.
void drawCircles(const Canvas& canvas);

}  // namespace batten::detail
