#version 450 core
// The first pass for many colours. See raster.glsl.
#include "raster_owner.glsl"

void visit(vec2 pixel) {
    if (outsideAt(pixel) <= 0.0) {
        imageAtomicMax(paints, wordOf(pixel, kOwner), ownerKey(pixel));
    }
}

void main() {
    if (loadPiece()) {
        walk(0.0, 1.0);
    }
}
