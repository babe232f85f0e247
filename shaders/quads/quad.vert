#version 450 core
// Makes a piece's quad from stored vertices. Index 4v + c is corner c of the piece that starts at
// texel v.
#include "quad.glsl"
#include "vertex_texels.glsl"

void main() {
    uint texel = uint(gl_VertexID) >> 2;
    PackedVertex a = fetchVertex(texel);
    PackedVertex b = fetchVertex(texel + uint(VERTEX_TEXELS));
    writeCorner(quadAround(unpackVertex(a), unpackVertex(b)), uint(gl_VertexID) & 3u, a, b);
}
