#version 450 core
// One work group: turns the blocks' counts into offsets, and writes the indirect commands.
#include "offsets.glsl"

#include "prefix_sum.glsl"

layout(location = 1) uniform uint partCount;

void main() {
    uint blockCount = (stripCount + kBlockSize - 1u) / kBlockSize;
    uint share = (blockCount + kGroupSize - 1u) / kGroupSize;
    uint first = gl_LocalInvocationID.x * share;
    uint end = min(first + share, blockCount);

    uint mine = 0u;
    for (uint block = first; block < end; ++block) {
        mine += blockPieces[block];
    }
    uint offset = prefixSum(mine) - mine;
    for (uint block = first; block < end; ++block) {
        uint pieces = blockPieces[block];
        blockPieces[block] = offset;
        offset += pieces;
    }
    if (gl_LocalInvocationID.x == kGroupSize - 1u) {
        for (uint part = 0u; part < partCount; ++part) {
            uvec2 range = kIndicesPerPiece * (offset * uvec2(part, part + 1u) / partCount);
            drawCommands[part] = uint[](range.y - range.x, 1u, range.x, 0u, 0u);
        }
    }
}
