#version 450 core
// One vertex a patch, which is only its index. It travels as a varying because some drivers get
// gl_PrimitiveID wrong in long draws.
#include "runs.glsl"

out uint vertexPatch;

void main() {
    vertexPatch = patchInSlot(uint(gl_VertexID));
}
