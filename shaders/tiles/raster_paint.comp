#version 450 core
// The second pass for many colours. See raster.glsl.
#include "color.glsl"
#include "raster_owner.glsl"

vec3 startColor;
vec3 endColor;

// Which paint a fragment belongs in. The owner's neighbouring pieces lie at a slightly different
// depth, but a curve that crosses itself further off is treated as another.
int paintFor(uint key, uint owner) {
    bool own = key == owner;
    if (DEPTH_TESTED && MERGED) {
        own = ((key ^ owner) & 255u) == 0u && owner != 0u &&
              abs(pixelsBehind(depthOfKey(key), depthOfKey(owner))) < 4.0;
    } else if (DEPTH_TESTED) {
        own = max(key, owner) - key <= 512u &&
              ((key ^ owner) & 255u) == 0u;  // the first pass may round apart
    }
    // Where nothing covers half the pixel, curves share the paints so that their edges add up.
    bool over = owner == 0u ? (key & 1u) == 0u : key > owner;
    return own ? kCorePaint : over ? kOverPaint : kUnderPaint;
}

// With hard edges only a pixel's owner paints it, so it must not miss one through rounding otherwise
// than the first pass did.
const float kSlack = MERGED ? 0.0 : 0.01;

void visit(vec2 pixel) {
    float t = fractionAt(pixel);
    float opacity = coverageAt(outsideAt(pixel) - kSlack) *
                    fadeOf(RICH ? mix(piece.a.radius, piece.b.radius, t) : piece.a.radius);
    if (opacity <= 0.0 || !shows(pixel, opacity)) {
        return;
    }
    int paint = paintFor(ownerKey(pixel), imageLoad(paints, wordOf(pixel, kOwner)).x);
    uint rgb = RICH ? packUnorm4x8(vec4(
                          mix(startColor, endColor, spatialFraction(piece.a, piece.b, t)), 0.0))
                    : piece.a.color & 0xffffffu;
    if (MERGED || paint == kCorePaint) {
        imageAtomicMax(paints, wordOf(pixel, paint), (uint(opacity * 255.0 + 0.5) << 24) | rgb);
    }
}

void main() {
    if (loadPiece()) {
        startColor = colorAlong(piece.a, piece.b, 0.0, vec3(0.0), piece.a.pixel).rgb;
        endColor = colorAlong(piece.a, piece.b, 1.0, vec3(0.0), piece.b.pixel).rgb;
        walk(frame.antialias ? 0.5 : kSlack, 1.0);
    }
}
