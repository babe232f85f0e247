// What the three compute passes hand on: count, then scan, then emit. Pieces are placed by a prefix
// sum and not by an atomic counter, so that they are drawn in the scene's order.

const uint kGroupSize = 64u;
const uint kMaxGroups = 4096u;

layout(local_size_x = 64) in;

struct Job {
    uint patchIndex;
    uint count;
    uint quarters;
    uint firstPiece;  // within its work group
};

layout(std430, binding = 5) restrict buffer Work {
    uint drawCommand[8];           // a DrawElementsIndirectCommand, padded
    uint groupPieces[kMaxGroups];  // each group's count, which the scan turns into its offset
    Job jobs[];
};

layout(location = 0) uniform uint firstSlot;
layout(location = 1) uniform uint slotCount;
