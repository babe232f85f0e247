#version 450 core
// One invocation a slot: chooses its steps, and its place among its group's pieces.
#include "prefix_sum.glsl"
#include "slots.glsl"

void main() {
    uint slot = gl_GlobalInvocationID.x;
    Job job = jobInSlot(firstSlot + min(slot, slotCount - 1u));
    job.steps.count = slot < slotCount ? job.steps.count : 0u;
    uint through = prefixSum(job.steps.count);
    jobs[slot] = uvec4(packJob(job), through - job.steps.count);
    if (gl_LocalInvocationID.x == kGroupSize - 1u) {
        groupPieces[gl_WorkGroupID.x] = through;
    }
}
