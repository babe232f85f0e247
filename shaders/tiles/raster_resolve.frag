#version 450 core
// Turns the rasteriser's words into colours. See raster.glsl.
#include "raster.glsl"

layout(location = 0) out vec4 color;

uint wordAt(int plane) {
    return imageLoad(paints, wordOf(gl_FragCoord.xy, plane)).x;
}

vec4 paintAt(int plane) {
    vec4 straight = unpackUnorm4x8(wordAt(plane));
    return vec4(straight.rgb * straight.a, straight.a);
}

void main() {
    if (!OWNED) {
        ivec2 within = ivec2(gl_FragCoord.xy) & (kCell - 1);
        color = unpackUnorm4x8(frame.firstColor) *
                (float(int(wordAt(kCorePaint) >> (8 * within.x + 16 * within.y)) & 255) / 255.0);
        return;
    }
    color = paintAt(kCorePaint);
    if (MERGED) {
        vec4 over = paintAt(kOverPaint);
        color = over + (1.0 - over.a) * (color + (1.0 - color.a) * paintAt(kUnderPaint));
    }
}
