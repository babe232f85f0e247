#version 450 core
// Lays a CurveImage over the target, and darkens what lies deep among other curves.
#include "occlusion.glsl"

layout(binding = 6) uniform usampler2D sharedLight;

layout(location = 0) out vec4 color;

float ambientLight(ivec2 texel) {
    vec2 place = max((gl_FragCoord.xy - vec2(grid.xy)) / float(grid.z) - 0.5, 0.0);
    uvec4 words = texelFetch(sharedLight, ivec2(place), 0);
    float share = shareOfRange(texelFetch(surfaceDepths, texel, 0).r, uintBitsToFloat(words.xy));
    vec4 corners = mix(unpackColor(words.z), unpackColor(words.w), share);
    vec2 rows = mix(corners.xz, corners.yw, fract(place.x));
    return mix(rows.x, rows.y, fract(place.y));
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    color = curveColor(texel);
    if (OCCLUDED) {
        color.rgb *= color.a > 0.0 ? ambientLight(texel) : 0.0;
    }
}
