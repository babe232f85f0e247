// Variations on a scene of open uniform cubics, each of which shows much the same picture.
#pragma once

#include <cstddef>

#include "batten/render/camera.h"
#include "batten/scene/scene.h"

namespace batten::bench {

/// A bright colour for each curve.
[[nodiscard]] Scene colored(const Scene& scene);

/// The same shapes as uniform cubics of `factor` times the segments. Throws if one has moved.
[[nodiscard]] Scene refined(const Scene& scene, std::size_t factor);

/// The same points on unevenly spaced knots, so that no segment has the uniform form.
[[nodiscard]] Scene unevenlyKnotted(const Scene& scene);

/// `factor` times the curves, in random order: these, and copies scattered around the camera's
/// view, at about the same density.
[[nodiscard]] Scene surrounded(const Scene& scene, std::size_t factor, const Camera& camera);

}  // namespace batten::bench
