// The rectangle that holds everything a piece draws. Its fragments work out the true outline.
#include "reach.glsl"

#define PIECE_DIRECTION out
#include "piece.glsl"

struct Quad {
    vec2 start;
    vec2 end;
    vec2 side;
};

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
    vec2 reaches = DOTS ? vec2(frame.dotRadius) : vec2(reachOf(a), reachOf(b));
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
