#version 450 core
// The first pass for many colours. See raster.glsl.
#include "raster_owner.glsl"

// Too little for the host to get a depth, which the second pass sees to.
const float kSomeOpacity = 0.25;

void visit(vec2 pixel) {
    if (outsideAt(pixel) <= 0.0 && shows(pixel, kSomeOpacity)) {
        imageAtomicMax(paints, wordOf(pixel, kOwner), ownerKey(pixel));
    }
}

void main() {
    if (loadPiece()) {
        walk(0.0, 1.0);
    }
}
