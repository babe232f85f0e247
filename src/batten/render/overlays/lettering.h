// A single-stroke alphabet made of B-splines, for legends and captions. Internal.
#pragma once

#include <string_view>
#include <vector>

#include "batten/spline/curve.h"

namespace batten::detail {

/// Text one unit tall that starts at the origin.
struct Lettering {
    std::vector<Curve> strokes;
    double width = 0;
};

/// Sets capitals, digits, spaces, '-', '+' and '.'. Anything else throws std::invalid_argument.
[[nodiscard]] Lettering letter(std::string_view text);

}  // namespace batten::detail
