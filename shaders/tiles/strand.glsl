// The stretch of a round piece that bears on one tile. It is so short that all is linear along it,
// so a pixel learns each distance from a linear function, in one addition.
#include "color.glsl"
#include "columns.glsl"
#include "footprint.glsl"
#include "heading.glsl"
#include "pixels.glsl"

// Whether the opacity may change along a piece. If not, its distances take it in.
const bool kFades = SHADED && (COLORED || TAPERED);

// Of a pixel's place in the tile: dot(slope, place) + first.
struct Linear {
    vec2 slope;
    float first;
};

// Each pair is a value at the start of the stretch, and its change along it.
struct Piece {
    // The distance from the chord's line, and past each end. They are scaled so that what shows
    // through the piece is the distance from the chord less `edge`, down to `leastClear`.
    Linear aside, pastStart, pastEnd;
    Linear cutStart, cutEnd;  // under WIDE, positive past the cuts
    vec2 edge;
    float leastClear;
    Linear along;  // the fraction of the way through the stretch
    vec4 color, colorChange;
    vec2 depth;  // see screenDepth
    Linear depthPlane;  // a cheaper form, which spreads those depths over the whole tile
    Pass pass;
    // A tube is an impostor, whose normal turns from `front` to `side` across it.
    vec2 start, chord;
    vec3 side, front, toEye;
    vec2 across;  // on screen, over the radius
    vec2 strandLight;
    float roundness;
    float bulge;  // its radius, as a depth; 0 for a stroke
};

float valueAt(Linear f, vec2 place) {
    return (f.slope.x * place.x + f.first) + f.slope.y * place.y;
}

float alongAt(Piece piece, vec2 place) {
    return clamp(valueAt(piece.along, place), 0.0, 1.0);
}

// The function that rises along `slope`, and is `value` at a point.
Linear linearFrom(vec2 point, vec2 slope, float value) {
    return Linear(slope, value - dot(slope, point));
}

// Positive past the normal of the heading at one end of a piece. See heading.glsl.
Linear cutAt(vec2 point, vec2 heading, float reach, float scale) {
    const float kSteep = 1e3;
    return linearFrom(point, kSteep * scale * heading, -kSteep * scale * overlapAt(reach));
}

// Past a round end it is the distance along the chord. A thin piece's cut stands in for that,
// unless its edge would then stick out of the joint.
Linear pastEnd(vec2 point, vec2 direction, float sense, float reach, uvec4 style, float scale,
               out Linear cut) {
    vec2 heading = unpackHeading(style.w);
    float cosine = dot(direction, heading);
    float sine = cross2(direction, heading);
    bool isCut = has(style.z, kHeaded) && cosine > 0.5;
    cut = isCut ? cutAt(point, sense * heading, reach, scale) : Linear(vec2(0.0), 0.0);
    bool standsIn = !WIDE && isCut && reach * sine * sine < 0.16 * cosine * cosine;
    return standsIn ? cut : linearFrom(point, sense * scale * direction, 0.0);
}

void makeHairline(inout Piece piece, vec2 start, Columns columns) {
    piece.aside = linearFrom(start, columns.other - columns.slope * columns.axis, -kOffBorder);
    piece.pastStart = Linear(-columns.axis, columns.range.x);
    piece.pastEnd = Linear(columns.axis, -columns.range.y);
}

void makeTube(inout Piece piece, vec3 tangent, vec2 pixel, float radius) {
    float drawn = max(radius, kMinRadius);
    piece.toEye = towardsEye(pixel);
    piece.front = normalize(piece.toEye - 0.99 * dot(piece.toEye, tangent) * tangent);
    piece.side = unit(cross(piece.toEye, tangent));
    vec2 across =
        frame.focal * piece.side.xy - (frame.perspective ? pixel * piece.side.z : vec2(0.0));
    piece.across = across * (inversesqrt(max(dot(across, across), 1e-20)) / drawn);
    piece.strandLight = strandLight(tangent, piece.toEye);
    piece.roundness = roundnessOf(radius);
    piece.bulge = drawn * depthOfPixel(piece.depth.x);
}

vec4 colorOf(uvec4 style) {
    bool baked = SHADED && texelsOf(style.z) > 2u;
    return unpackColor(baked ? style.w & ~kHeadingMask | style.x & kHeadingMask : style.x);
}

// A map by direction has a kink where a component of the tangent changes sign, which the blend of
// two ends' colours cuts across. This restores it, a fraction s of the way. A lit colour's square
// is the map's square times the light, plus a highlight that stays as it is.
vec3 withKinks(vec3 color, vec3 from, vec3 to, float s, bool isLit) {
    vec3 blended = mix(abs(from), abs(to), s) + 1e-6;
    vec3 ratio = (abs(mix(from, to, s)) + 1e-6) / blended;
    vec3 mapped = dot(color, color) * blended * blended / (color * color + 1e-12);
    return color * sqrt(mix(vec3(1.0), ratio * ratio, isLit ? min(mapped, 1.0) : vec3(1.0)));
}

vec3 tangentOf(uint texel) {
    return uintBitsToFloat(vertexTexel(texel + 2u).xyz);
}

Piece loadPiece(uint texel, ivec2 corner) {
    uvec4 style = vertexTexel(texel + 1u);
    uint next = texel + texelsOf(style.z);
    vec4 a = unpackPlace(vertexTexel(texel));
    vec4 b = unpackPlace(vertexTexel(next));
    uvec4 endStyle = vertexTexel(next + 1u);
    b.w = TAPERED ? b.w : a.w;

    vec2 start = a.xy - frame.tileOrigin - (vec2(corner) + 0.5);
    vec2 chord = b.xy - a.xy;
    chord = dot(chord, chord) > 1e-8 ? chord : vec2(1e-4, 0.0);
    float inverseLength = inversesqrt(dot(chord, chord));
    vec2 direction = chord * inverseLength;
    vec2 t = feetOfSquare(chord, 0.5 * float(kTileSide - 1) - start, kTileSide, 0.0);
    vec2 ends = vec2(screenDepth(a.z), screenDepth(b.z));
    vec2 depths = ends.x + (ends.y - ends.x) * t;
    vec2 inSpace = frame.perspective ? t * ends.y / depths : t;
    // The plain kernel takes the radius at the middle of the stretch for all of it.
    vec2 radiusAt = SHADED ? t : vec2(0.5 * (t.x + t.y));
    vec2 radii = a.w + (b.w - a.w) * radiusAt;
    vec2 drawn = max(a.w, kMinRadius) + (max(b.w, kMinRadius) - max(a.w, kMinRadius)) * radiusAt;

    Piece piece;
    piece.start = start + t.x * chord;
    piece.chord = (t.y - t.x) * chord;
    piece.along = linearFrom(piece.start, direction * (inverseLength / max(t.y - t.x, 1e-6)), 0.0);
    vec4 color = colorOf(style);
    vec4 change = SHADED ? colorOf(endStyle) - color : vec4(0.0);
    vec4 first = (color + change * inSpace.x) * vec4(1.0, 1.0, 1.0, fadeOf(radii.x));
    vec4 last = (color + change * inSpace.y) * vec4(1.0, 1.0, 1.0, fadeOf(radii.y));
    if (MAPPED && frame.colorBy == kByDirection && has(style.z, kMapped)) {
        vec3 from = frame.viewToWorld * tangentOf(texel);
        vec3 to = frame.viewToWorld * tangentOf(next);
        bool isLit = has(style.z, kLit) && !has(style.z, kTube);
        first.rgb = withKinks(first.rgb, from, to, inSpace.x, isLit);
        last.rgb = withKinks(last.rgb, from, to, inSpace.y, isLit);
    }
    piece.color = first;
    piece.colorChange = last - first;
    piece.depth = vec2(depths.x, depths.y - depths.x);
    vec2 middle = vec2(0.5 * float(kTileSide - 1));
    vec2 slope = direction * (piece.depth.y / (2.0 * dot(middle, abs(direction))));
    piece.depthPlane = linearFrom(middle, slope, depths.x + 0.5 * piece.depth.y);
    float rise = min((drawn.x + 1.0) * inverseLength, 1.0) * abs(ends.y - ends.x);
    piece.pass = passOf(style.y, depths, drawn.x, rise);

    // With hard edges, rounding leaves no distance between inside and out.
    float opacity = kFades ? 1.0 : piece.color.a;
    float scale = ANTIALIASED ? opacity * edgeSharpness(0.5 * (radii.x + radii.y)) : 1e12;
    float reach = max(drawn.x, drawn.y) + 0.5;
    piece.aside = linearFrom(start, scale * vec2(-direction.y, direction.x), 0.0);
    piece.pastStart = pastEnd(start, direction, -1.0, reach, style, scale, piece.cutStart);
    piece.pastEnd = pastEnd(start + chord, direction, 1.0, reach, endStyle, scale, piece.cutEnd);
    piece.edge = scale * vec2(drawn.x, drawn.y - drawn.x);
    piece.edge.x += ANTIALIASED ? 0.5 * opacity - 1.0 : 1e-6 * piece.edge.x;
    piece.leastClear = 1.0 - opacity;
    if (HAIRLINES) {
        makeHairline(piece, start, columnsOf(start, chord, uvec2(style.z, endStyle.z)));
    }

    piece.side = piece.front = piece.toEye = vec3(0.0);
    piece.across = piece.strandLight = vec2(0.0);
    piece.roundness = piece.bulge = 0.0;
    if (TUBES && has(style.z, kTube)) {
        vec3 tangent = mix(tangentOf(texel), tangentOf(next), 0.5 * (inSpace.x + inSpace.y));
        makeTube(piece, unit(tangent), a.xy + t.x * chord, radii.x);
    }
    return piece;
}
