// Splits batches into draws that fit the buffers, and sends what each needs. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "batten/render/context.h"
#include "batten/render/frame.h"
#include "batten/tessellate/plan/batches.h"

namespace batten::detail {

/// As in offsets.glsl, which has room for this many.
inline constexpr std::uint32_t kMaxStripsInDraw = 64 * 4096;

/// The groups of `size` that it takes to hold `count`.
[[nodiscard]] constexpr std::uint32_t groupsOf(std::size_t count, std::size_t size) {
    return static_cast<std::uint32_t>((count + size - 1) / size);
}

/// Some of a batch's slots, and where their vertices and strips go.
struct Draw {
    [[nodiscard]] std::uint32_t strips() const {
        return groupsOf(count, batch->slotsPerStrip) * batch->stripsPerSlot();
    }
    /// Where the first slot's vertices lie among those of all the batches.
    [[nodiscard]] std::uint32_t firstTexel() const;
    /// Consecutive draws of at most `most` slots, which put everything in the same places.
    [[nodiscard]] std::vector<Draw> split(std::size_t most) const;

    const PatchSource* source = nullptr;
    const Batch* batch = nullptr;
    std::uint32_t first = 0;
    std::uint32_t count = 0;
    std::uint32_t baseTexel = 0;  ///< is taken off every vertex's place
    std::uint32_t firstStrip = 0;
    bool newSource = true;  ///< the draw before it read another
};

/// A draw for each batch, whole.
[[nodiscard]] std::vector<Draw> drawsOf(const Plan& plan, std::span<const Batch> batches);

/// Draws that each fit `bufferBytes`, with their vertices and strips from the start of the buffers.
[[nodiscard]] std::vector<Draw> separateDrawsOf(const Plan& plan, std::span<const Batch> batches,
                                                std::size_t bufferBytes);

/// The frame's features, with those that the styles of some curves need.
[[nodiscard]] Features withStyles(Features features, const Demand& demand,
                                  std::uint32_t vertexTexels);

/// Binds the page that a draw reads, with its runs and loose patches. Draws come in order, so only
/// the first of a batch has anything to do.
void bindPatches(const Frame& frame, const Draw& draw, RenderContext& context);

/// Sets the uniforms of draw.glsl in the current program.
void sendSlots(const Draw& draw);

}  // namespace batten::detail
