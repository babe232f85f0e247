#version 450 core
// One invocation a strip: writes the indices of its pieces' lines or triangles.
#include "offsets.glsl"

layout(std430, binding = 3) writeonly restrict buffer Indices { uvec2 indexPairs[]; };

void main() {
    uint index = gl_GlobalInvocationID.x;
    Strip strip = fetchStrip(min(index, stripCount - 1u));
    if (index >= stripCount || strip.pieces == 0u) {
        return;
    }
    uint piece = firstPieceOf(index);
    uint end = piece + strip.pieces;
    uint texel = strip.firstTexel;
    do {
        if (HAIRLINES) {
            indexPairs[piece] = texel + uvec2(0, VERTEX_TEXELS);
        } else {
            indexPairs[3u * piece] = 4u * texel + uvec2(0u, 1u);
            indexPairs[3u * piece + 1u] = 4u * texel + uvec2(2u, 2u);
            indexPairs[3u * piece + 2u] = 4u * texel + uvec2(1u, 3u);
        }
        texel += uint(VERTEX_TEXELS);
    } while (++piece < end);
}
