// The compute rasteriser's images. Each pixel has three paints, as (coverage, red, green, blue) from
// the top byte down, so that an atomic maximum keeps the piece that covers most. That also merges
// the overlapping pieces of one curve.
//
// A scene of one colour needs only the core. Otherwise a first pass finds each pixel's owner: the
// nearest curve that covers half of it. The second gives the core to the owner, and the other two
// paints to the curves in front of it and behind it.
#include "layout.glsl"

// Each is a plane of the buffer. A frame has only as many as it needs.
const int kCorePaint = 0;
const int kOwner = 1;
const int kOverPaint = 2;
const int kUnderPaint = 3;

layout(r32ui, binding = 2) restrict uniform uimageBuffer paints;

ivec2 squareCount() {
    return (ivec2(frame.tileSize) + 31) >> 5;
}

// Pixels lie in squares of 32, and within those in columns of 4, so that a stroke in any direction
// touches few memory pages and few cache lines.
int pixelIndex(vec2 pixel) {
    ivec2 p = ivec2(pixel);
    int square = (p.y >> 5) * squareCount().x + (p.x >> 5);
    return (square << 10) | ((p.y & 28) << 5) | ((p.x & 31) << 2) | (p.y & 3);
}

int wordOf(int pixel, int plane) {
    return pixel + plane * (squareCount().x * squareCount().y << 10);
}
