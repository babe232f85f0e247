// The key to a colour map, as a scene in pixels from the picture's lower left corner. Internal.
#pragma once

#include <glm/vec2.hpp>

#include "batten/render/options.h"
#include "batten/scene/scene.h"

namespace batten::detail {

/// A card in the lower right corner. `range` holds the values at the palette's two ends. The scene
/// is empty if `options` has no colour map.
[[nodiscard]] Scene legendFor(const RenderOptions& options, const glm::dvec2& range);

}  // namespace batten::detail
