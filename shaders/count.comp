#version 450 core
// One invocation a patch: chooses its steps, and its place among its group's pieces.
#include "choose_steps.glsl"
#include "prefix_sum.glsl"
#include "runs.glsl"

void main() {
    uint job = gl_GlobalInvocationID.x;
    uint patchIndex = 0u;
    Steps steps = Steps(0u, 0u);
    if (job < slotCount) {
        patchIndex = patchInSlot(firstSlot + job);
        loadSegment(patchIndex);
        steps = chooseSteps();
    }
    uint through = prefixSum(steps.count);
    jobs[job] = Job(patchIndex, steps.count, steps.quarters, through - steps.count);
    if (gl_LocalInvocationID.x == kGroupSize - 1u) {
        groupPieces[gl_WorkGroupID.x] = through;
    }
}
