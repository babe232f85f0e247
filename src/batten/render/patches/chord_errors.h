// The level of detail of a chunk: how far it strays from chords across several segments. Internal.
#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <span>

#include <glm/vec3.hpp>

namespace batten::detail {

/// Entry k bounds the distance in space between a chunk and the polyline through every 2^(k+1)-th
/// of its segments' ends. It never falls with k.
using ChordErrors = std::array<float, 6>;

inline constexpr ChordErrors kNoChords = [] {
    ChordErrors errors{};
    errors.fill(std::numeric_limits<float>::infinity());
    return errors;
}();

/// `ends` are the chunk's start and each segment's finish, which it uses up. No segment strays more
/// than `sag` from its own chord, and `drift` is added for each segment that a chord spans.
[[nodiscard]] ChordErrors chordErrors(std::span<glm::dvec3> ends, double sag, double drift);

}  // namespace batten::detail
