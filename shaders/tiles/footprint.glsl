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
    float secant = sqrt(1.0 + f.run * f.run);
    f.halfWidth = (f.reach + 2e-3) * secant;

    // Where a plain stroke goes on, the disc that ends the piece before covers what lies behind.
    bool goesOn = !HAIRLINES && formats.x >> kEndShift == kSmoothEnd && texelsOf(formats.x) == 2u;
    float ahead = HAIRLINES ? 2.0 * f.reach : f.reach;
    vec2 behind = goesOn ? vec2(1.0, abs(f.run)) * (f.reach / secant) + 0.01 : vec2(ahead);
    f.low = f.start + min(-behind, f.chord - ahead);
    f.high = f.start + max(behind, f.chord + ahead);
    return f;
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
