#version 450 core
// Blends the tiles that have only thin or simple pieces: the plain kernel, or under SHADED the shaded.
//
// A pixel keeps one sum, so it is multi-layer alpha blending (Salvi and Vaidyanathan, 2014) with a
// single layer. The list is in order for the bin, and a fragment goes under the sum. Where that is
// wrong for the pixel, the fragment lies in front of the sum's mean depth, and goes over it.
#include "host.glsl"
#include "image.glsl"
#include "strand.glsl"

layout(local_size_x = 64) in;

const int kPixels = TILE_GROUPS != 0 ? 1 : kTileSide * kTileSide;

// Runs a statement for each pixel i. Mesa does not unroll a loop this large, and pixels that are
// indexed by a variable cannot stay in registers.
#define FOR_PIXEL(index, statement) if (index < kPixels) { const int i = index % kPixels; statement; }
#define FOR_ROW(n, s) FOR_PIXEL(n, s) FOR_PIXEL((n + 1), s) FOR_PIXEL((n + 2), s) FOR_PIXEL((n + 3), s)
#define FOR_EACH_PIXEL(s) FOR_ROW(0, s) FOR_ROW(4, s) FOR_ROW(8, s) FOR_ROW(12, s)

struct Pixel {
    vec3 color;     // with its opacity multiplied in,
    float depth;    // and so has this
    float clear;    // the share of what lies behind that still shows
    uint tag;       // of the last piece to paint it
    float opacity;  // of that piece's curve, so far
    float hostDepth;
    uint nearest;  // for the host
} pixels[kPixels];

ivec2 tileCorner;

ivec2 placeOf(int pixel) {
    int index = TILE_GROUPS != 0 ? int(gl_LocalInvocationIndex) : pixel;
    return ivec2(index % kTileSide, index / kTileSide);
}

float coverageOf(Piece piece, vec2 offset, out float t) {
    float foot = dot(offset, piece.toFraction);
    t = clamp(foot, 0.0, 1.0);
    bool within = foot >= piece.limits.x && foot <= piece.limits.y;
    if (HAIRLINES) {
        vec2 away = offset - foot * piece.chord;
        float above = away.x + away.y;
        return float(above > -0.5 && above <= 0.5 && within);
    }
    float outside = length(offset - t * piece.chord) - (piece.radius.x + t * piece.radius.y);
    return within ? clamp((frame.antialias ? 0.5 : 1.0) - outside * piece.sharpness, 0.0, 1.0) : 0.0;
}

// Lights a tube's pixel, and returns how far its surface lies in front of the centre line.
float shadeTube(Piece piece, vec2 offset, inout vec3 color) {
    float sine = clamp(dot(offset, piece.across), -1.0, 1.0);
    float cosine = sqrt(1.0 - sine * sine);
    vec2 light = surfaceLight(sine * piece.side + cosine * piece.front, piece.toEye);
    color = piece.roundness < 0.0 ? color : lit(color, mix(piece.strandLight, light, piece.roundness));
    return piece.roundness < 0.0 ? 0.0 : cosine * piece.radius.x;
}

void blendPixel(inout Pixel p, Piece piece, ivec2 place) {
    vec2 offset = vec2(place) - piece.start;
    float t;
    float opacity = coverageOf(piece, offset, t);
    vec4 color = piece.color + t * piece.colorChange;
    opacity *= color.a;
    float bulge = SHADED && TUBES ? shadeTube(piece, offset - t * piece.chord, color.rgb) : 0.0;
    float centre = piece.depth.x + t * piece.depth.y;
    float depth = centre - bulge * piece.pixelDepth;
    if (HOSTED) {
        bool shows = passesHost(tileCorner + place, p.hostDepth, viewDepthOf(centre), viewDepthOf(depth), opacity, p.nearest);
        opacity = shows ? opacity : 0.0;
    }

    // A piece that raises its curve's opacity from a to b blends by d = (b - a) / (1 - a), which
    // makes 1 - (1 - a)(1 - d) = b.
    if (MERGED) {
        float had = p.tag - piece.tags.x < kTagWindow ? p.opacity : 0.0;
        p.tag = opacity > had ? piece.tags.y : p.tag;
        p.opacity = opacity > had ? opacity : p.opacity;
        opacity = clamp((opacity - had) / (1.000001 - had), 0.0, 1.0);
    }

    float cover = 1.0 - p.clear;
    // Less than rounding is a tie, which the list has settled. A ramp softens the intersections.
    float ahead = p.depth - depth * cover - roundingOf(piece.depth.x);
    float over = !DEPTH_TESTED || !MANY_COLORS ? 0.0
                 : MERGED                      ? clamp(ahead * (2.0 / piece.pixelDepth), 0.0, 1.0)
                                               : step(0.0, ahead);
    float kept = 1.0 - over * opacity;
    float gain = opacity * (p.clear + over * cover);
    p.color = p.color * kept + color.rgb * gain;
    p.depth = p.depth * kept + depth * gain;
    p.clear -= p.clear * opacity;
}

void blend(Piece piece) {
    FOR_EACH_PIXEL(blendPixel(pixels[i], piece, placeOf(i)))
}

uint hiddenFrom() {
    float clear = 0.0;
    float depth = -1e30;
    FOR_EACH_PIXEL(clear += pixels[i].clear)
    FOR_EACH_PIXEL(depth = max(depth, pixels[i].depth))
    bool byDepth = DEPTH_TESTED && (MANY_COLORS || HOSTED);
    return clear >= kInvisible ? ~0u : byDepth ? keyOf(depth + kInvisible * abs(depth)) : 0u;
}

#include "walk.glsl"

void finish(Pixel p, Tile tile, ivec2 place) {
    float opacity = 1.0 - p.clear;
    vec3 color = MANY_COLORS ? p.color : unpackColor(frame.onlyColor).rgb * opacity;
    storePixel(tile.target + place, vec4(color, opacity), p.depth, tile.whole);
    giveHostDepth(tile.corner + place, p.nearest);
}

void main() {
    const uint kKernel = SHADED ? kShadedKernel : kPlainKernel;
    uint index = groupIndex() * tilesInGroup(kKernel) + (TILE_GROUPS != 0 ? 0u : gl_LocalInvocationIndex);
    // A spare invocation gets an empty list, as it may not leave ahead of a barrier.
    bool spare = index >= tileCommands[kKernel][3];
    Tile tile = unpackTile(spare ? uvec4(0u) : fetchItem(tileListOf(kKernel) + index));
    tileCorner = tile.corner;
    FOR_EACH_PIXEL(pixels[i] = Pixel(vec3(0.0), 0.0, 1.0, 0u, 0.0, hostDepthAt(tile.corner + placeOf(i)), 0u))
    walk(tile);
    if (!spare) {
        FOR_EACH_PIXEL(finish(pixels[i], tile, placeOf(i)))
    }
}
