// A segment's vertices, on the CPU. Twin: evaluate.glsl. Internal.
#pragma once

#include <vector>

#include "batten/render/programs.h"
#include "batten/tessellate/plan/steps.h"

namespace batten::detail {

/// Replaces `vertices` with the segment's steps.count + 1.
void evaluateVertices(const ViewSegment& segment, const Steps& steps, const FrameBlock& frame,
                      const Features& features, std::vector<VertexRecord>& vertices);

}  // namespace batten::detail
