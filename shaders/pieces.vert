#version 450 core
// Makes a piece's quad from vertices in a buffer. Index 4v + c is corner c of the piece that runs
// from vertex v to the next.
#include "quad.glsl"

layout(std430, binding = 6) readonly restrict buffer Vertices { uvec4 words[]; };

PackedVertex fetch(uint vertex) {
    uint at = vertex * kVertexWords;
    return PackedVertex(words[at], words[at + 1u], RICH ? words[at + 2u] : uvec4(0u),
                        RICH ? words[at + 3u] : uvec4(0u), RICH ? words[at + 4u] : uvec4(0u));
}

void main() {
    PackedVertex a = fetch(uint(gl_VertexID) / 4u);
    PackedVertex b = fetch(uint(gl_VertexID) / 4u + 1u);
    writeCorner(quadAround(unpackVertex(a), unpackVertex(b)), uint(gl_VertexID) % 4u, a, b);
}
