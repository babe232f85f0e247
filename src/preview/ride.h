// The view from a follower. Internal.
#pragma once

#include <cstddef>
#include <optional>

#include "batten/tessellate/plan/view.h"
#include "preview/stage.h"

namespace batten::preview {

/// Takes a rider that has a motion.
[[nodiscard]] Camera rideCamera(const Rider& rider, double time);

/// Whether the curve is drawn so wide that a camera on its centre line would see little else.
[[nodiscard]] bool blinds(const Scene& scene, std::size_t curve, const StyleOverride& style);

/// What a camera on a curve that blinds it is shown.
[[nodiscard]] Scene sceneWithout(const Scene& scene, std::size_t curve);

/// The options for the view from a follower: without the overlays that it would fly through.
[[nodiscard]] RenderOptions rideOptions(RenderOptions options);

/// Lines and dots are finer in an inset.
inline constexpr double kInsetPixelScale = 0.6;

/// Where an inset lies in a picture: at the lower right, and of the picture's shape.
[[nodiscard]] detail::Tile insetIn(const glm::ivec2& picture);

}  // namespace batten::preview
