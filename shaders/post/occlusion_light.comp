#version 450 core
// Finds the nearest and the farthest depth around each cell, and the light that reaches each.
#include "occlusion.glsl"

layout(local_size_x = 64) in;
layout(rgba32f, binding = 0) writeonly uniform image2D result;

// The mean sine of the angle at which a cell's samples rise above a depth.
float elevation(float depth, vec4 samples, float reach) {
    vec4 rise = clamp((depth - samples) * (1.0 / depthOfPixel(depth)), -1e15, 1e15);
    // What lies behind can cancel only a moderate slope, or the background would cancel everything.
    vec4 sines = max(rise * inversesqrt(rise * rise + reach * reach), -0.5);
    return dot(mix(sines, vec4(0.0), equal(samples, vec4(kNoSurface))), vec4(0.25));
}

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    vec2 range = vec2(kNoSurface, -kNoSurface);
    for (int i = 0; i < 9; ++i) {
        vec4 near = cellAt(cell + ivec2(i % 3, i / 3) - 1);
        vec4 far = mix(near, vec4(-kNoSurface), equal(near, vec4(kNoSurface)));
        range = vec2(min(range.x, min(min(near.x, near.y), min(near.z, near.w))),
                     max(range.y, max(max(far.x, far.y), max(far.z, far.w))));
    }
    if (range.x > range.y) {
        imageStore(result, cell, vec4(0.0, 0.0, 1.0, 1.0));
        return;
    }

    // Every other cell of a diamond is taken, in opposite pairs, so that a plain slope does not shade
    // itself. Near ones count for more.
    vec2 blocked = vec2(0.0);
    float weights = 0.0;
    ivec2 offset = ivec2(1, 0);
    do {
        float apart = length(vec2(offset));
        float reach = apart * float(grid.z);
        vec4 one = cellAt(cell + offset);
        vec4 other = cellAt(cell - offset);
        vec2 pair = vec2(elevation(range.x, one, reach) + elevation(range.x, other, reach),
                         elevation(range.y, one, reach) + elevation(range.y, other, reach));
        blocked += max(pair, 0.0) / apart;
        weights += 2.0 / apart;
        offset.x += 2;
        bool rowEnds = abs(offset.x) + offset.y > kReachInCells;
        offset = rowEnds ? ivec2(offset.y + 1 - kReachInCells, offset.y + 1) : offset;
    } while (offset.y <= kReachInCells);
    // Falling fastest at first, so that one edge casts a clear shade and many never make black.
    imageStore(result, cell, vec4(range, exp(-1.4 * blocked / weights)));
}
