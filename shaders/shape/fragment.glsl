// The colour, opacity and depth that a piece of any style gives a pixel.
#include "color.glsl"
#include "dashes.glsl"
#include "ribbon.glsl"
#include "stroke.glsl"
#include "tube.glsl"

struct Fragment {
    vec4 color;  // opacity, not multiplied in, includes coverage
    float depth;
    float centreDepth;  // of the centre line
    vec3 normal;        // zero for a stroke
};

Hit hitShape(Vertex a, Vertex b, vec2 pixel) {
    if (TUBES && has(a.format, kTube)) {
        return hitTube(a, b, pixel);
    }
    if (RIBBONS && has(a.format, kOriented)) {
        return hitRibbon(a, b, pixel);
    }
    return hitStroke(a, b, pixel);
}

Hit hitParts(Vertex a, Vertex b, vec2 pixel) {
    Parts parts = partsOf(a, b, vec2(footOn(b.pixel - a.pixel, pixel - a.pixel)), vec2(0.0, 1.0));
    Hit best = kMiss;
    do {
        Part part = takePart(parts, a, b);
        Hit hit = hitShape(part.a, part.b, pixel);
        hit.along = mix(part.range.x, part.range.y, hit.along);
        hit.coverage = withPart(best.coverage, part, hit.coverage);
        best = hit.coverage > best.coverage ? hit : best;
    } while (hasMore(parts));
    return best;
}

Fragment fragmentOf(Vertex a, Vertex b, vec2 pixel) {
    Hit hit = hitParts(a, b, pixel);
    vec4 color = colorAlong(a, b, hit.along, hit.normal, pixel);
    color.a *= hit.coverage * fadeOf(mix(a.radius, b.radius, hit.along));
    float centreDepth = has(a.format, kTube) ? mix(a.depth, b.depth, hit.along) : hit.depth;
    return Fragment(color, hit.depth, centreDepth, hit.normal);
}
