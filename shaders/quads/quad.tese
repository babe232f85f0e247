#version 450 core
#include "isoline.glsl"

out Evaluated {
    uvec4 place, style, along, across, corner;
    uint index;
} evaluated;

void main() {
    PackedVertex p = packVertex(thisVertex());
    evaluated.place = p.place;
    evaluated.style = p.style;
    evaluated.along = p.along;
    evaluated.across = p.across;
    evaluated.corner = p.corner;
    evaluated.index = vertexIndex();
}
