// Finds the curve under a pixel. Internal.
#pragma once

#include <optional>

#include "batten/tessellate/camera.h"
#include "batten/tessellate/patches/patch_store.h"
#include "batten/tessellate/pick.h"

namespace batten::detail {

/// See Renderer::pick. The store is in step with the scene.
[[nodiscard]] std::optional<Pick> pick(const Scene& scene, const PatchStore& store,
                                       const Camera& camera, const RenderOptions& options,
                                       const glm::dvec2& pixel, double reach);

}  // namespace batten::detail
