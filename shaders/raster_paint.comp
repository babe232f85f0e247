#version 450 core
// The rasteriser's second pass. See raster.glsl.
#include "raster_piece.glsl"

vec3 startColor;
vec3 endColor;

// Which paint a fragment belongs in. The owner's neighbouring pieces lie at a slightly different
// depth, but a curve that crosses itself further off is treated as another.
int paintFor(uint key, uint owner) {
    bool own = key == owner;
    if (DEEP) {
        vec2 depths = 1.0 - vec2(key >> 8, owner >> 8) / 16777215.0;
        own = ((key ^ owner) & 255u) == 0u && owner != 0u && abs(pixelsBehind(depths.x, depths.y)) < 4.0;
    }
    // Where nothing covers half the pixel, curves share the paints so that their edges add up.
    bool over = owner == 0u ? (key & 1u) == 0u : key > owner;
    return own ? kCorePaint : over ? kOverPaint : kUnderPaint;
}

void visit(Vertex a, Vertex b, int pixel, float t, float outside) {
    int paint = OWNED ? paintFor(ownerKey(a, b, t), imageLoad(paints, wordOf(pixel, kOwner)).x) : kCorePaint;
    if (MERGED || paint == kCorePaint) {
        float opacity = coverageAt(outside) * fadeOf(RICH ? mix(a.radius, b.radius, t) : a.radius);
        uint rgb = RICH ? packUnorm4x8(vec4(mix(startColor, endColor, spatialFraction(a, b, t)), 0.0))
                        : a.color & 0xffffffu;
        uint word = (uint(opacity * 255.0 + 0.5) << 24) | rgb;
        if (MERGED || OWNED) {
            imageAtomicMax(paints, wordOf(pixel, paint), word);
        } else {
            imageStore(paints, wordOf(pixel, paint), uvec4(word));  // every piece writes the same
        }
    }
}

void main() {
    Vertex a, b;
    if (loadPiece(a, b)) {
        startColor = colorAlong(a, b, 0.0, vec3(0.0), a.pixel).rgb;
        endColor = colorAlong(a, b, 1.0, vec3(0.0), b.pixel).rgb;
        walk(a, b, frame.antialias ? 0.5 : 0.0);
    }
}
