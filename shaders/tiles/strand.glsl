// The stretch of a round piece that bears on one tile. It is so short that all is linear along it.
#include "bins.glsl"
#include "color.glsl"
#include "depth.glsl"
#include "footprint.glsl"
#include "heading.glsl"

// A pixel tells whether a piece goes on from the last one there by a tag: the curve's number,
// scattered, plus the depth. So a curve paints its joints once, and yet shows through itself in
// space. Two curves pass for one if they fall within this window, which is once in a million.
const uint kTagWindow = 4096u;

// Each pair is a value at the start, and its change over the stretch.
struct Piece {
    vec2 start;  // from the centre of the tile's first pixel
    vec2 chord;
    vec2 toFraction;  // its dot product with an offset is the fraction of the way along
    vec2 limits;      // of that fraction
    vec2 radius;
    float sharpness;
    vec4 color, colorChange;
    vec2 depth;      // see screenDepth
    float pixelDepth;
    uvec2 tags;      // at the front and the back of what is still the same pass of the curve
    // A tube is an impostor, whose normal turns from `front` to `side` across it.
    vec3 side, front, toEye;
    vec2 across;  // on screen, over the radius
    vec2 strandLight;
    float roundness;  // negative for a stroke
};

// `rise` is the change in depth over a radius, which is how far pieces may overlap at a joint. The
// bits of a float stand in for its logarithm, which counts pixels in perspective.
uvec2 tagsOf(uint curve, vec2 depths, float radius, float rise) {
    uint scattered = curve * 0x9e3779b9u;
    if (!DEPTH_TESTED) {
        return uvec2(scattered);
    }
    float middle = 0.5 * (depths.x + depths.y);
    float spread = rise + 0.5 * abs(depths.y - depths.x) + roundingOf(middle);
    int reach = int(min(1.5 * (2.0 + radius + spread / depthOfPixel(middle)), 0.25 * float(kTagWindow)));
    float pixels = frame.meanFocal * (frame.perspective ? float(0x3f800000 - floatBitsToInt(-middle)) * 8.3e-8 : middle);
    return scattered + uvec2(int(clamp(pixels, -1e9, 1e9)) + ivec2(-reach, reach));
}

void makeTube(inout Piece piece, vec3 tangent, vec2 pixel, float radius) {
    piece.toEye = towardsEye(pixel);
    piece.front = normalize(piece.toEye - 0.99 * dot(piece.toEye, tangent) * tangent);
    piece.side = unit(cross(piece.toEye, tangent));
    vec2 across = frame.focal * piece.side.xy - (frame.perspective ? pixel * piece.side.z : vec2(0.0));
    piece.across = across * inversesqrt(max(dot(across, across), 1e-20)) / piece.radius.x;
    piece.strandLight = strandLight(tangent, piece.toEye);
    piece.roundness = roundnessOf(radius);
}

// As OpenGL's lines do, a hairline takes the nearest pixel in each column across its longer axis.
// It reaches half a pixel past a round end, and past an end within a pixel's diamond too, or a turn
// from columns to rows could miss that pixel.
void makeHairline(inout Piece piece, uvec2 formats, vec2 t) {
    piece.chord = dot(piece.chord, piece.chord) > 1e-8 ? piece.chord : vec2(1e-4, 0.0);
    bool steep = abs(piece.chord.y) > abs(piece.chord.x);
    float longer = steep ? piece.chord.y : piece.chord.x;
    piece.toFraction = vec2(!steep, steep) / longer;
    vec2 offCentre = abs(fract(piece.start + piece.chord + 0.5) - 0.5);
    bvec2 isRound = equal(formats >> kEndShift, uvec2(kRoundEnd));
    vec2 caps = 0.01 + 0.5 * vec2(isRound.x, isRound.y || offCentre.x + offCentre.y < 0.5);
    piece.limits = vec2(t.x > 0.0 ? -1e9 : -caps.x, t.y < 1.0 ? 1e9 : caps.y) / abs(longer) + vec2(0.0, 1.0);
}

vec4 colorOf(uvec4 style) {
    bool baked = SHADED && texelsOf(style.z) > 2u;
    return unpackColor(baked ? style.w & ~kHeadingMask | style.x & kHeadingMask : style.x);
}

Piece loadPiece(uint texel, ivec2 corner) {
    uvec4 style = vertexTexel(texel + 1u);
    uint next = texel + texelsOf(style.z);
    vec4 a = uintBitsToFloat(vertexTexel(texel));
    vec4 b = uintBitsToFloat(vertexTexel(next));
    uvec4 endStyle = vertexTexel(next + 1u);
    b.w = TAPERED ? b.w : a.w;

    vec2 start = a.xy - frame.tileOrigin - (vec2(corner) + 0.5);
    vec2 chord = b.xy - a.xy;
    vec2 t = feetOfSquare(chord, 0.5 * float(kTileSide - 1) - start, kTileSide, HAIRLINES ? 2.0 : 0.0);
    t = vec2(min(t.x, 0.999), max(t.y, 0.001));  // past an end too, it must have a direction
    vec2 ends = vec2(screenDepth(a.z), screenDepth(b.z));
    vec2 depths = ends.x + (ends.y - ends.x) * t;
    vec2 along = frame.perspective ? t * ends.y / depths : t;  // the fractions in space
    vec2 radii = a.w + (b.w - a.w) * t;
    vec2 drawn = max(a.w, kMinRadius) + (max(b.w, kMinRadius) - max(a.w, kMinRadius)) * t;

    vec4 color = colorOf(style);
    vec4 change = SHADED ? colorOf(endStyle) - color : vec4(0.0);
    vec4 first = (color + change * along.x) * vec4(1.0, 1.0, 1.0, fadeOf(radii.x));
    vec4 last = (color + change * along.y) * vec4(1.0, 1.0, 1.0, fadeOf(radii.y));

    Piece piece;
    piece.start = start + t.x * chord;
    piece.chord = (t.y - t.x) * chord;
    piece.toFraction = piece.chord * (1.0 / max(dot(piece.chord, piece.chord), 1e-12));
    piece.radius = vec2(drawn.x, TAPERED ? drawn.y - drawn.x : 0.0);
    piece.sharpness = frame.antialias ? edgeSharpness(0.5 * (radii.x + radii.y)) : 1e20;
    piece.color = first;
    piece.colorChange = SHADED ? last - first : vec4(0.0, 0.0, 0.0, TAPERED ? last.a - first.a : 0.0);
    piece.depth = vec2(depths.x, depths.y - depths.x);
    piece.pixelDepth = depthOfPixel(depths.x);
    float inverseLength = inversesqrt(max(dot(chord, chord), 1e-12));
    float share = min((drawn.x + 1.0) * inverseLength, 1.0);
    piece.tags = tagsOf(style.y, depths, drawn.x, share * abs(ends.y - ends.x));
    piece.side = piece.front = piece.toEye = vec3(0.0);
    piece.across = piece.strandLight = vec2(0.0);
    piece.roundness = -1.0;
    uvec2 formats = uvec2(style.z, endStyle.z);
    if (HAIRLINES) {
        makeHairline(piece, formats, t);
    } else {
        float reach = max(max(a.w, b.w), kMinRadius) + 0.5;
        vec2 past = overhangs(chord, reach, b.w - a.w, formats, uvec2(style.w, endStyle.w));
        vec2 fractions = vec2(-past.x, past.y) * inverseLength + vec2(0.0, 1.0);
        piece.limits = (fractions - t.x) * (1.0 / max(t.y - t.x, 1e-6));
    }
    if (SHADED && TUBES && has(style.z, kTube)) {
        vec3 tangent = mix(uintBitsToFloat(vertexTexel(texel + 2u).xyz),
                           uintBitsToFloat(vertexTexel(next + 2u).xyz), 0.5 * (along.x + along.y));
        makeTube(piece, unit(tangent), a.xy + t.x * chord, radii.x);
    }
    return piece;
}
