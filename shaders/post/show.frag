#version 450 core
// Lays a CurveImage over the target, and darkens what lies deep among other curves.
#include "occlusion.glsl"

layout(location = 0) out vec4 color;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    color = curveColor(texel);
    if (OCCLUDED) {
        vec2 place = placeOf(texel);
        float light =
            ambientLight(cellsAround(place), fract(place), texelFetch(surfaceDepths, texel, 0).r);
        color.rgb *= color.a > 0.0 ? light : 0.0;
    }
}
