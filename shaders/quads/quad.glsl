// The rectangle that holds everything a piece draws. Its fragments work out the true outline.
#include "outline.glsl"

#define PIECE_DIRECTION out
#include "piece.glsl"

struct Quad {
    vec2 start;
    vec2 end;
    vec2 side;
};

// Half a pixel for anti-aliasing, and a little for the rasteriser's snapping.
const float kFringe = 0.57;

// How far from a vertex its tube, ribbon, cap or join can reach, in pixels.
float reachOf(Vertex v) {
    float radius = drawnRadius(v);
    if (DOTS) {
        return frame.dotRadius;
    }
    if (TUBES && has(v.format, kTube)) {
        if (!frame.perspective) {
            return radius * max(frame.focal.x, frame.focal.y) / frame.meanFocal;
        }
        // A sphere's outline grows with its distance from the axis, and as it nears the eye.
        float stretch = length(vec3(v.pixel / frame.focal, 1.0));
        float clearance = max(1.0 - (radius + kFringe) / frame.meanFocal, 1e-3);
        return min((radius + kFringe) * stretch / clearance, 4.0 * kMaxRadius);
    }
    if (RIBBONS && has(v.format, kOriented)) {
        Rung own = rungAt(v, v.tangent);
        Rung next = endKind(v) == kCornerEnd ? rungAt(v, v.nextTangent) : own;
        return max(max(distance(own.left.xy, v.pixel), distance(own.right.xy, v.pixel)),
                   max(distance(next.left.xy, v.pixel), distance(next.right.xy, v.pixel)));
    }
    float ratio = 1.0;
    if (TRIMMED && has(v.format, kSquareCap) && (endKind(v) == kCapEnd || has(v.format, kDashed))) {
        ratio = sqrt(2.0);
    }
    if (endKind(v) == kCornerEnd) {
        ratio = max(ratio, miterRatio(v, onScreen(v, v.tangent), onScreen(v, v.nextTangent)));
    }
    return radius * ratio + kFringe * (ratio - 1.0);
}

// The share of its reach that a piece needs past one end. A trimmed end needs only the wedge
// between the chord's normal and the curve's, which spares wide strokes most of their overdraw.
float overhang(Vertex v, vec2 direction) {
    if (DOTS || endKind(v) != kSmoothEnd || has(v.format, kTube | kOriented | kDashed)) {
        return 1.0;
    }
    vec2 tangent = onScreen(v, v.tangent);
    return dot(tangent, direction) > 0.0 ? abs(cross2(tangent, direction)) + 0.02 : 1.0;
}

Quad quadAround(Vertex a, Vertex b) {
    vec2 direction = chordDirection(a, b);
    vec2 reaches = vec2(reachOf(a), reachOf(b));
    float reach = max(reaches.x, reaches.y);
    vec2 beyond = vec2(reach);
    if (TRIMMED && reaches == vec2(drawnRadius(a), drawnRadius(b))) {
        beyond *= min(vec2(overhang(a, direction), overhang(b, direction)) + abs(taper(a, b)), 1.0);
    }
    return Quad(a.pixel - direction * (beyond.x + kFringe),
                b.pixel + direction * (beyond.y + kFringe),
                vec2(-direction.y, direction.x) * (reach + kFringe));
}

// Corners 0 to 3 make a triangle strip.
void writeCorner(Quad quad, uint corner, PackedVertex a, PackedVertex b) {
    vec2 pixel =
        (corner < 2u ? quad.start : quad.end) + ((corner & 1u) == 0u ? quad.side : -quad.side);
    gl_Position = clipPosition(pixel);
    startPlace = a.place;
    startStyle = a.style;
    startAlong = a.along;
    startAcross = a.across;
    endPlace = b.place;
    endStyle = b.style;
    endAlong = b.along;
    endAcross = b.across;
    endCorner = b.corner;
}
