#version 450 core
// Invocation (x, y) chooses the steps of slot x and evaluates its strip y, which bounds the work of
// any one of them. Every slot has room for its most pieces, so none waits to learn its place.
#include "evaluate.glsl"
#include "slots.glsl"
#include "store_vertex.glsl"

layout(local_size_x = GROUP_SIZE) in;

void main() {
    if (gl_GlobalInvocationID.x >= slotCount) {
        return;
    }
    uint slot = firstSlot + gl_GlobalInvocationID.x;
    Job job = jobInSlot(slot);
    uint count = job.steps.count;
    uint i = gl_WorkGroupID.y * kStripSize;
    uint end = min(i + kStripSize, count + 1u);
    storeStrip(firstStripOf(slot) + gl_WorkGroupID.y,
               Strip(job.firstTexel + i * uint(VERTEX_TEXELS), min(count - min(i, count), kStripSize)));
    if (count == 0u || i >= end) {
        return;
    }
    // With the test first, llvmpipe would run the body once more with every invocation masked.
    do {
        storeVertex(job.firstTexel + i * uint(VERTEX_TEXELS), vertexOfJob(job, i));
    } while (++i < end);
}
