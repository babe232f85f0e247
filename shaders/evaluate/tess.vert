#version 450 core
// One vertex a slot. The steps are chosen here, where a driver runs many slots side by side, and
// not in the control shader, where it may run one at a time. The patch's index travels with them,
// because some drivers get gl_PrimitiveID wrong in long draws.
#include "handover.glsl"
#include "slots.glsl"

invariant out uvec3 vertexJob;  // so that every pass cuts the same pieces
out mat4 vertexPoints;
out vec4 vertexPlace;
out uvec4 vertexStyle;

void main() {
    vertexJob = packJob(jobInSlot(uint(gl_VertexID)));
    vertexPoints = handedPoints();
    vertexPlace = handedPlace();
    vertexStyle = handedStyle();
}
