// A mannequin's head and shoulders, made of tubes. Internal.
#pragma once

#include <glm/vec3.hpp>

#include "batten/scene/scene.h"

namespace batten::detail {

/// The skull is the unit ball, the face looks along +Z, and +Y is up.
void addBust(Scene& scene);

/// Moves a point that lies within `clearance` of the bust out to about that distance.
[[nodiscard]] glm::dvec3 clearOfBust(glm::dvec3 point, double clearance);

}  // namespace batten::detail
