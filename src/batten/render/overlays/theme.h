// The colours of the overlays. Internal.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>

#include "batten/scene/style.h"

namespace batten::detail {

struct Theme {
    Color ink;    ///< lettering and the grid
    Color paper;  ///< behind the legend, and inside a control point's ring
    Color rim;    ///< around the legend
    Color controlPolygon;
    Color controlPoints;
    Color knots;
    Color bezierPolygons;
    Color tangents;
    Color normals;
    Color comb;
    Color hull;
    std::array<Color, 3> axes;

    bool operator==(const Theme&) const = default;
};

/// Colours that stand out against a background, whatever its opacity.
[[nodiscard]] const Theme& themeFor(const Color& background);

[[nodiscard]] inline Color withOpacity(const Color& color, double opacity) {
    return {color.r, color.g, color.b, static_cast<std::uint8_t>(std::lround(255 * opacity))};
}

}  // namespace batten::detail
