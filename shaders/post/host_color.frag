#version 450 core
// Lays the finished curves over the host's viewport.

layout(binding = 0) uniform sampler2D curves;
layout(location = 0) uniform ivec2 corner;

layout(location = 0) out vec4 color;

void main() {
    color = texelFetch(curves, ivec2(gl_FragCoord.xy) - corner, 0);
    if (color.a == 0.0) {
        discard;
    }
}
