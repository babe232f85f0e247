// A flat stroke. A piece is the set of points within the radius of its chord, so that pieces with
// round ends add up to exactly the polyline's offset. Other ends are cut from that shape.
#include "hit.glsl"

// The part of a stroke that one end of a piece allows, as a distance outside it. `offset` counts
// from the end; the chord's direction `outward`, the `tangent` and the `flare` of the radius all
// point out of the piece.
//
// At a smooth end a piece keeps what lies behind the chord's normal or the curve's. Its neighbour
// does the same with the same tangent, so the wedge between their chords is always covered.
float outsideEnd(Vertex v, vec2 offset, vec2 outward, vec2 tangent, float flare) {
    const float kInside = -1e9;
    uint kind = endKind(v);
    if (kind == kCapEnd && has(v.format, kButtCap | kSquareCap)) {
        // A square cap is added apart, and overlaps this cut so that no seam shows.
        return dot(offset, tangent) - (has(v.format, kSquareCap) ? min(drawnRadius(v), 1.0) : 0.0);
    }
    if (kind == kSmoothEnd || kind == kCornerEnd) {
        // A sharp stroke has exact tangents. It keeps to a sound one alone, or the chord's corner
        // would stick out past a cap close by.
        bool exact = has(v.format, kSharp) && kind == kSmoothEnd && dot(outward, tangent) > 0.95;
        float overlap = 0.02 + (exact ? 0.001 : 0.01) * drawnRadius(v);
        float pastChord = exact ? -kInside : dot(offset, outward) + flare * length(offset);
        return min(pastChord, dot(offset, tangent)) <= overlap ? kInside : -kInside;
    }
    return kInside;
}

// The direction out of a piece at one end. A cap ignores a tangent that disagrees with the chord:
// that is a hook smaller than the tolerance.
vec2 outwardTangent(Vertex v, float sense, vec2 direction) {
    vec2 tangent = onScreen(v, v.tangent);
    return sense * (endKind(v) == kCapEnd && dot(tangent, direction) < 0.8 ? direction : tangent);
}

float squareCap(Vertex v, vec2 offset, vec2 tangent) {
    float radius = drawnRadius(v);
    float along = dot(offset, tangent);
    if (endKind(v) != kCapEnd || !has(v.format, kSquareCap) || along < 0.0) {
        return 0.0;
    }
    return coverageAt(along - radius) * coverageAt(abs(cross2(tangent, offset)) - radius);
}

// The wedge on the outside of a corner, between the normals before and after it.
float join(Vertex v, vec2 offset, vec2 before) {
    vec2 after = onScreen(v, v.nextTangent);
    if (endKind(v) != kCornerEnd || dot(offset, before) < 0.0 || dot(offset, after) > 0.0) {
        return 0.0;
    }
    float radius = drawnRadius(v);
    if (!has(v.format, kMiterJoin | kBevelJoin) || before == vec2(0.0) || after == vec2(0.0)) {
        return coverageAt(length(offset) - radius);
    }
    float outside = max(abs(cross2(before, offset)), abs(cross2(after, offset))) - radius;
    if (miterRatio(v, before, after) == 0.0) {
        vec2 bisector = (before - after) / max(distance(before, after), 1e-6);
        outside = max(outside, dot(offset, bisector) - 0.5 * length(before + after) * radius);
    }
    return coverageAt(outside);
}

Hit hitStroke(Vertex a, Vertex b, vec2 pixel) {
    vec2 chord = b.pixel - a.pixel;
    vec2 offset = pixel - a.pixel;
    float growth = drawnRadius(b) - drawnRadius(a);
    float t =
        TAPERED && !has(a.format, kSharp) ? nearestDisc(chord, offset, growth) : footOn(chord, offset);
    float outside = distance(offset, t * chord) - (drawnRadius(a) + t * growth);
    float coverage = coverageAt(outside * edgeSharpness(mix(a.radius, b.radius, t)));

    if (TRIMMED) {
        vec2 direction = chordDirection(a, b);
        vec2 backward = outwardTangent(a, -1.0, direction);
        vec2 forward = outwardTangent(b, 1.0, direction);
        vec2 fromEnd = pixel - b.pixel;
        float afterStart = coverageAt(outsideEnd(a, offset, -direction, backward, -taper(a, b)));
        float beforeEnd = coverageAt(outsideEnd(b, fromEnd, direction, forward, taper(a, b)));
        // Past the centre of a turn the two normals have crossed, and sweep backwards.
        bool sweptBack = !has(a.format, kDashed) && endKind(a) == kSmoothEnd &&
                         endKind(b) == kSmoothEnd &&
                         min(dot(offset, backward), dot(fromEnd, forward)) > 0.0;
        coverage *= sweptBack ? 1.0 : max(afterStart + beforeEnd - 1.0, 0.0);
        coverage = max(max(coverage, join(b, fromEnd, forward)),
                       max(squareCap(a, offset, backward), squareCap(b, fromEnd, forward)));
    }
    float along = spatialFraction(a, b, t);
    return Hit(coverage, along, a.depth + (b.depth - a.depth) * along, vec3(0.0));
}
