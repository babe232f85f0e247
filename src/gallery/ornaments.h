// Figures that are there to be looked at. Internal.
#pragma once

#include "gallery/canvas.h"

namespace batten::detail {

/// A rosette of closed uniform cubics in the unit disc.
void drawGuilloche(const Canvas& canvas);
/// A closed space curve wound on a tilted torus, from -1 to 1 in x and -0.8 to 0.8 in y.
void drawWinding(const Canvas& canvas);
/// A sheaf of strokes from a hairline to 8 pixels, from -1 to 1 in x and -0.18 to 0.18 in y.
void drawWidths(const Canvas& canvas);

}  // namespace batten::detail
