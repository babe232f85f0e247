#version 450 core
#include "depth.glsl"
#include "host.glsl"

flat in uvec4 startStyle;
in float lineDepth;

layout(location = 0) out vec4 color;
layout(location = 1) out float surface;

void main() {
    float depth = viewDepthOf(lineDepth);
    if (!showsInHost(ivec2(gl_FragCoord.xy), depth, depth, 1.0)) {
        discard;
    }
    color = unpackColor(startStyle.x);
    if (DEPTH_TESTED) {
        gl_FragDepth = storedDepth(depth);
        surface = lineDepth;
    }
}
