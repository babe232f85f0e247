// What decides a pixel's owner. See raster.glsl.
#include "depth.glsl"
#include "raster_piece.glsl"

// Greater is nearer. With depth it has 24 bits of that, then the curve's low 8, which break ties
// and tell a curve's own pieces from others'.
uint ownerKey(vec2 pixel) {
    if (!DEPTH_TESTED) {
        return piece.a.curve + 1u;
    }
    float depth = storedDepth(depthAt(pixel));
    return (~floatBitsToUint(depth) >> 6 << 8) | (piece.a.curve & 255u);
}

// As storedDepth() gives it.
float depthOfKey(uint key) {
    return uintBitsToFloat(~key >> 8 << 6);
}
