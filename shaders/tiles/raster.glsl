// The compute rasteriser's pixels. It has two methods.
//
// In a scene of one colour a pixel needs only its greatest coverage. That is a byte, so one word
// holds a square of four pixels and one atomic operation serves them all.
//
// Otherwise (OWNED) a first pass finds each pixel's owner: the nearest curve that covers half of
// it. A second fills three paints: the core for the owner, and one each for the curves in front of
// it and behind it. A paint is (coverage, blue, green, red) from the top byte down, so an atomic
// maximum keeps the piece that covers most, which also merges the overlapping pieces of one curve.
#include "layout.glsl"

// Each is a plane of the buffer. A frame has only as many as it needs.
const int kCorePaint = 0;
const int kOwner = 1;
const int kOverPaint = 2;
const int kUnderPaint = 3;

// The side in pixels of the square that a word serves. A hairline crosses too few to share.
const int kCell = OWNED || HAIRLINES ? 1 : 2;

layout(r32ui, binding = 2) coherent restrict uniform uimageBuffer paints;

// Cells lie in squares of 32, and within those in columns of 4, so that a stroke in any direction
// touches few memory pages and few cache lines.
int wordOf(vec2 pixel, int plane) {
    ivec2 squares = (ivec2(frame.tileSize) + 32 * kCell - 1) >> (4 + kCell);
    ivec2 p = ivec2(pixel) >> (kCell - 1);
    int square = (plane * squares.y + (p.y >> 5)) * squares.x + (p.x >> 5);
    return (square << 10) | ((p.y & 28) << 5) | ((p.x & 31) << 2) | (p.y & 3);
}
