#version 450 core
// One invocation takes a strip or a few, which bounds its work. Every slot has room for its most
// pieces, so none waits to learn its place.
//
// Invocation (x, y) chooses the steps of slot x and evaluates part y of its strips. Under PACKED it
// takes several small slots in turn, and stores their vertices end to end, sharing those of smooth
// joints.
#include "evaluate.glsl"
#include "slots.glsl"
#include "store_vertex.glsl"

layout(local_size_x = GROUP_SIZE) in;

// Choosing the steps of a high degree costs as much as many vertices do, unless they measure
// lengths. A chunk's later strips are mostly empty.
const uint kStripsInTurn = (MAX_DEGREE > 3 || LOD) && !DASHED && !MAPPED ? 16u : 1u;

void main() {
    uint slot = firstSlot + gl_GlobalInvocationID.x * kSlotsInStrip;
    if (slot >= firstSlot + slotCount) {
        return;
    }
    Run run = runOf(slot);
    uint endSlot = min(slot + kSlotsInStrip, run.endSlot);
    uint strip = firstStripOf(slot) + gl_WorkGroupID.y * kStripsInTurn;
    uint endStrip = min(strip + kStripsInTurn, firstStripOf(slot + kSlotsInStrip));
    uint firstVertex = gl_WorkGroupID.y * kStripsInTurn * kStripSize;
    uint firstTexel = firstTexelOf(run, slot) + firstVertex * uint(VERTEX_TEXELS);
    uint stored = 0u;
    uint count;
    bool goesOn = false;
    // With their tests first, llvmpipe would run these loops once more with every invocation
    // masked.
    do {
        Job job = jobInSlot(run, slot);
        count = job.steps.count;
        uint i = firstVertex + uint(goesOn && segment.place > 0u && startKind() == kSmoothEnd);
        uint end = min(firstVertex + kStripsInTurn * kStripSize, count + 1u);
        if (count > 0u && i < end) {
            do {
                storeVertex(firstTexel + stored++ * uint(VERTEX_TEXELS), vertexOfJob(job, i),
                            PACKED && i == 0u);
            } while (++i < end);
        }
        // Some styles keep what belongs to one segment in its vertices.
        goesOn = count > 0u && finishKind() == kSmoothEnd &&
                 !has(segment.chunk.format, kSharp | kMeasured);
    } while (PACKED && ++slot < endSlot);

    uint pieces = PACKED ? max(stored, 1u) - 1u : count - min(firstVertex, count);
    do {
        storeStrip(strip, Strip(firstTexel, PACKED ? pieces : min(pieces, kStripSize)));
        firstTexel += kStripSize * uint(VERTEX_TEXELS);
        pieces -= min(pieces, kStripSize);
    } while (kStripsInTurn > 1u && ++strip < endStrip);
}
