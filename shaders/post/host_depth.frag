#version 450 core
// Gives the host the depths that host.glsl kept.

layout(binding = 0) uniform usampler2D nearestDepth;
layout(location = 0) uniform ivec2 corner;
layout(location = 1) uniform bool greaterWins;

void main() {
    uint bits = texelFetch(nearestDepth, ivec2(gl_FragCoord.xy) - corner, 0).r;
    if (bits == 0u) {
        discard;
    }
    gl_FragDepth = uintBitsToFloat(greaterWins ? bits : ~bits);
}
