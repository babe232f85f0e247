#version 450 core
// One invocation a block: places each slot's pieces among the block's. Doing that with shared
// memory in the count pass took longer on llvmpipe than choosing the steps did.
#include "steps.glsl"
#include "work.glsl"

void main() {
    uint first = gl_GlobalInvocationID.x * kBlockSize;
    if (first >= slotCount) {
        return;
    }
    uint total = 0u;
    for (uint slot = first; slot < first + kBlockSize; slot += 4u) {
        uvec4 offsets;
        for (uint i = 0u; i < 4u; ++i) {
            offsets[i] = total;
            total += slot + i < slotCount
                         ? unpackJob(fetchFromBlocks(jobIndex(slot + i)).xyz).steps.count
                         : 0u;
        }
        blocks[offsetsIndex(slot)] = offsets;
    }
    blockPieces[gl_GlobalInvocationID.x] = total;
}
