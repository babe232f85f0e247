#version 450 core
// The rasteriser's first pass. See raster.glsl.
#include "raster_piece.glsl"

void visit(Vertex a, Vertex b, int pixel, float t, float outside) {
    imageAtomicMax(paints, wordOf(pixel, kOwner), ownerKey(a, b, t));
}

void main() {
    Vertex a, b;
    if (loadPiece(a, b)) {
        walk(a, b, 0.0);
    }
}
