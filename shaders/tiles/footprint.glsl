// The pixels that a piece may paint: those within its reach of the chord's line, and in its box.
#include "stored_reach.glsl"

struct Footprint {
    vec2 start;  // in pixels from the centre of a chosen one
    vec2 chord;
    vec2 low;
    vec2 high;
    float reach;
    float run;        // x for each y along the chord
    float halfWidth;  // in x
};

// Of a piece whose vertices have the given places and formats.
Footprint footprintOf(vec4 a, vec4 b, uvec2 formats, ivec2 origin) {
    Footprint f;
    f.start = a.xy - frame.tileOrigin - (vec2(origin) + 0.5);
    f.chord = b.xy - a.xy;
    f.reach = max(storedReach(formats.x, a.w), storedReach(formats.y, b.w));
    f.run = f.chord.x / (abs(f.chord.y) < 1e-3 ? 1e-3 : f.chord.y);
    f.halfWidth = (f.reach + 2e-3) * sqrt(1.0 + f.run * f.run);
    float margin = HAIRLINES ? 2.0 * f.reach : f.reach;
    f.low = f.start + min(f.chord, 0.0) - margin;
    f.high = f.start + max(f.chord, 0.0) + margin;
    return f;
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

// Of the squares of `side` pixels, those from 0 to `last` that hold a pixel from x.x to x.y.
ivec2 squaresOver(vec2 x, int side, int last) {
    vec2 squares = vec2(ceil((x.x + 1.0) / float(side)) - 1.0, floor(x.y / float(side)));
    return ivec2(clamp(squares, vec2(0.0, -1.0), vec2(last + 1, last)));
}

ivec2 rowsOf(Footprint f, int side, int last) {
    return squaresOver(vec2(f.low.y, f.high.y), side, last);
}

// The first and the last square that it reaches in a row. The last may come before the first.
ivec2 columnsOf(Footprint f, int row, int side, int last) {
    vec2 x = f.start.x + (vec2(row * side, row * side + side - 1) - f.start.y) * f.run;
    return squaresOver(vec2(max(min(x.x, x.y) - f.halfWidth, f.low.x),
                            min(max(x.x, x.y) + f.halfWidth, f.high.x)),
                       side, last);
}

// The fractions of a chord, on screen, between which lie the feet of the pixels in a square that is
// widened by `margin`. `centre` counts from the chord's start.
vec2 feetOfSquare(vec2 chord, vec2 centre, int side, float margin) {
    float spread = (0.5 * float(side - 1) + margin) * (abs(chord.x) + abs(chord.y)) + 1e-12;
    float scale = 1.0 / max(dot(chord, chord), 1e-12);
    return clamp((dot(centre, chord) + vec2(-spread, spread)) * scale, 0.0, 1.0);
}
