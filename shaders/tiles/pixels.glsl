// The pixels of a kernel that keeps one sum for each.
//
// It is multi-layer alpha blending (Salvi and Vaidyanathan, 2014) with a single layer. The list is
// in order for the bin, and a fragment goes under the sum. Where that is wrong for the pixel, the
// fragment lies in front of the sum's mean depth, and goes over it.
#include "depth.glsl"
#include "host.glsl"
#include "image.glsl"

layout(local_size_x = 64) in;

const bool kTakesBacking = false;
const int kPixels = TILE_GROUPS != 0 ? 1 : kTileSide * kTileSide;

// Runs a statement for each pixel i. Mesa does not unroll a loop this large, and pixels that are
// indexed by a variable cannot stay in registers.
#define FOR_PIXEL(n, s) if ((n) < kPixels) { const int i = (n) % kPixels; s; }
#define FOR_ROW(n, s) FOR_PIXEL(n, s) FOR_PIXEL(n + 1, s) FOR_PIXEL(n + 2, s) FOR_PIXEL(n + 3, s)
#define FOR_EACH_PIXEL(s) FOR_ROW(0, s) FOR_ROW(4, s) FOR_ROW(8, s) FOR_ROW(12, s)

struct Pixel {
    vec3 color;        // with its opacity multiplied in,
    float depth;       // and so has this
    float clear;       // the share of what lies behind that shows through the earlier passes,
    float lastClear;   // and through the last one
    vec4 backing;  // with its opacity multiplied in
    float backingDepth;
    float hostDepth;
    uint nearest;  // for the host
} pixels[kPixels];

// The pieces of a curve that follow one another in the list, and touch in depth, paint once.
struct Pass {
    uint curve;
    vec2 depths;  // see screenDepth: the least and the greatest, widened by the overlap at a joint
} lastPass;

ivec2 tileCorner;
uint backingKey;  // past which an opaque backing hides everything
float mostClear;  // of any pixel before the last piece
float farthest;  // of all that was blended before the pixels were opaque

ivec2 placeOf(int pixel) {
    int index = TILE_GROUPS != 0 ? int(gl_LocalInvocationIndex) : pixel;
    return ivec2(index % kTileSide, index / kTileSide);
}

// As max(), for a bound that is not negative. Bits compare as floats do, with no test for NaN.
float atLeast(float value, float bound) {
    return intBitsToFloat(max(floatBitsToInt(value), floatBitsToInt(bound)));
}

// What is left could change no pixel by a whole level.
bool isOpaque() {
    return mostClear < 2.0 * kInvisible;
}

// What the pixels must know of the piece in hand.
struct Paint {
    bool isNewPass;
    float rounding;   // of its depths
    float pixelDepth;
};

// `depths` are those of the stretch that bears on the tile. `rise` is the change in depth over a
// radius, which is how far pieces may overlap at a joint.
Pass passOf(uint curve, vec2 depths, float radius, float rise) {
    float thickness = (2.0 + radius) * depthOfPixel(depths.x) + rise + roundingOf(depths.x);
    return Pass(curve,
                vec2(min(depths.x, depths.y) - thickness, max(depths.x, depths.y) + thickness));
}

Paint beginPiece(Pass pass) {
    bool touches = pass.depths.x <= lastPass.depths.y && pass.depths.y >= lastPass.depths.x;
    bool goesOn = pass.curve == lastPass.curve && (!DEPTH_TESTED || touches);
    lastPass = pass;
    farthest = isOpaque() ? farthest : max(farthest, pass.depths.y);
    mostClear = 0.0;
    float middle = 0.5 * (pass.depths.x + pass.depths.y);
    return Paint(!MERGED || !goesOn, roundingOf(middle), depthOfPixel(middle));
}

// `clear` is what shows through the fragment, and `centre` the depth of its centre line.
void blendPixel(inout Pixel p, ivec2 place, Paint paint, vec3 color, float clear, float centre,
                float depth) {
    if (HOSTED) {
        bool shows = passesHost(tileCorner + place, p.hostDepth, viewDepthOf(centre),
                                viewDepthOf(depth), 1.0 - clear, p.nearest);
        clear = shows ? clear : 1.0;
    }
    if (BACKED) {  // what lies behind the backing is seen through it
        float behind = clamp(0.5 + (depth - p.backingDepth) * (1.0 / paint.pixelDepth), 0.0, 1.0);
        color += behind * (p.backing.rgb - p.backing.a * color);
    }
    float shown = p.clear * p.lastClear;
    mostClear = atLeast(shown, mostClear);
    p.clear = mix(p.clear, shown, paint.isNewPass);
    float before = atLeast(p.lastClear, float(paint.isNewPass));
    p.lastClear = min(before, clear);
    float opacity = before - p.lastClear;  // that the piece adds to its pass

    // Less than rounding is a tie, which the list has settled. A ramp softens the line where two
    // wide pieces cut.
    float cover = 1.0 - shown;
    float ahead = p.depth - paint.rounding;
    float over = !DEPTH_TESTED || !MANY_COLORS ? 0.0
                 : WIDE && MERGED
                     ? opacity * clamp((ahead - depth * cover) * (2.0 / paint.pixelDepth), 0.0, 1.0)
                     : mix(0.0, opacity, ahead > depth * cover);
    float gain = opacity * p.clear + over * cover;
    p.color = p.color * (1.0 - over) + color * gain;
    p.depth = p.depth * (1.0 - over) +
              (BACKED && p.backing.a > 0.5 ? min(depth, p.backingDepth) : depth) * gain;
}

uint hiddenFrom() {
    bool byDepth = DEPTH_TESTED && (MANY_COLORS || HOSTED);
    return !isOpaque() ? backingKey : byDepth ? keyOf(farthest) : kFirstKey;
}

void walk(Tile tile);

void loadBacking(inout Pixel p, Tile tile, ivec2 place, inout float hiddenDepth) {
    vec4 color = unpackColor(tile.backed ? imageLoad(colorImage, tile.target + place).x : 0u);
    p.backing = vec4(color.rgb * color.a, color.a);
    p.backingDepth = tile.backed ? imageLoad(surfaceImage, tile.target + place).r : kNoSurface;
    hiddenDepth = max(hiddenDepth, color.a >= kOpaque ? p.backingDepth : kNoSurface);
}

void finish(Pixel p, Tile tile, ivec2 place) {
    float clear = p.clear * p.lastClear;
    vec4 color =
        vec4(MANY_COLORS ? p.color : unpackColor(frame.onlyColor).rgb * (1.0 - clear), 1.0 - clear);
    if (BACKED) {
        color += clear * p.backing;
        p.depth += p.backingDepth < kNoSurface ? clear * p.backing.a * p.backingDepth : 0.0;
    }
    storePixel(tile.target + place, color, p.depth, tile.whole, false);
    giveHostDepth(tile.corner + place, p.nearest);
}

void blendTileOf(uint kernel) {
    uint index =
        groupIndex() * tilesInGroup(kernel) + (TILE_GROUPS != 0 ? 0u : gl_LocalInvocationIndex);
    Tile tile = fetchTile(kernel, index);
    tileCorner = tile.corner;
    lastPass = Pass(kNoCurve, vec2(0.0));
    mostClear = 1.0;
    farthest = -1e30;
    // From constants, Mesa would work out the first sums ahead of the loop, and carry them through
    // it.
    float one = float(tile.endBlock > 0u);
    float zero = 1.0 - one;
    FOR_EACH_PIXEL(pixels[i] = Pixel(vec3(zero), zero, one, one, vec4(0.0), kNoSurface,
                                     hostDepthAt(tile.corner + placeOf(i)), 0u))
    backingKey = kLastKey;
    if (BACKED) {
        float depth = -kNoSurface;
        FOR_EACH_PIXEL(loadBacking(pixels[i], tile, placeOf(i), depth))
        backingKey = keyOf(depth + abs(depthOfPixel(depth)));
    }
    walk(tile);
    if (tile.endBlock > 0u) {
        FOR_EACH_PIXEL(finish(pixels[i], tile, placeOf(i)))
    }
}
