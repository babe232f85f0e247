#version 450 core
// One work group: turns the groups' counts into offsets, and writes the indirect commands.
#include "prefix_sum.glsl"

void main() {
    uint groupCount = (slotCount + kGroupSize - 1u) / kGroupSize;
    uint share = (groupCount + kGroupSize - 1u) / kGroupSize;
    uint first = gl_LocalInvocationID.x * share;
    uint end = min(first + share, groupCount);

    uint mine = 0u;
    for (uint group = first; group < end; ++group) {
        mine += groupPieces[group];
    }
    uint offset = prefixSum(mine) - mine;
    for (uint group = first; group < end; ++group) {
        uint pieces = groupPieces[group];
        groupPieces[group] = offset;
        offset += pieces;
    }
    if (gl_LocalInvocationID.x == kGroupSize - 1u) {
        drawCommand = uint[](kIndicesPerPiece * offset, 1u, 0u, 0u, 0u);
        // OpenGL promises only 65,535 groups in each direction.
        uint groups = (offset + kGroupSize - 1u) / kGroupSize;
        uint rows = groups / 65535u + 1u;
        dispatchCommand = uint[]((groups + rows - 1u) / rows, rows, 1u);
    }
}
