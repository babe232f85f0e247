#version 450 core
// Lays a CurveImage over the target, and darkens what lies deep among other curves.
#include "occlusion.glsl"

layout(location = 0) out vec4 color;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    color = curveColor(texel);
    if (OCCLUDED) {
        vec2 place = (gl_FragCoord.xy - vec2(firstSquare())) / float(grid.z);
        uvec4 words = texelFetch(sharedLight, ivec2(place), 0);
        float light = ambientLight(words, lightAlongRow(words, fract(place.y)), fract(place.x),
                                   texelFetch(surfaceDepths, texel, 0).r);
        color.rgb *= color.a > 0.0 ? light : 0.0;
    }
}
