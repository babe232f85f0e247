#version 450 core
// Hands each vertex to transform feedback, with a label that tells scatter.comp where it belongs.
// So the tessellator may emit them in any order.
#include "isoline.glsl"

layout(point_mode) in;

out uvec4 label, place, style, along, across, corner;

void main() {
    PackedVertex p = packVertex(thisVertex());
    uint i = vertexIndex();
    uint count = unpackJob(patchJob).steps.count;
    label = uvec4(patchRoom.x + i * uint(VERTEX_TEXELS), patchRoom.y + i / kStripSize,
                  i % kStripSize == 0u ? min(count - min(i, count), kStripSize) : 0u, 0u);
    place = p.place;
    style = p.style;
    along = p.along;
    across = p.across;
    corner = p.corner;
}
