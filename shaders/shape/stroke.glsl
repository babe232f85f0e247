// A flat stroke. A piece is the set of points within the radius of its chord, so that pieces with
// round ends add up to exactly the polyline's offset. Other ends are cut from that shape.
//
// strokeOf() makes every decision for a piece, which leaves its pixels only arithmetic.
#include "hit.glsl"

const float kFar = 1e9;

// The directions, and the flare of the radius, all point out of the piece.
struct StrokeEnd {
    vec2 pixel;
    vec2 outward;  // along the chord
    vec2 tangent;
    float flare;
    vec2 room;       // how far the piece goes on past the chord's normal, and past the curve's
    float hardness;  // of the cut there
    float square;    // the radius of a square cap, or far below zero
};

// The wedge on the outside of a corner, between the normals before and after it.
struct Join {
    vec2 after;
    float radius;  // far below zero if there is none
    bool isRound;
    vec2 bisector;
    float bevel;  // how far along the bisector it ends
};

struct Stroke {
    StrokeEnd start, end;
    Join join;
    vec2 radius;  // at the start, and its growth
    float lean;   // the growth that decides which disc is nearest
    float sharpness;
    bool sweepsBack;
};

// At a smooth end a piece keeps what lies behind the chord's normal or the curve's. Its neighbour
// does the same with the same tangent, so the wedge between their chords is always covered.
StrokeEnd strokeEnd(Vertex v, float sense, vec2 direction, float flare) {
    uint kind = endKind(v);
    float radius = drawnRadius(v);
    // A cap ignores a tangent that disagrees with the chord: that is a hook smaller than the
    // tolerance.
    vec2 tangent = onScreen(v, v.tangent);
    tangent = kind == kCapEnd && dot(tangent, direction) < 0.8 ? direction : tangent;
    StrokeEnd end = StrokeEnd(v.pixel, sense * direction, sense * tangent, sense * flare,
                              vec2(kFar), 1.0, -kFar);
    if (kind == kCapEnd && has(v.format, kButtCap | kSquareCap)) {
        // A square cap is added apart, and overlaps this cut so that no seam shows.
        bool square = has(v.format, kSquareCap);
        end.room = vec2(-kFar, square ? min(radius, 1.0) : 0.0);
        end.square = square ? radius : -kFar;
    } else if (kind == kSmoothEnd || kind == kCornerEnd) {
        // A sharp stroke has exact tangents. It keeps to a sound one alone, or the chord's corner
        // would stick out past a cap close by.
        bool exact = has(v.format, kSharp) && kind == kSmoothEnd && dot(direction, tangent) > 0.95;
        float overlap = 0.02 + (exact ? 0.001 : 0.01) * radius;
        end.room = vec2(exact ? -kFar : overlap, overlap);
        end.hardness = kFar;
    }
    return end;
}

Join joinAt(Vertex v, vec2 before) {
    vec2 after = onScreen(v, v.nextTangent);
    float radius = drawnRadius(v);
    return Join(
        after, endKind(v) == kCornerEnd ? radius : -kFar,
        !has(v.format, kMiterJoin | kBevelJoin) || before == vec2(0.0) || after == vec2(0.0),
        (before - after) / max(distance(before, after), 1e-6),
        miterRatio(v, before, after) == 0.0 ? 0.5 * length(before + after) * radius : kFar);
}

Stroke strokeOf(Vertex a, Vertex b) {
    vec2 direction = chordDirection(a, b);
    float flare = TAPERED ? taper(a, b) : 0.0;
    float growth = TAPERED ? drawnRadius(b) - drawnRadius(a) : 0.0;
    StrokeEnd end = strokeEnd(b, 1.0, direction, flare);
    return Stroke(strokeEnd(a, -1.0, direction, flare), end, joinAt(b, end.tangent),
                  vec2(drawnRadius(a), growth), has(a.format, kSharp) ? 0.0 : growth,
                  edgeSharpness(0.5 * (a.radius + b.radius)),
                  !has(a.format, kDashed) && endKind(a) == kSmoothEnd && endKind(b) == kSmoothEnd);
}

float shareKeptBy(StrokeEnd end, vec2 pixel) {
    vec2 offset = pixel - end.pixel;
    float pastChord = dot(offset, end.outward) + (TAPERED ? end.flare * length(offset) : 0.0);
    return coverageAt(end.hardness *
                      min(pastChord - end.room.x, dot(offset, end.tangent) - end.room.y));
}

float squareCapCoverage(StrokeEnd end, vec2 pixel) {
    vec2 offset = pixel - end.pixel;
    float along = dot(offset, end.tangent);
    return step(0.0, along) * coverageAt(along - end.square) *
           coverageAt(abs(cross2(end.tangent, offset)) - end.square);
}

float joinCoverage(Join join, vec2 before, vec2 offset) {
    float sides = max(abs(cross2(before, offset)), abs(cross2(join.after, offset)));
    float sharp = max(sides - join.radius, dot(offset, join.bisector) - join.bevel);
    float outside = mix(sharp, length(offset) - join.radius, join.isRound);
    return step(max(-dot(offset, before), dot(offset, join.after)), 0.0) * coverageAt(outside);
}

// `t` gets the fraction of the way along the piece on screen.
float strokeCoverage(Stroke s, vec2 pixel, out float t) {
    vec2 chord = s.end.pixel - s.start.pixel;
    vec2 offset = pixel - s.start.pixel;
    t = TAPERED ? nearestDisc(chord, offset, s.lean) : footOn(chord, offset);
    float outside = distance(offset, t * chord) - (s.radius.x + t * s.radius.y);
    float coverage = coverageAt(outside * s.sharpness);
    if (!TRIMMED) {
        return coverage;
    }
    vec2 fromEnd = pixel - s.end.pixel;
    float kept = max(shareKeptBy(s.start, pixel) + shareKeptBy(s.end, pixel) - 1.0, 0.0);
    // Past the centre of a turn the two normals have crossed, and sweep backwards.
    float pastBoth = min(dot(offset, s.start.tangent), dot(fromEnd, s.end.tangent));
    coverage *= mix(kept, 1.0, pastBoth > (s.sweepsBack ? 0.0 : kFar));
    if (VERTEX_TEXELS > 4) {
        coverage = max(coverage, joinCoverage(s.join, s.end.tangent, fromEnd));
    }
    if (SQUARED) {
        coverage =
            max(coverage, max(squareCapCoverage(s.start, pixel), squareCapCoverage(s.end, pixel)));
    }
    return coverage;
}

Hit hitStroke(Vertex a, Vertex b, vec2 pixel) {
    float t;
    float coverage = strokeCoverage(strokeOf(a, b), pixel, t);
    float along = spatialFraction(a, b, t);
    return Hit(coverage, along, a.depth + (b.depth - a.depth) * along, vec3(0.0));
}
