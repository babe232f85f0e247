// What a pixel sees of a piece, and the helpers that strokes, tubes and ribbons share.
#include "outline.glsl"

struct Hit {
    float coverage;
    float along;  // the fraction of the way through the piece, in space
    float depth;
    vec3 normal;  // zero for a stroke, which has none
};

const Hit kMiss = Hit(0.0, 0.0, 0.0, vec3(0.0));

// How much of a pixel is covered when its centre lies `outside` pixels past a straight edge.
float coverageAt(float outside) {
    return ANTIALIASED ? clamp(0.5 - outside, 0.0, 1.0) : step(outside, 0.0);
}

// A pixel's true share of a curve falls off over the curve's own width, where that is under a
// pixel. Any steeper than this, and the ink of a diagonal would depend on where it falls.
float edgeSharpness(float radius) {
    return 1.0 / clamp(2.0 * radius, 0.6, 1.0);
}

// The fraction along a chord of the point nearest to `offset`, which counts from its start.
float footOn(vec2 chord, vec2 offset) {
    return clamp(dot(offset, chord) * (1.0 / max(dot(chord, chord), 1e-20)), 0.0, 1.0);
}

// The same for a disc that slides along the chord while its radius grows by `growth`: the one whose
// rim is nearest. The envelope's normal leans back by the angle whose sine is the growth rate.
float nearestDisc(vec2 chord, vec2 offset, float growth) {
    float squared = dot(chord, chord);
    float run = squared - growth * growth;
    float lean = abs(cross2(chord, offset)) * (growth * inversesqrt(max(run, 1e-20)));
    float t = clamp((dot(offset, chord) + lean) * (1.0 / max(squared, 1e-20)), 0.0, 1.0);
    return mix(t, step(0.0, growth), run <= 1e-20);  // the larger end may hold the smaller
}
