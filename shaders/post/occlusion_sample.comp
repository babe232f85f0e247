#version 450 core
// Takes four depths from each cell.
#include "occlusion.glsl"

layout(local_size_x = 64) in;
layout(rgba32f, binding = 0) writeonly uniform image2D result;

// A rotated grid, which meets level and upright strands in four places.
const vec2 kPlaces[4] = vec2[](vec2(0.375, 0.125), vec2(0.875, 0.375), vec2(0.625, 0.875), vec2(0.125, 0.625));

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    vec4 depths;
    for (int i = 0; i < 4; ++i) {
        ivec2 pixel = grid.xy + cell * grid.z + ivec2(kPlaces[i] * float(grid.z));
        pixel = clamp(pixel, ivec2(0), ivec2(frame.tileSize) - 1);
        float depth = min(texelFetch(surfaceDepths, pixel, 0).r, kNoSurface);
        depths[i] = TILED || curveColor(pixel).a > kFaint ? depth : kNoSurface;
    }
    imageStore(result, cell, depths);
}
