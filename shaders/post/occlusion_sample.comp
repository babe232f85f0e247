#version 450 core
// Takes eight depths from each cell, no two in a row or a column of eighths.
#include "occlusion.glsl"

layout(local_size_x = 64) in;
layout(rgba32f, binding = 0) writeonly uniform image2D result;

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 8; ++i) {
        ivec2 pixel = grid.xy + cell * grid.z + ivec2(i, (3 * i + 1) % 8) * grid.z / 8;
        pixel = clamp(pixel, ivec2(0), ivec2(frame.tileSize) - 1);
        float depth = texelFetch(surfaceDepths, pixel, 0).r;
        bool shows = depth < kNoSurface && (TILED || curveColor(pixel).a > kFaint);
        sum = pooled(sum, shows ? vec4(0.125, depth, 0.0, 0.0) : vec4(0.0));
    }
    imageStore(result, cell, sum);
}
