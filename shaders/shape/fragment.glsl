// The colour, opacity and depth that a piece of any style gives a pixel.
#include "color.glsl"
#include "dashes.glsl"

struct Fragment {
    vec4 color;  // opacity, not multiplied in, includes coverage
    float depth;
    float centreDepth;  // of the centre line
    vec3 normal;        // zero for a stroke
};

Fragment fragmentOf(Vertex a, Vertex b, vec2 pixel) {
    Hit hit = DASHED && has(a.format, kDashed) ? hitDashes(a, b, pixel) : hitShape(a, b, pixel);
    vec4 color = colorAlong(a, b, hit.along, hit.normal, pixel);
    color.a *= hit.coverage * fadeOf(mix(a.radius, b.radius, hit.along));
    float centreDepth = has(a.format, kTube) ? mix(a.depth, b.depth, hit.along) : hit.depth;
    return Fragment(color, hit.depth, centreDepth, hit.normal);
}
