// Splits a frame into draws that fit the buffers, and sends what each needs. Internal.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "batten/gl/buffer.h"
#include "batten/render/backends/backend.h"

namespace batten::detail {

/// As in work.glsl, which has room for this many blocks of slots in one draw.
inline constexpr std::uint32_t kBlockSize = 64;
inline constexpr std::uint32_t kMaxBlocks = 4096;
inline constexpr std::uint32_t kMaxParts = 4;

/// Some of a batch's slots: as many as one draw has room for.
struct Slots {
    const Batch& batch;
    std::uint32_t first = 0;
    std::uint32_t count = 0;
    /// A software driver sets up a whole draw on one thread before its others rasterise any of it.
    /// Flushing a large draw in parts lets the two overlap.
    std::uint32_t parts = 1;

    /// Where a part starts among `total` things; for part `parts`, where the last one ends.
    [[nodiscard]] std::size_t startOf(std::uint32_t part, std::size_t total) const {
        return total * part / parts;
    }
};

[[nodiscard]] std::size_t vertexBytes(const Features& features);

/// Whether every curve is a plain, opaque stroke one pixel wide with hard edges.
[[nodiscard]] bool hasOnlyHairlines(const Frame& frame);

/// `pieceBytes` is the most that a piece takes in any one buffer.
[[nodiscard]] std::vector<Slots> splitIntoDraws(const Frame& frame, const RenderContext& context,
                                                std::size_t pieceBytes);

/// A frame's draws, which each of its passes goes through. The buffers hold the pieces of one draw,
/// so each pass evaluates every draw again, unless there is only one.
class DrawList {
public:
    using Step = std::function<void(const Slots&)>;

    DrawList(const Frame& frame, const RenderContext& context, Step evaluate);

    [[nodiscard]] bool empty() const { return draws_.empty(); }
    void runPass(const Step& draw);

private:
    std::vector<Slots> draws_;
    Step evaluate_;
    const Slots* evaluated_ = nullptr;
};

/// Binds the page that some slots read, with their runs and loose patches. Draws come in order, so
/// only the first of a batch has anything to do.
void bindPatches(const Frame& frame, const Slots& slots, RenderContext& context);

}  // namespace batten::detail
