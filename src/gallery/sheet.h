// The gallery's front page. Internal.
#pragma once

#include "gallery/canvas.h"

namespace batten::detail {

/// Lays out every figure on a sheet of 160 by 90 units.
void drawSheet(const Canvas& canvas);

}  // namespace batten::detail
