// What the three compute passes hand on: count, then scan, then emit. Pieces are placed by a prefix
// sum and not by an atomic counter, so that they are drawn in the scene's order.

const uint kGroupSize = uint(GROUP_SIZE);
const uint kMaxGroups = 4096u;
const uint kIndicesPerPiece = LINES ? 2u : 6u;

layout(local_size_x = GROUP_SIZE) in;

layout(std430, binding = 0) restrict buffer Work {
    uint drawCommand[5];           // a DrawElementsIndirectCommand
    uint dispatchCommand[3];       // with an invocation for each piece
    uint groupPieces[kMaxGroups];  // each group's count, which the scan turns into its offset
    uvec4 jobs[];                  // a packed Job, and its first piece within its group
};

// The same buffer, for reading. See segment.glsl.
layout(binding = 14) uniform usamplerBuffer workWords;
const int kFirstJob = int(8u + kMaxGroups) / 4;

layout(location = 0) uniform uint firstSlot;
layout(location = 1) uniform uint slotCount;
