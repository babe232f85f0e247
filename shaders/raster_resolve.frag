#version 450 core
// Stacks the rasteriser's paints. See raster.glsl.
#include "raster.glsl"

layout(location = 0) out vec4 color;

vec4 paintAt(int plane) {
    vec4 straight = unpackUnorm4x8(imageLoad(paints, wordOf(pixelIndex(gl_FragCoord.xy), plane)).x);
    return vec4(straight.rgb * straight.a, straight.a);
}

void main() {
    color = paintAt(kCorePaint);
    if (OWNED && MERGED) {
        vec4 over = paintAt(kOverPaint);
        color = over + (1.0 - over.a) * (color + (1.0 - color.a) * paintAt(kUnderPaint));
    }
}
