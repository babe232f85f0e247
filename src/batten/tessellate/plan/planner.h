// Decides, for one view, which patches are drawn and which must be made for it. Internal.
#pragma once

#include "batten/tessellate/patches/patch_store.h"
#include "batten/tessellate/plan/plan.h"

namespace batten::detail {

struct PlanOptions {
    bool signedCurvature = false;  ///< as the frame has it
    bool levelOfDetail = true;
};

/// Walks the store's BVHs. A subtree that is certain to suit the GPU is passed on whole, so no
/// curve is evaluated in an ordinary view.
[[nodiscard]] Plan planView(const Scene& scene, const PatchStore& store, const View& view,
                            const PlanOptions& options);

}  // namespace batten::detail
