// What a camera must take in to show a whole scene. Internal.
#pragma once

#include "batten/scene/scene.h"
#include "batten/spline/box.h"
#include "batten/tessellate/camera.h"
#include "batten/tessellate/options.h"

namespace batten::detail {

/// The curves' bounds, grown by their widths where those are in world units. A scene that is flat
/// in z stays flat, so that it is still framed from above.
[[nodiscard]] Box framingBox(const Scene& scene, const StyleOverride& style);

/// defaultCamera(), turned so that a scene in perspective stands upright.
[[nodiscard]] Camera uprightCamera(const Box& box, const glm::ivec2& size, UpAxis up);

}  // namespace batten::detail
