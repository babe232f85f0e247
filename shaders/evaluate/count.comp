#version 450 core
// One invocation a slot: chooses its steps.
#include "slots.glsl"
#include "work.glsl"

void main() {
    uint slot = gl_GlobalInvocationID.x;
    if (slot < slotCount) {
        blocks[jobIndex(slot)] = uvec4(packJob(jobInSlot(firstSlot + slot)), 0u);
    }
}
