#version 450 core
// Blends the tiles that have only round pieces, thin or simple: it is the plain kernel, or under
// SHADED the shaded one, or under TUBES too the one for tubes.
#include "pixels.glsl"
#include "strand.glsl"

// What shows through the piece, or under kFades through an opaque one.
float clearOf(Piece piece, vec2 place) {
    float aside = valueAt(piece.aside, place);
    float past =
        atLeast(valueAt(piece.pastStart, place), atLeast(valueAt(piece.pastEnd, place), 0.0));
    if (HAIRLINES) {
        return float(max(abs(aside) - 0.5, past) > 0.0);
    }
    if (WIDE) {
        past += atLeast(valueAt(piece.cutStart, place), atLeast(valueAt(piece.cutEnd, place), 0.0));
    }
    float edge = piece.edge.x + (SHADED && TAPERED ? alongAt(piece, place) * piece.edge.y : 0.0);
    return min(atLeast(sqrt(aside * aside + past * past) - edge, piece.leastClear), 1.0);
}

// Lights a tube's pixel, and returns how far its surface lies in front of the centre line.
float shadeTube(Piece piece, vec2 offset, inout vec3 color) {
    float sine = clamp(dot(offset, piece.across), -1.0, 1.0);
    float cosine = sqrt(1.0 - sine * sine);
    vec2 light = surfaceLight(sine * piece.side + cosine * piece.front, piece.toEye);
    color = mix(color, lit(color, mix(piece.strandLight, light, piece.roundness)),
                bvec3(piece.bulge > 0.0));
    return cosine * piece.bulge;
}

void blendStrand(inout Pixel p, Piece piece, Paint paint, ivec2 place) {
    float t = alongAt(piece, vec2(place));
    float clear = clearOf(piece, vec2(place));
    vec4 color = SHADED ? piece.color + t * piece.colorChange : piece.color;
    clear = kFades ? 1.0 - (1.0 - clear) * color.a : clear;
    float centre = SHADED || HOSTED ? piece.depth.x + t * piece.depth.y
                                    : valueAt(piece.depthPlane, vec2(place));
    float bulge =
        TUBES ? shadeTube(piece, vec2(place) - piece.start - t * piece.chord, color.rgb) : 0.0;
    blendPixel(p, place, paint, color.rgb, clear, centre, centre - bulge);
}

void blend(Piece piece) {
    if (kPixels == 1 && clearOf(piece, vec2(placeOf(0))) == 1.0) {
        return;
    }
    Paint paint = beginPiece(piece.pass);
    FOR_EACH_PIXEL(blendStrand(pixels[i], piece, paint, placeOf(i)))
}

#include "walk.glsl"

void main() {
    blendTileOf(TUBES ? kTubeKernel : SHADED ? kShadedKernel : kPlainKernel);
}
