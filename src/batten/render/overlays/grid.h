// The grid and the axes, as a scene in pixels from the picture's lower left corner. Internal.
#pragma once

#include "batten/render/camera.h"
#include "batten/render/options.h"
#include "batten/scene/scene.h"

namespace batten::detail {

/// The plane of the grid.
struct Ground {
    int normal = 2;  ///< the world axis that it is perpendicular to
    double height = 0;
    bool flat = true;  ///< the scene is flat in z, and has no use for a third axis

    bool operator==(const Ground&) const = default;
};

/// z = 0 for a flat scene. Any other gets a floor, perpendicular to the world axis nearest the
/// camera's up: through the origin if the scene stands on that, or else at a round height below it.
[[nodiscard]] Ground groundFor(const Camera& camera, const Box& sceneBox);

/// Those of the two that `options` asks for. They are projected and clipped here, in double, so
/// they hold at any zoom and place.
[[nodiscard]] Scene gridFor(const Camera& camera, const RenderOptions& options,
                            const Ground& ground);

}  // namespace batten::detail
