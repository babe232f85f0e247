// Screen-space ambient occlusion, on a grid of cells that is several pixels coarse. Three passes
// sample the depths of each cell, find the light at its nearest and farthest depth, and share that
// with the cells beside it. A pixel then interpolates by its place and its own depth.
#include "curve_image.glsl"

const int kReachInCells = 4;
const float kNoSurface = 1e30;

// The pixel at which the first cell starts, and the side of one. The grid is fixed to the picture.
layout(location = 0) uniform ivec3 grid;

layout(binding = 5) uniform sampler2D cells;  // from the pass before

vec4 cellAt(ivec2 cell) {
    return texelFetch(cells, clamp(cell, ivec2(0), textureSize(cells, 0) - 1), 0);
}

// How far a depth lies from the first of two to the second.
float shareOfRange(float depth, vec2 range) {
    return clamp((depth - range.x) / max(range.y - range.x, 1e-3), 0.0, 1.0);
}
