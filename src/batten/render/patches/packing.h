// Writes segments into the arrays that the shaders read. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "batten/render/patches/chunk_tree.h"
#include "batten/render/patches/segment.h"
#include "batten/render/patches/staged_array.h"

namespace batten::detail {

/// A segment whose weights differ by more is split, since floats would lose its shape.
inline constexpr double kMaxWeightRatio = 32;

/// Consecutive patches of one chunk.
struct PatchRange {
    const ChunkRecord& chunk;
    std::uint32_t chunkIndex = 0;
    std::size_t first = 0;  ///< within the chunk
    std::size_t count = 0;
};

/// A record with the fields that come from the look.
[[nodiscard]] ChunkRecord chunkRecord(const Look& look, std::size_t curve,
                                      std::uint32_t dashPattern);

[[nodiscard]] DashRecord dashRecord(const Look& look);

[[nodiscard]] double weightRatio(const Bezier& shape);

/// Writes segments that have points of their own, and returns their extent, from the origin that
/// they were read at.
Extent packSegments(const PatchRange& range, const Look& look, std::span<const Segment> segments,
                    PatchArrays& arrays);

/// The same for a uniform cubic from span `firstSpan` on, whose points are stored as they are.
/// `scratch` has room for the segments, which only a rich look needs.
Extent packShared(const PatchRange& range, const SegmentReader& reader, std::size_t firstSpan,
                  const glm::dvec3& origin, std::span<Segment> scratch, PatchArrays& arrays);

}  // namespace batten::detail
