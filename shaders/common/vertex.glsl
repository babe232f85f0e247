// A point of a centre line, with all that is needed to draw the pieces that meet at it.
#include "layout.glsl"

struct Vertex {
    vec2 pixel;
    float depth;
    float radius;  // in pixels
    uint color;
    uint curve;
    uint format;  // with its count of detail texels and its kind of end in the top bits
    // A dashed curve's pattern. Otherwise, for tiles, its heading and its colour with the light or
    // the colour map applied; and for a hairline on quads, how far its end is moved out.
    uint extra;
    // Only where RICH. Directions are unit vectors in view space, or zero where there is none.
    vec3 tangent;
    float dash;  // distance along the curve, in periods of the dash pattern
    vec3 normal;  // a tube's is (along the tangent, outwards, 0)
    float value;  // for the colour map, from 0 to 1
    vec3 nextTangent;
    float miterLimit;
};

const uint kNoCurve = ~0u;

// The texels that a vertex takes. Tiles mix the vertices of several batches.
uint texelsOf(uint format) {
    return TILED && RICH ? 2u + bitfieldExtract(format, kDetailShift, 2) : uint(VERTEX_TEXELS);
}

// A piece with no tangents cannot be trimmed.
uint endKind(Vertex v) {
    return TRIMMED && texelsOf(v.format) > 2u ? v.format >> kEndShift : kRoundEnd;
}

// A vertex as it crosses a buffer or a stage boundary. Floats travel as their bits, because
// integers must not pass through floats, which may be flushed or canonicalised.
struct PackedVertex {
    uvec4 place;
    uvec4 style;
    uvec4 along;
    uvec4 across;
    uvec4 corner;
};

PackedVertex packVertex(Vertex v) {
    return PackedVertex(floatBitsToUint(vec4(v.pixel, v.depth, v.radius)),
                        uvec4(v.color, v.curve, v.format, v.extra),
                        floatBitsToUint(vec4(v.tangent, v.dash)),
                        floatBitsToUint(vec4(v.normal, v.value)),
                        floatBitsToUint(vec4(v.nextTangent, v.miterLimit)));
}

// The sign of a stored radius. No piece ends at this vertex, although it lies within a strip.
const uint kAfterGap = 1u << 31;

vec4 unpackPlace(uvec4 words) {
    return uintBitsToFloat(uvec4(words.xyz, words.w & ~kAfterGap));
}

Vertex unpackVertex(PackedVertex p) {
    vec4 place = unpackPlace(p.place);
    vec4 along = RICH ? uintBitsToFloat(p.along) : vec4(0.0);
    vec4 across = VERTEX_TEXELS > 3 ? uintBitsToFloat(p.across) : vec4(0.0);
    vec4 corner = VERTEX_TEXELS > 4 ? uintBitsToFloat(p.corner) : vec4(0.0);
    return Vertex(place.xy, place.z, place.w, p.style.x, p.style.y, p.style.z, p.style.w, along.xyz,
                  along.w, across.xyz, across.w, corner.xyz, corner.w);
}

// What shows of a view-space velocity at a vertex, in the same unit.
vec2 velocityOnScreen(Vertex v, vec3 velocity) {
    return (frame.focal * velocity.xy - (frame.perspective ? v.pixel * velocity.z : vec2(0.0))) *
           (1.0 / frame.meanFocal);
}

// With less of its square than this on screen, a direction points almost along the line of sight,
// and rounding decides what shows.
const float kEndOn = 0.0025;

// The unit direction on screen of a unit direction in view space, or zero if it is seen end on.
vec2 onScreen(Vertex v, vec3 direction) {
    vec2 d = velocityOnScreen(v, direction);
    return dot(d, d) > kEndOn ? normalize(d) : vec2(0.0);
}

// Turns a fraction of the way from a to b on screen into a fraction of the way in space.
float spatialFraction(Vertex a, Vertex b, float t) {
    float toB = t * divisor(a.depth);
    return toB / ((1.0 - t) * divisor(b.depth) + toB);
}

// The vertex a fraction s of the way from a to b in space.
Vertex between(Vertex a, Vertex b, float s) {
    Vertex v = a;
    v.depth = a.depth + (b.depth - a.depth) * s;
    float t = s * divisor(b.depth) / divisor(v.depth);
    v.pixel = mix(a.pixel, b.pixel, t);
    v.radius = mix(a.radius, b.radius, t);
    v.color = packColor(mix(unpackColor(a.color), unpackColor(b.color), s));
    v.tangent = unit(mix(a.tangent, b.tangent, s));
    v.normal = unit(mix(a.normal, b.normal, s));
    v.dash = mix(a.dash, b.dash, s);
    v.value = mix(a.value, b.value, s);
    return v;
}
