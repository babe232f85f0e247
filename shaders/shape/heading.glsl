// A curve's direction on screen, in the top byte of a vertex's `extra`. Twin: evaluate_vertex.cpp.
//
// Two pieces that meet smoothly overlap for a radius on either side of the joint, and in a crowd a
// pixel cannot remember which curves have painted it. So each piece stops at its chord's normal,
// but for the wedge between that and the normal of the heading, which the two share. At a corner of
// a polyline the heading is the mean of the two directions.
#include "outline.glsl"

// The byte counts the way round the diamond |x| + |y| = 1, so a step is at most this angle.
const float kHeadingStep = 1.0 / 32.0;
const uint kHeadingMask = 0xff000000u;

// Styles that end their pieces in their own way.
const uint kNoHeading = kSharp | kDashed | kOriented;
// In a vertex's format: pieces may be cut there. It takes a bit that only patches have a use for.
const uint kHeaded = kMatrix;

uint packHeading(vec2 direction) {
    float x = direction.x / max(abs(direction.x) + abs(direction.y), 1e-35);
    return uint(int(64.0 * (direction.y < 0.0 ? 3.0 + x : 1.0 - x) + 0.5)) << 24;
}

// Its length is from 0.707 to 1.
vec2 unpackHeading(uint extra) {
    float way = float(int(extra >> 24)) * (1.0 / 64.0) - 2.0;
    float x = abs(way) - 1.0;
    return vec2(x, way < 0.0 ? 1.0 - abs(x) : abs(x) - 1.0);
}

// How far it goes on past the cut, in pixels. The two sides of a knot work the heading out apart,
// and may differ by a step.
float overlapAt(float reach) {
    return 0.02 + 1.3 * kHeadingStep * max(reach - 1.5, 0.0);
}

// How far a piece paints past its start and its end, along its chord, in pixels. It is `reach` or
// more at an end that is not cut. `growth` is that of the radius.
vec2 overhangs(vec2 chord, float reach, float growth, uvec2 formats, uvec2 extras) {
    float scale = inversesqrt(max(dot(chord, chord), 1e-12));
    float overlap = overlapAt(reach) + reach * abs(growth) * scale;
    vec2 result;
    for (int end = 0; end < 2; ++end) {
        vec2 heading = unpackHeading(extras[end]);
        float tangent = abs(cross2(chord, heading)) / max(dot(chord, heading), 1e-12);
        bool cut = has(formats[end], kHeaded) && dot(chord, heading) * scale > 0.5 && scale < 1e3;
        result[end] = cut ? overlap + reach * tangent : 1e9;
    }
    return result;
}
