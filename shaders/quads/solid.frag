#version 450 core
// The first pass with depth: keeps the nearest opaque fragment, and the nearest depth of any.
#include "depth.glsl"
#include "fragment.glsl"

// Positive floats sort as their bits do.
layout(r32ui, binding = 1) coherent restrict uniform uimage2D frontDepth;

layout(location = 0) out vec4 color;
layout(location = 1) out uint curve;

void main() {
    Fragment fragment = thisFragment();
    if (!(fragment.color.a >= kInvisible)) {
        discard;
    }
    float depth = storedDepth(fragment.depth);
    if (MERGED || OCCLUDED) {
        imageAtomicMin(frontDepth, ivec2(gl_FragCoord.xy), floatBitsToUint(depth));
    }
    if (fragment.color.a < kOpaque) {
        discard;
    }
    gl_FragDepth = depth;
    color = vec4(fragment.color.rgb, 1.0);
    curve = fragment.curve;
}
