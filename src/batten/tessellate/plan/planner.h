// Decides, for one view, which patches are drawn and which must be made for it. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "batten/tessellate/patches/patch_store.h"
#include "batten/tessellate/plan/view.h"

namespace batten::detail {

/// Patches of one page, in the scene's order.
struct Batch {
    std::size_t page = 0;
    std::vector<RunRecord> runs{};
    std::uint32_t slotCount = 0;
    /// Parts of oversized segments, in view space. They take the places at the start of the page.
    PatchTables loose{};
    PatchCounts looseSize{};
};

struct Plan {
    std::vector<Batch> batches{};
    std::vector<GroupRecord> groups{};
    SidePlanes sides{};
    std::uint32_t maxPieces = 1;  ///< even steps that are enough for any of the patches
    double depthReference = 1;    ///< the depth in sight that is closest to 0
    std::size_t oversizedSegments = 0;
    bool lod = false;  ///< some run is above level 0
};

struct PlanOptions {
    bool signedCurvature = false;  ///< as the frame has it
    bool levelOfDetail = true;
};

/// Walks the store's trees. A subtree that is certain to suit the GPU is passed on whole, so no
/// curve is evaluated in an ordinary view.
[[nodiscard]] Plan planView(const Scene& scene, const PatchStore& store, const View& view,
                            const PlanOptions& options);

}  // namespace batten::detail
