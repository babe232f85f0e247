// The pixels that a piece may paint: those within its reach of the chord's line, and in its box.
#include "stored_reach.glsl"

struct Footprint {
    vec2 start;  // in pixels from the centre of a chosen one
    vec2 chord;
    vec2 low;
    vec2 high;
    float reach;
    float inverseLength;
};

// Of a piece whose vertices have the given places and formats.
Footprint footprintOf(vec4 a, vec4 b, uvec2 formats, ivec2 origin) {
    Footprint f;
    f.start = a.xy - frame.tileOrigin - (vec2(origin) + 0.5);
    f.chord = b.xy - a.xy;
    f.reach = max(storedReach(formats.x, a.w), storedReach(formats.y, b.w));
    f.inverseLength = inversesqrt(max(dot(f.chord, f.chord), 1e-12));
    float margin = HAIRLINES ? 2.0 * f.reach : f.reach;
    f.low = f.start + min(f.chord, 0.0) - margin;
    f.high = f.start + max(f.chord, 0.0) + margin;
    return f;
}

// Narrows the box to what a piece paints when its ends are cut. See overhangs().
void cutEnds(inout Footprint f, vec2 overhang) {
    vec2 along = f.chord * f.inverseLength;
    vec2 across = f.reach * abs(along.yx) + 0.02;
    overhang = min(overhang, f.reach);
    vec2 start = f.start - overhang.x * along;
    vec2 end = f.start + f.chord + overhang.y * along;
    if (dot(along, along) > 0.5) {
        f.low = max(f.low, min(start, end) - across);
        f.high = min(f.high, max(start, end) + across);
    }
}

// Places in squares of `side` pixels. A range of them rounds down to the squares that hold its pixels.
vec2 lowInSquares(vec2 low, int side) {
    return (low + 0.999) * (1.0 / float(side));
}

// Of the squares from 0 to before `count`, the first (xy) that the box meets, and the one past the
// last (zw).
ivec4 squaresOf(Footprint f, int side, ivec2 count) {
    vec4 range = vec4(lowInSquares(f.low, side), f.high * (1.0 / float(side)) + 1.0);
    return ivec4(clamp(range, vec4(0.0), vec4(count, count)));
}

// The fractions of a chord, on screen, between which lie the feet of the pixels in a square that is
// widened by `margin`. `centre` counts from the chord's start.
vec2 feetOfSquare(vec2 chord, vec2 centre, int side, float margin) {
    float spread = (0.5 * float(side - 1) + margin) * (abs(chord.x) + abs(chord.y)) + 1e-12;
    float scale = 1.0 / max(dot(chord, chord), 1e-12);
    return clamp((dot(centre, chord) + vec2(-spread, spread)) * scale, 0.0, 1.0);
}
