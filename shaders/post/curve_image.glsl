// Reads a CurveImage.
#include "layout.glsl"

layout(binding = 0) uniform usampler2D packedColors;  // of tiles
layout(binding = 1) uniform sampler2D blendedColors;  // of quads
layout(binding = 2) uniform sampler2D surfaceDepths;  // in pixels

// With its opacity multiplied in.
vec4 curveColor(ivec2 texel) {
    if (!TILED) {
        return texelFetch(blendedColors, texel, 0);
    }
    vec4 color = unpackColor(texelFetch(packedColors, texel, 0).x);
    return vec4(color.rgb * color.a, color.a);
}
