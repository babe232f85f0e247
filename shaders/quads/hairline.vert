#version 450 core
#include "hairline.glsl"
#include "vertex_texels.glsl"

void main() {
    writeHairline(fetchVertex(uint(gl_VertexID)));
}
