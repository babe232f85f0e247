// As OpenGL's lines do, a hairline takes the nearest pixel in each column across its longer axis.
#include "vertex.glsl"

// Places count from the centre of a pixel.
struct Columns {
    vec2 axis;   // the longer one, in the direction of the chord
    vec2 other;  // the shorter one, upwards or to the right
    float slope;
    vec2 range;  // along the axis
};

// Moves the line off the border between two rows, so that it takes only one.
const float kOffBorder = 1e-4;

// It reaches half a pixel past an end that does not go on smoothly, and past an end within a
// pixel's diamond too, or a turn from columns to rows could miss that pixel.
Columns columnsOf(vec2 start, vec2 chord, uvec2 formats) {
    bool steep = abs(chord.y) > abs(chord.x);
    float longer = steep ? chord.y : chord.x;
    vec2 axis = vec2(!steep, steep) * (longer < 0.0 ? -1.0 : 1.0);
    vec2 other = vec2(steep, !steep);
    vec2 offCentre = abs(fract(start + chord + 0.5) - 0.5);
    bvec2 goesOn = equal(formats >> kEndShift, uvec2(kSmoothEnd));
    vec2 caps = 0.01 + 0.5 * vec2(!goesOn.x, !goesOn.y || offCentre.x + offCentre.y < 0.5);
    return Columns(axis, other, dot(chord, other) / max(abs(longer), 1e-4),
                   dot(start, axis) + vec2(-caps.x, abs(longer) + caps.y));
}
