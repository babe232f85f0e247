// Screen-space ambient occlusion, from the moments of the depths around a pixel. Those
// are blurred on a grid of cells that is several pixels coarse, and a pixel holds its own depth
// against them. It is unsharp masking of the depth buffer (Luft, Colditz and Deussen, 2006), scaled
// as in variance shadow maps (Donnelly and Lauritzen, 2006).
#include "curve_image.glsl"

// The pixel at which the first cell starts, and the side of one, which is a multiple of four.
layout(location = 0) uniform ivec3 sentGrid;
ivec3 grid = sentGrid;

// From the pass before: the share of a cell that holds a surface, the mean of its depth, and the
// second and third moments about that.
layout(binding = 5) uniform sampler2D cells;

const float kDeepest = 1e11;  // so that a cube fits a float

vec4 cellAt(ivec2 cell) {
    return texelFetch(cells, clamp(cell, ivec2(0), textureSize(cells, 0) - 1), 0);
}

// Takes more surface into a cell.
vec4 pooled(vec4 cell, vec4 more) {
    float share = cell.x + more.x;
    float part = more.x / max(share, 1e-9);
    float apart = clamp(more.y, -kDeepest, kDeepest) - cell.y;
    vec2 between = vec2(apart, 3.0 * (more.z - cell.z) + (1.0 - 2.0 * part) * apart * apart);
    return vec4(share, cell.y + part * apart,
                cell.zw + (more.zw - cell.zw) * part + part * (1.0 - part) * apart * between);
}

// Where a pixel lies among the centres of the cells.
vec2 placeOf(ivec2 texel) {
    return (vec2(texel - grid.xy - grid.z / 2) + 0.5) * (1.0 / float(grid.z));
}

// The four cells around a place, row by row, with their shares multiplied in.
mat4 cellsAround(vec2 place) {
    mat4 around;
    for (int i = 0; i < 4; ++i) {
        vec4 cell = cellAt(ivec2(place) + ivec2(i & 1, i >> 1));
        around[i] = cell.x * vec4(1.0, cell.yzw);
    }
    return around;
}

// `within` runs from 0 to 1 between the cells.
float ambientLight(mat4 around, vec2 within, float depth) {
    vec4 left = mix(around[0], around[2], within.y);
    vec4 sums = left + (mix(around[1], around[3], within.y) - left) * within.x;
    float share = sums.x;
    vec3 moments = sums.yzw * (1.0 / max(share, 1e-9));
    float cell = float(grid.z) * depthOfPixel(moments.x);
    float offset = min(depth - moments.x, kDeepest);
    float variance = moments.y + 1e-36;

    // Chebyshev's bound on the share of the surface that lies in front is exact for two layers, and
    // zero on a plain slope. Slight steps count for less, and more so at an outline, where the mean
    // is that of one side only.
    float behind = max(offset, 0.0);
    float slight = (12.4 - 12.0 * share) * cell;
    float inFront = behind * behind / (behind * behind + variance + slight * slight);

    // A pixel on an edge has a depth between two layers, and wants that part of the shade. Three
    // moments tell the gap between the layers, and the share of the front one.
    float skew = moments.z / variance;
    float perGap = inversesqrt(4.0 * variance + skew * skew);
    float between =
        (0.5 + 0.5 * skew * perGap) * min(offset * perGap, 0.5) + variance * perGap * perGap;
    inFront = max(inFront, between * clamp(2.0 - 12.0 * cell * perGap, 0.0, 1.0));

    // Falling fastest at first, so that one edge casts a clear shade and many never make black.
    float open = 1.0 - share * inFront;
    return 0.25 + 0.75 * open * open;
}
