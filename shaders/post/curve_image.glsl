// Reads a CurveImage.
#include "depth.glsl"

layout(binding = 0) uniform sampler2D curveColors;
layout(binding = 2) uniform sampler2D surfaceDepths;  // see screenDepth

// With its opacity multiplied in, which tiles have not done.
vec4 curveColor(ivec2 texel) {
    vec4 color = texelFetch(curveColors, texel, 0);
    return TILED ? vec4(color.rgb * color.a, color.a) : color;
}
