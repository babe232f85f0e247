// Where each strip's pieces go in the index buffer. Three passes find that: sum, scan and index.
// It is a prefix sum and not an atomic counter, so that pieces are drawn in the scene's order.
#include "strips.glsl"

const uint kGroupSize = uint(GROUP_SIZE);
const uint kBlockSize = 64u;  // strips that are summed together
const uint kMaxBlocks = 4096u;
const uint kIndicesPerPiece = HAIRLINES ? 2u : 6u;

layout(local_size_x = GROUP_SIZE) in;

layout(std430, binding = 2) buffer Offsets {
    uint drawCommands[4][5];       // a DrawElementsIndirectCommand for each part of the draw
    uint blockPieces[kMaxBlocks];  // each block's count, which the scan turns into its offset
    uvec4 withinBlock[];           // the offsets of four strips
};

// The same buffer, for reading.
layout(binding = 15) uniform usamplerBuffer offsetTexels;
const uint kCommandTexels = 5u;

layout(location = 0) uniform uint stripCount;

// Once the scan is done.
uint firstPieceOf(uint strip) {
    uint block = strip / kBlockSize;
    return texelFetch(offsetTexels, int(kCommandTexels + block / 4u))[block % 4u] +
           texelFetch(offsetTexels, int(kCommandTexels + (kMaxBlocks + strip) / 4u))[strip % 4u];
}
