// What the compute passes hand on: count, sum, scan, then emit. Pieces are placed by a prefix sum
// and not by an atomic counter, so that they are drawn in the scene's order.

const uint kGroupSize = uint(GROUP_SIZE);
const uint kBlockSize = 64u;  // slots that are summed together
const uint kMaxBlocks = 4096u;
const uint kIndicesPerPiece = LINES ? 2u : 6u;

layout(local_size_x = GROUP_SIZE) in;

layout(std430, binding = 0) restrict buffer Work {
    uint pieceCount;
    uint dispatchCommand[3];       // with an invocation for each piece
    uint drawCommands[4][5];       // a DrawElementsIndirectCommand for each part of the draw
    uint blockPieces[kMaxBlocks];  // each block's count, which the scan turns into its offset
    uvec4 blocks[];                // for each: its packed Jobs, then their offsets within it
};

// The same buffer, for reading. See segment.glsl.
layout(binding = 14) uniform usamplerBuffer workTexels;
const uint kHeaderTexels = 6u;

layout(location = 0) uniform uint firstSlot;
layout(location = 1) uniform uint slotCount;

uint jobIndex(uint slot) {
    return slot / kBlockSize * (kBlockSize + kBlockSize / 4u) + slot % kBlockSize;
}

uint offsetsIndex(uint slot) {
    return jobIndex(slot - slot % kBlockSize) + kBlockSize + slot % kBlockSize / 4u;
}

uvec4 fetchFromBlocks(uint index) {
    return texelFetch(workTexels, int(kHeaderTexels + kMaxBlocks / 4u + index));
}

// Once the scan is done.
uint firstPieceOf(uint slot) {
    uint block = slot / kBlockSize;
    return texelFetch(workTexels, int(kHeaderTexels + block / 4u))[block % 4u] +
           fetchFromBlocks(offsetsIndex(slot))[slot % 4u];
}
