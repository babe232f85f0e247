// The overlays that belong to the curves, as a scene of plain strokes. Internal.
#pragma once

#include "batten/render/options.h"
#include "batten/scene/scene.h"

namespace batten::detail {

/// In world space. `ink` is the colour that stands out against the background.
[[nodiscard]] Scene guidesFor(const Scene& scene, const Overlays& overlays, const Color& ink);

}  // namespace batten::detail
