// Sorts a plan's runs into batches, each of which one shader evaluates. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "batten/tessellate/plan/plan.h"

namespace batten::detail {

/// Slots of one source, with their runs in the scene's order.
struct Batch {
    /// The texels that a slot keeps for its vertices.
    [[nodiscard]] std::size_t slotTexels() const {
        return std::size_t{demand.maxPieces + 1} * vertexTexels;
    }
    [[nodiscard]] std::uint32_t stripsPerSlot() const { return demand.maxPieces / kStripSize + 1; }
    /// The run that holds a slot, of a batch that is not packed.
    [[nodiscard]] const RunRecord& runOf(std::uint32_t slot) const;

    std::size_t source = 0;
    Demand demand{};  ///< bounds each slot's; its sums may be those of more slots
    std::uint32_t vertexTexels = 0;
    std::uint32_t slotCount = 0;
    std::vector<RunRecord> runs{};
    /// Small slots may be *packed*, kPackedSlots to a strip. Each run then starts a strip, and the
    /// low bits of its firstSlot count the unused slots after it.
    std::uint32_t slotsPerStrip = 1;
};

/// A batch for each demand and source, in the order of the sources. Whatever their batch, vertices
/// get places in the scene's order, which settles ties in depth.
[[nodiscard]] std::vector<Batch> batchByClass(const Plan& plan, bool packs);

/// Batches that keep the scene's order when they are drawn one after another. Where classes
/// alternate too often for that, they share batches.
[[nodiscard]] std::vector<Batch> batchInOrder(const Plan& plan);

}  // namespace batten::detail
