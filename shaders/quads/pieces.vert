#version 450 core
// Makes a piece's quad from stored vertices. Index 4v + c is corner c of the piece that runs from
// vertex v to the next.
#include "quad.glsl"
#include "stored_vertices.glsl"

void main() {
    PackedVertex a = fetchVertex(gl_VertexID >> 2);
    PackedVertex b = fetchVertex((gl_VertexID >> 2) + 1);
    writeCorner(quadAround(unpackVertex(a), unpackVertex(b)), uint(gl_VertexID) & 3u, a, b);
}
