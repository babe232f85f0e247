#version 450 core
// Blurs the cells along one axis.
#include "occlusion.glsl"

layout(local_size_x = 64) in;
layout(rgba32f, binding = 0) writeonly uniform image2D result;
layout(location = 1) uniform ivec2 axis;

const float kWeights[5] = float[](0.12, 0.23, 0.3, 0.23, 0.12);

void main() {
    ivec2 cell = ivec2(gl_GlobalInvocationID.xy);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 5; ++i) {
        sum = pooled(sum, cellAt(cell + (i - 2) * axis) * vec4(kWeights[i], 1.0, 1.0, 1.0));
    }
    imageStore(result, cell, sum);
}
