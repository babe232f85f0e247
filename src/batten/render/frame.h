// One scene in one view, as evaluators and rasterisers get it. Internal.
#pragma once

#include <functional>

#include "batten/render/patch_buffers.h"
#include "batten/render/programs.h"
#include "batten/render/renderer.h"
#include "batten/tessellate/patches/patch_store.h"
#include "batten/tessellate/plan/plan.h"

namespace batten::detail {

/// The uniform block and the groups are already sent.
struct Frame {
    const PatchStore& store;
    const PatchBuffers& buffers;
    const Plan& plan;
    /// Plans a part of the viewport alone.
    std::function<Plan(const Tile&)> planPart;
    const FrameBlock& block;
    Tile tile;          ///< of the picture, that the viewport shows
    int occlusionCell;  ///< in pixels; see CurveImage
    Features features;  ///< those that say how curves are blended, whatever their style
    FrameStats& stats;
};

}  // namespace batten::detail
