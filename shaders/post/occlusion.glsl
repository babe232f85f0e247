// Screen-space ambient occlusion, on a grid of cells that is several pixels coarse. Three passes
// sample the depths of each cell, find the light at its nearest and farthest depth, and share that
// with the cells beside it. A pixel then interpolates by its place and its own depth.
#include "curve_image.glsl"

const int kReachInCells = 4;
const float kNoSurface = 1e30;

// The pixel at which the first cell starts, and the side of one. The grid is fixed to the picture.
layout(location = 0) uniform ivec3 sentGrid;
ivec3 grid = sentGrid;

layout(binding = 5) uniform sampler2D cells;  // from the pass before

vec4 cellAt(ivec2 cell) {
    return texelFetch(cells, clamp(cell, ivec2(0), textureSize(cells, 0) - 1), 0);
}

// How far a depth lies from the first of two to the second.
float shareOfRange(float depth, vec2 range) {
    return clamp((depth - range.x) / max(range.y - range.x, 1e-30), 0.0, 1.0);
}

// The light on the square between the centres of a cell and of three beside it.
layout(binding = 6) uniform usampler2D sharedLight;

// `words` are a square's, and `within` runs from 0 to 1 across it.
float ambientLight(uvec4 words, vec2 within, float depth) {
    vec4 corners = mix(unpackColor(words.z), unpackColor(words.w), shareOfRange(depth, uintBitsToFloat(words.xy)));
    vec2 rows = mix(corners.xz, corners.yw, within.x);
    return mix(rows.x, rows.y, within.y);
}

// The first pixel of the first square.
ivec2 firstSquare() {
    return grid.xy + grid.z / 2;
}
