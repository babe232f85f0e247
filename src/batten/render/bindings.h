// Where the shaders find their buffers. Internal.
#pragma once

namespace batten::detail {

/// The texture units of the buffers that shaders read. The compositor has those below.
namespace texels {
inline constexpr unsigned kDashPatterns = 7;
inline constexpr unsigned kHeap = 8;
inline constexpr unsigned kPatches = 9;
inline constexpr unsigned kChunks = 10;
inline constexpr unsigned kGroups = 11;
inline constexpr unsigned kRuns = 12;
inline constexpr unsigned kVertices = 13;
inline constexpr unsigned kWork = 14;
inline constexpr unsigned kIndices = 15;
}  // namespace texels

/// The storage bindings of the buffers that shaders write.
namespace binding {
inline constexpr unsigned kWork = 0;
inline constexpr unsigned kVertices = 1;
inline constexpr unsigned kIndices = 2;
}  // namespace binding

}  // namespace batten::detail
