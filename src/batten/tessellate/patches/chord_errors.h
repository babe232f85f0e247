// The level of detail of a chunk: how far it strays from chords across several segments. Internal.
#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <span>

#include "batten/tessellate/patches/bvh.h"
#include "batten/tessellate/patches/segment.h"

namespace batten::detail {

/// Entry k bounds the distance in space between a chunk and the polyline through every 2^(k+1)-th
/// of its segments' ends. It never falls with k.
using ChordErrors = std::array<float, 6>;

/// The most segments in a chunk, which the last entry spans whole.
inline constexpr std::size_t kChunkSize = 64;

inline constexpr ChordErrors kNoChords = [] {
    ChordErrors errors{};
    errors.fill(std::numeric_limits<float>::infinity());
    return errors;
}();

/// For a chunk whose segments lie in `spans`. Unless its style shares points, `segments` holds them
/// as they were read at `origin`.
[[nodiscard]] ChordErrors chordErrors(const SegmentReader& reader,
                                      std::span<const std::size_t> spans, const glm::dvec3& origin,
                                      std::span<const Segment> segments, const Extent& extent);

}  // namespace batten::detail
