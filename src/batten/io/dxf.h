// AutoCAD's drawing exchange format, ASCII and binary. Internal.
#pragma once

#include <string>
#include <string_view>

#include "batten/io/load.h"

namespace batten::detail {

[[nodiscard]] bool looksLikeDxf(std::string_view text);

/// Reads the splines of model space that have control points, and counts the other entities.
void readDxf(std::string bytes, Load& load);

}  // namespace batten::detail
