#include "preview/ride.h"

#include <algorithm>

#include <glm/gtc/quaternion.hpp>

#include "batten/tessellate/vector_math.h"

namespace batten::preview {

Camera rideCamera(const Rider& rider, double time) {
    const Pose pose = rider.motion->pose(time);
    // Far enough ahead that rounding at map coordinates cannot turn the camera.
    const double ahead = std::max(rider.reach, 1e-6 * detail::largestMagnitude(pose.position));
    return {.projection = Projection::Perspective,
            .eye = pose.position,
            .target = pose.position + pose.orientation * glm::dvec3(0, 0, -ahead),
            .up = pose.orientation * glm::dvec3(0, 1, 0),
            .fovDegrees = rider.follower.fovDegrees,
            .nearDistance = std::min(1e-4 * rider.reach, 0.1 * rider.size)};
}

bool blinds(const Scene& scene, std::size_t curve, const StyleOverride& style) {
    constexpr double kWidestHarmless = 8;  // pixels
    if (style.width) {
        return style.widthUnit == WidthUnit::World || *style.width > kWidestHarmless;
    }
    const Style& own = scene.info(curve).style;
    const std::span<const double> widths = scene.attributes(curve).widths;
    return own.widthUnit == WidthUnit::World ||
           (widths.empty() ? own.width : std::ranges::max(widths)) > kWidestHarmless;
}

Scene sceneWithout(const Scene& scene, std::size_t curve) {
    Scene rest = scene;
    rest.remove({&curve, 1});
    return rest;
}

RenderOptions rideOptions(RenderOptions options) {
    const Overlays& all = options.overlays;
    options.overlays = {.grid = all.grid, .axes = all.axes, .legend = all.legend};
    return options;
}

detail::Tile insetIn(const glm::ivec2& picture) {
    const glm::ivec2 size = glm::max(picture * 3 / 10, 1);
    const int margin = std::min(picture.x, picture.y) / 40;
    return {{picture.x - size.x - margin, margin}, size};
}

}  // namespace batten::preview
