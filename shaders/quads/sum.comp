#version 450 core
// One invocation a block: places each strip's pieces among the block's. Doing that with shared
// memory took longer on llvmpipe than choosing the steps did.
#include "offsets.glsl"

void main() {
    uint first = gl_GlobalInvocationID.x * kBlockSize;
    if (first >= stripCount) {
        return;
    }
    uint total = 0u;
    for (uint strip = first; strip < first + kBlockSize; strip += 4u) {
        uvec4 offsets;
        for (uint i = 0u; i < 4u; ++i) {
            offsets[i] = total;
            total += strip + i < stripCount ? fetchStrip(strip + i).pieces : 0u;
        }
        withinBlock[strip / 4u] = offsets;
    }
    blockPieces[gl_GlobalInvocationID.x] = total;
}
