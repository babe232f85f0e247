#version 450 core
#include "hairline.glsl"
#include "stored_vertices.glsl"

void main() {
    writeHairline(fetchVertex(gl_VertexID));
}
