// The guides that show derivatives: tangents, normals and the curvature comb. Internal.
#pragma once

#include "batten/render/options.h"
#include "batten/render/overlays/theme.h"
#include "batten/scene/scene.h"

namespace batten::detail {

/// Adds to `guides` those of the three that `overlays` asks for. In a `flat` scene normals point to
/// the left, which has a meaning on a straight and does not flip at an inflection. In any other
/// they point to the centre of curvature.
void addDifferentialGuides(Scene& guides, const Scene& scene, bool flat, const Overlays& overlays,
                           const Theme& theme);

}  // namespace batten::detail
