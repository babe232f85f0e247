// Screen-space ambient occlusion, on a grid of cells that is several pixels coarse. Three passes
// sample the depths of each cell, find the light at its nearest and farthest depth, and share that
// with the cells beside it. A pixel then interpolates by its place and its own depth.
#include "curve_image.glsl"

const int kReachInCells = 3;

// The pixel at which the first cell starts, and the side of one, which is a multiple of four.
layout(location = 0) uniform ivec3 sentGrid;
ivec3 grid = sentGrid;

layout(binding = 5) uniform sampler2D cells;  // from the pass before

vec4 cellAt(ivec2 cell) {
    return texelFetch(cells, clamp(cell, ivec2(0), textureSize(cells, 0) - 1), 0);
}

// How far a depth lies from the first of two to the second.
float shareOfRange(float depth, vec2 range) {
    return clamp((depth - range.x) * (1.0 / max(range.y - range.x, 1e-30)), 0.0, 1.0);
}

// The light on the square between the centres of a cell and of three beside it.
layout(binding = 6) uniform usampler2D sharedLight;

// The light at the near end of the square's range of depths, and at the far end, along one of its
// rows: at the left, and the change to the right. `words` are the square's, and `up` runs from 0 to 1.
vec4 lightAlongRow(uvec4 words, float up) {
    vec4 near = unpackColor(words.z);
    vec4 far = unpackColor(words.w);
    vec4 ends = mix(vec4(near.xy, far.xy), vec4(near.zw, far.zw), up);
    return vec4(ends.xz, ends.yw - ends.xz);
}

float ambientLight(uvec4 words, vec4 row, float right, float depth) {
    vec2 lights = row.xy + right * row.zw;
    return lights.x + (lights.y - lights.x) * shareOfRange(depth, uintBitsToFloat(words.xy));
}

// The first pixel of the first square.
ivec2 firstSquare() {
    return grid.xy + grid.z / 2;
}
