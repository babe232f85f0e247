// Splits a frame into draws that fit the buffers, and sends what each needs. Internal.
#pragma once

#include <cstdint>
#include <vector>

#include "batten/gl/buffer.h"
#include "batten/render/backends/backend.h"

namespace batten::detail {

/// As in work.glsl, which has room for this many blocks of slots in one draw.
inline constexpr std::uint32_t kBlockSize = 64;
inline constexpr std::uint32_t kMaxBlocks = 4096;

/// Some of a batch's slots: as many as one draw has room for.
struct Slots {
    const Batch& batch;
    std::uint32_t first = 0;
    std::uint32_t count = 0;
};

[[nodiscard]] std::size_t vertexBytes(const Features& features);

/// Whether every curve is a plain, opaque stroke one pixel wide with hard edges.
[[nodiscard]] bool hasOnlyHairlines(const Frame& frame);

/// `pieceBytes` is the most that a piece takes in any one buffer.
[[nodiscard]] std::vector<Slots> splitIntoDraws(const Frame& frame, const Workshop& workshop,
                                                std::size_t pieceBytes);

/// Binds the page that some slots read, with their runs and loose patches. Draws come in order, so
/// only the first of a batch has anything to do.
void bindPatches(const Frame& frame, const Slots& slots, Workshop& workshop);

}  // namespace batten::detail
