// Writes segments into the arrays that the shaders read. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "batten/tessellate/patches/bvh.h"
#include "batten/tessellate/patches/segment.h"
#include "batten/tessellate/patches/staged_table.h"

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

/// A record with the fields that come from the style.
[[nodiscard]] ChunkRecord chunkRecord(const ResolvedStyle& resolved, std::size_t curve,
                                      std::uint32_t dashPattern);

[[nodiscard]] DashRecord dashRecord(const ResolvedStyle& resolved);

[[nodiscard]] double weightRatio(const Bezier& shape);

/// Writes segments that have points of their own, and returns their extent, from the origin that
/// they were read at.
Extent packSegments(const PatchRange& range, const ResolvedStyle& resolved,
                    std::span<const Segment> segments, PatchTables& tables);

/// The same for a uniform cubic from span `firstSpan` on, whose points are stored as they are.
/// `scratch` has room for the segments, which only a rich style needs.
Extent packShared(const PatchRange& range, const SegmentReader& reader, std::size_t firstSpan,
                  const glm::dvec3& origin, std::span<Segment> scratch, PatchTables& tables);

}  // namespace batten::detail
