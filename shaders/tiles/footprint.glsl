// The pixels that a piece may paint: those within its reach of the chord's line, and in its box.
#include "stored_reach.glsl"

struct Footprint {
    vec2 start;  // in pixels from the centre of a chosen one
    vec2 chord;
    vec2 low;
    vec2 high;
    float reach;
};

// Of a piece whose vertices have the given places and formats.
Footprint footprintOf(vec4 a, vec4 b, uvec2 formats, ivec2 origin) {
    precise vec2 start = a.xy - frame.tileOrigin - (vec2(origin) + 0.5);
    precise vec2 chord = b.xy - a.xy;
    float reach = max(storedReach(formats.x, a.w), storedReach(formats.y, b.w));
    float margin = HAIRLINES ? 2.0 * reach : reach;
    precise vec2 low = start + min(chord, 0.0) - margin;
    precise vec2 high = start + max(chord, 0.0) + margin;
    return Footprint(start, chord, low, high, reach);
}

// Narrows the box to what a piece paints when its ends are cut. See overhangs().
void cutEnds(inout Footprint f, vec2 overhang) {
    vec2 along = f.chord * inversesqrt(max(dot(f.chord, f.chord), 1e-12));
    vec2 across = f.reach * abs(along.yx) + 0.02;
    overhang = min(overhang, f.reach);
    vec2 start = f.start - overhang.x * along;
    vec2 end = f.start + f.chord + overhang.y * along;
    if (dot(along, along) > 0.5) {
        f.low = max(f.low, min(start, end) - across);
        f.high = min(f.high, max(start, end) + across);
    }
}

// Places in squares of `side` pixels. A range of them rounds down to the squares that hold its
// pixels.
vec2 lowInSquares(vec2 low, int side) {
    precise vec2 squares = (low + 0.999) * (1.0 / float(side));
    return squares;
}

// Of the squares from 0 to before `count`, the first (xy) that the box meets, and the one past the
// last (zw).
ivec4 squaresOf(Footprint f, int side, ivec2 count) {
    precise vec4 range = vec4(lowInSquares(f.low, side), f.high * (1.0 / float(side)) + 1.0);
    return ivec4(clamp(range, vec4(0.0), vec4(count, count)));
}

// The fractions of a chord, on screen, between which lie the feet of the pixels in a square that is
// widened by `margin`. `centre` counts from the chord's start.
vec2 feetOfSquare(vec2 chord, vec2 centre, int side, float margin) {
    float spread = (0.5 * float(side - 1) + margin) * (abs(chord.x) + abs(chord.y)) + 1e-12;
    float scale = 1.0 / max(dot(chord, chord), 1e-12);
    return clamp((dot(centre, chord) + vec2(-spread, spread)) * scale, 0.0, 1.0);
}
