#version 450 core
// Chooses the steps. A count above the tessellator's limit is shared among several isolines.
#include "choose_steps.glsl"

layout(vertices = 1) out;

in uint vertexPatch[];
patch out uint patchIndex;
patch out uvec2 patchSteps;
patch out uvec2 patchLevels;  // isolines, and steps on each

const uint kGuaranteedLevel = 64u;

void main() {
    loadSegment(vertexPatch[0]);
    Steps steps = chooseSteps();
    uint lines = (steps.count + kGuaranteedLevel - 1u) / kGuaranteedLevel;
    uint stepsPerLine = (steps.count + lines - 1u) / max(lines, 1u);

    patchIndex = vertexPatch[0];
    patchSteps = uvec2(steps.count, steps.quarters);
    patchLevels = uvec2(lines, stepsPerLine);
    gl_TessLevelOuter[0] = float(lines);  // none discards the patch
    gl_TessLevelOuter[1] = float(stepsPerLine);
}
