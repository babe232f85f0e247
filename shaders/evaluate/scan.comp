#version 450 core
// One work group: turns the blocks' counts into offsets, and writes the indirect commands.
#include "work.glsl"

layout(location = 2) uniform uint partCount;

shared uint sums[2][kGroupSize];

// The sum of `value` over this invocation and those before it. All must call it.
uint prefixSum(uint value) {
    uint lane = gl_LocalInvocationID.x;
    uint side = 0u;
    for (uint reach = 1u; reach < kGroupSize; reach *= 2u) {
        sums[side][lane] = value;
        memoryBarrierShared();
        barrier();
        value += lane >= reach ? sums[side][lane - reach] : 0u;
        side ^= 1u;
    }
    return value;
}

void main() {
    uint blockCount = (slotCount + kBlockSize - 1u) / kBlockSize;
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
        pieceCount = offset;
        for (uint part = 0u; part < partCount; ++part) {
            uvec2 range = kIndicesPerPiece * (offset * uvec2(part, part + 1u) / partCount);
            drawCommands[part] = uint[](range.y - range.x, 1u, range.x, 0u, 0u);
        }
        // OpenGL promises only 65,535 groups in each direction.
        uint groups = (offset + kGroupSize - 1u) / kGroupSize;
        uint rows = groups / 65535u + 1u;
        dispatchCommand = uint[]((groups + rows - 1u) / rows, rows, 1u);
    }
}
