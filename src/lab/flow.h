// Scenes like a simulation's or a tractogram's: fibres that follow one flow in space. Internal.
#pragma once

#include <cstddef>

#include "lab/scenes.h"

namespace batten::lab {

/// Uniform curves of 16 segments in perspective, each from a random start and in its own colour.
/// They take their opacity from the colour of `style`, if it has one.
[[nodiscard]] Workload flow(std::size_t segments, int degree, const Style& style);

}  // namespace batten::lab
