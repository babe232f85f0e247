#version 450 core
// The first pass with depth: the depth buffer keeps the nearest opaque fragment.
#include "depth.glsl"
#include "this_fragment.glsl"

layout(location = 0) out vec4 color;
layout(location = 1) out float surface;

void main() {
    Fragment fragment = thisFragment();
    if (!(fragment.color.a >= kOpaque)) {
        discard;
    }
    gl_FragDepth = storedDepth(fragment.depth);
    color = vec4(fragment.color.rgb, 1.0);
    surface = screenDepth(fragment.depth);
}
