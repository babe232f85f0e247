// A scene like a drawing office's: flat, and of mixed widths, colours and dashes. Internal.
#pragma once

#include <cstddef>

#include "lab/scenes.h"

namespace batten::lab {

/// Rows of machined plates that fill the picture: outlines, holes, centre lines, hidden lines and
/// hatching. Each has a cam, which is of `degree`; the rest are lines and circles.
[[nodiscard]] Workload cadSheet(std::size_t segments, int degree);

}  // namespace batten::lab
