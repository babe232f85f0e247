#version 450 core
// Blends the tiles that have dashes, or joins and caps that are not round, on thin or simple
// strokes.
#include "color.glsl"
#include "dashes.glsl"
#include "footprint.glsl"
#include "pixels.glsl"
#include "stroke.glsl"

struct Piece {
    Vertex a;
    Vertex b;
};

Piece loadPiece(uint first, ivec2 corner) {
    Vertex a = unpackVertex(fetchVertex(first));
    return Piece(a, unpackVertex(fetchVertex(first + texelsOf(a.format))));
}

// A fraction t of the way on screen. Neither the fade nor a map is linear along a whole piece.
vec4 colorAt(Vertex a, Vertex b, float t) {
    vec2 pixel = mix(a.pixel, b.pixel, t);
    vec4 color = SHADED ? colorAlong(a, b, spatialFraction(a, b, t), vec3(0.0), pixel)
                        : unpackColor(a.color);
    return vec4(color.rgb, color.a * fadeOf(TAPERED ? mix(a.radius, b.radius, t) : a.radius));
}

// `colors` are those at the tile's two `feet`.
void blendOutline(inout Pixel p, ivec2 place, Paint paint, float coverage, float t, vec2 feet,
                  mat2x4 colors, vec2 depths) {
    float depth = mix(depths.x, depths.y, t);
    float along = clamp((t - feet.x) * (1.0 / max(feet.y - feet.x, 1e-6)), 0.0, 1.0);
    vec4 color = SHADED || TAPERED ? mix(colors[0], colors[1], along) : colors[0];
    blendPixel(p, place, paint, color.rgb, 1.0 - coverage * color.a, depth, depth);
}

void blend(Piece piece) {
    Vertex a = piece.a;
    Vertex b = piece.b;
    vec2 corner = vec2(tileCorner) + 0.5 + frame.tileOrigin;
    vec2 chord = b.pixel - a.pixel;
    vec2 centre = corner + 0.5 * float(kTileSide - 1) - a.pixel;
    float radius = max(drawnRadius(a), drawnRadius(b));
    vec2 feet = feetOfSquare(chord, centre, kTileSide, 0.0);

    float coverages[kPixels];
    FOR_EACH_PIXEL(coverages[i] = 0.0)
    Parts parts = partsOf(a, b, feet, feetOfSquare(chord, centre, kTileSide, radius + 0.5));
    do {
        Part part = takePart(parts, a, b);
        Stroke stroke = strokeOf(part.a, part.b);
        float t;
        FOR_EACH_PIXEL(
            coverages[i] =
                withPart(coverages[i], part, strokeCoverage(stroke, corner + vec2(placeOf(i)), t)))
    } while (hasMore(parts));
    if (kPixels == 1 && coverages[0] == 0.0) {
        return;
    }

    vec2 depths = vec2(screenDepth(a.depth), screenDepth(b.depth));
    float rise = min((radius + 1.0) / max(length(chord), 1e-6), 1.0) * abs(depths.y - depths.x);
    Paint paint = beginPiece(passOf(a.curve, mix(depths.xx, depths.yy, feet), radius, rise));
    mat2x4 colors = mat2x4(colorAt(a, b, feet.x), colorAt(a, b, feet.y));
    FOR_EACH_PIXEL(blendOutline(pixels[i], placeOf(i), paint, coverages[i],
                                footOn(chord, corner + vec2(placeOf(i)) - a.pixel), feet, colors,
                                depths))
}

#include "walk.glsl"

void main() {
    blendTileOf(kOutlineKernel);
}
