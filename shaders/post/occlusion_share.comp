#version 450 core
// Packs all that the pixels between the centres of four cells need into one texel: a range of
// depths, and for each end of it the light at the four centres.
#include "occlusion.glsl"

layout(local_size_x = 64) in;
layout(rgba32ui, binding = 0) writeonly uniform uimage2D result;

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    vec4 corners[4];
    vec2 range = vec2(kNoSurface, -kNoSurface);
    for (int i = 0; i < 4; ++i) {
        corners[i] = cellAt(cell + ivec2(i & 1, i >> 1));
        bool empty = corners[i] == vec4(0.0, 0.0, 1.0, 1.0);
        range = empty ? range : vec2(min(range.x, corners[i].x), max(range.y, corners[i].y));
    }
    range = range.x > range.y ? vec2(0.0) : range;
    vec4 near, far;
    for (int i = 0; i < 4; ++i) {
        near[i] = mix(corners[i].z, corners[i].w, shareOfRange(range.x, corners[i].xy));
        far[i] = mix(corners[i].z, corners[i].w, shareOfRange(range.y, corners[i].xy));
    }
    imageStore(result, cell, uvec4(floatBitsToUint(range), packColor(near), packColor(far)));
}
