// Where the shaders find their buffers and images. Internal.
#pragma once

namespace batten::detail {

/// Texture units. The passes after rasterising have the others below 7.
namespace texels {
inline constexpr unsigned kEntries = 3;
inline constexpr unsigned kItems = 4;
inline constexpr unsigned kDashPatterns = 7;
inline constexpr unsigned kHeap = 8;
inline constexpr unsigned kPatches = 9;
inline constexpr unsigned kChunks = 10;
inline constexpr unsigned kGroups = 11;
inline constexpr unsigned kRuns = 12;
inline constexpr unsigned kVertices = 13;
inline constexpr unsigned kStrips = 14;
inline constexpr unsigned kStream = 15;
inline constexpr unsigned kOffsets = 15;
}  // namespace texels

/// Storage blocks. Quads and tiles use the same numbers for their own.
namespace binding {
inline constexpr unsigned kVertices = 0;
inline constexpr unsigned kStrips = 1;
inline constexpr unsigned kOffsets = 2;
inline constexpr unsigned kIndices = 3;
inline constexpr unsigned kControl = 2;
inline constexpr unsigned kEntries = 3;
inline constexpr unsigned kItems = 4;
inline constexpr unsigned kCursors = 5;
}  // namespace binding

/// Image units.
namespace image {
inline constexpr unsigned kColor = 0;
inline constexpr unsigned kPainted = 0;
inline constexpr unsigned kSurface = 1;
inline constexpr unsigned kVertices = 2;
}  // namespace image

}  // namespace batten::detail
