// The quantities and the palettes of colour maps. Internal.
#pragma once

#include <array>

#include "batten/tessellate/gpu_layout.h"
#include "batten/tessellate/options.h"
#include "batten/tessellate/patches/patch_store.h"
#include "batten/tessellate/plan/view.h"

namespace batten::detail {

/// Evenly spaced sRGB colours.
[[nodiscard]] std::array<glm::vec4, kPaletteSize> paletteStops(Palette palette);

/// From the first two derivatives. The sign is that of a turn about +Z. Zero at a standstill.
[[nodiscard]] double curvature(const glm::dvec3& velocity, const glm::dvec3& acceleration,
                               bool withSign);

/// The curvature, in world units, of a shape in view space.
[[nodiscard]] double curvatureInView(const Bezier& shape, double t, const View& view,
                                     bool withSign);

/// The range that shows a quantity well over a scene. Curvature and speed leave out their extremes,
/// or one cusp would give every other point the same colour.
[[nodiscard]] glm::dvec2 automaticRange(const Scene& scene, const PatchStore& store, ColorBy by,
                                        bool signedCurvature);

}  // namespace batten::detail
