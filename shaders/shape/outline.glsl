// Geometry that a piece's quad and its fragments must agree on.
#include "vertex.glsl"

// A thinner curve is drawn at this radius and faded, so that it cannot fall between pixel centres.
const float kMinRadius = 0.5;

float drawnRadius(Vertex v) {
    return max(v.radius, kMinRadius);
}

// A piece's unit direction on screen. One with no length takes the curve's.
vec2 chordDirection(Vertex a, Vertex b) {
    vec2 chord = b.pixel - a.pixel;
    if (dot(chord, chord) > 1e-6) {
        return normalize(chord);
    }
    vec2 tangent = RICH ? onScreen(a, a.tangent) : vec2(0.0);
    return tangent != vec2(0.0) ? tangent : vec2(1.0, 0.0);
}

// How fast a round stroke's radius grows along a piece. It is the sine of the angle by which the
// outline's normals lean back from the chord's.
float taper(Vertex a, Vertex b) {
    float growth = drawnRadius(b) - drawnRadius(a);
    return has(a.format, kSharp) ? 0.0
                                 : clamp(growth / max(distance(a.pixel, b.pixel), 1e-6), -1.0, 1.0);
}

// The length of a miter over the stroke's width, or 0 where it passes the limit and is bevelled.
float miterRatio(Vertex v, vec2 before, vec2 after) {
    float cosine = 0.5 * length(before + after);  // of half the turn
    return has(v.format, kMiterJoin) && cosine * v.miterLimit >= 1.0 ? 1.0 / cosine : 0.0;
}

// The two edges of a ribbon at a vertex, each as a pixel and a depth.
struct Rung {
    vec3 left;
    vec3 right;
};

Rung rungAt(Vertex v, vec3 tangent) {
    vec3 centre = unproject(v.pixel, v.depth);
    vec3 side = cross(tangent, v.normal);
    if (dot(side, side) < 1e-8) {  // a normal along the curve gives no side, so face the camera
        side = cross(tangent, frame.perspective ? unit(centre) : vec3(0.0, 0.0, 1.0));
    }
    side = unit(side) * drawnRadius(v) / pixelsPerUnit(v.depth);
    if (frame.perspective) {  // narrow it where an edge would pass the eye
        side *= min(1.0, 0.95 * v.depth / max(abs(side.z), 1e-30));
    }
    return Rung(vec3(project(centre + side), centre.z + side.z),
                vec3(project(centre - side), centre.z - side.z));
}
