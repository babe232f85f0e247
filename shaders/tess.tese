#version 450 core
#include "evaluate.glsl"

layout(isolines, equal_spacing) in;

patch in uint patchIndex;
patch in uvec2 patchSteps;
patch in uvec2 patchLevels;

out Evaluated {
    uvec4 place, look, along, across, corner;
    uint index;
} evaluated;

void main() {
    Steps steps = Steps(patchSteps.x, patchSteps.y);
    // The tessellator's coordinates are only near multiples of the step, so snap them.
    uvec2 grid = uvec2(gl_TessCoord.yx * vec2(patchLevels) + 0.5);
    uint index = min(grid.x * patchLevels.y + grid.y, steps.count);

    loadSegment(patchIndex);
    PackedVertex p = packVertex(evaluateVertex(steps, index));
    evaluated.place = p.place;
    evaluated.look = p.look;
    evaluated.along = p.along;
    evaluated.across = p.across;
    evaluated.corner = p.corner;
    evaluated.index = index;
}
