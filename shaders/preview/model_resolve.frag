#version 450 core
// Averages a block of models, which was drawn several times too large, down to pixels.

layout(binding = 0) uniform sampler2D block;
layout(location = 0) uniform ivec2 corner;  // of the block, in the framebuffer
layout(location = 1) uniform int samples;   // along each side of a pixel
layout(location = 2) uniform float opacity;

layout(location = 0) out vec4 fragmentColor;

void main() {
    ivec2 first = (ivec2(gl_FragCoord.xy) - corner) * samples;
    vec4 sum = vec4(0.0);
    for (int y = 0; y < samples; ++y) {
        for (int x = 0; x < samples; ++x) {
            sum += texelFetch(block, first + ivec2(x, y), 0);
        }
    }
    fragmentColor = sum * (opacity / float(samples * samples));
}
