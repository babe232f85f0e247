#version 450 core
// One vertex a slot. The steps are chosen here, where a driver runs many slots side by side, and
// not in the control shader, where it may run one at a time. The patch's index travels with them,
// because some drivers get gl_PrimitiveID wrong in long draws.
#include "handover.glsl"
#include "slots.glsl"

invariant out uvec4 vertexJob;  // so that every pass cuts the same pieces
out uvec2 vertexRoom;           // its first texel and its first strip
out mat4 vertexPoints;
out vec4 vertexPlace;
out uvec4 vertexStyle;

void main() {
    uint slot = uint(gl_VertexID);
    Run run = runOf(slot);
    Job job = jobInSlot(run, slot);
    vertexJob = packJob(job);
    vertexRoom = uvec2(firstTexelOf(run, slot), firstStripOf(slot));
    vertexPoints = handedPoints();
    vertexPlace = handedPlace();
    vertexStyle = handedStyle();
}
