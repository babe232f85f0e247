// The compute rasteriser's images. Each pixel has three paints, as (coverage, red, green, blue) from
// the top byte down, so that an atomic maximum keeps the piece that covers most. That also merges
// the overlapping pieces of one curve.
//
// A scene of one colour needs only the core. Otherwise a first pass finds each pixel's owner: the
// nearest curve that covers half of it. The second gives the core to the owner, and the other two
// paints to the curves in front of it and behind it.
#include "layout.glsl"

const int kCorePaint = 0;
const int kOverPaint = 1;
const int kUnderPaint = 2;
const int kOwner = 3;

layout(r32ui, binding = 2) coherent restrict uniform uimage2DArray paints;
