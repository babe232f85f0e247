// Makes the overlapping pieces of one curve paint a pixel once, at their greatest opacity.
//
// Each pixel remembers the last curve to reach it and how opaque that curve is there so far. A
// piece that raises the opacity from a to b blends by d = (b - a) / (1 - a), which makes
// 1 - (1 - a)(1 - d) = b. The result is the same whichever piece comes first.
#include "layout.glsl"

layout(r32ui, binding = 0) coherent restrict uniform uimage2D painted;

float mergedOpacity(float opacity, uint curve) {
    if (!MERGED) {
        return opacity;
    }
    uint level = uint(opacity * 255.0 + 0.5);
    uint mine = ((curve + 1u) << 8) | level;
    uint found = imageAtomicMax(painted, ivec2(gl_FragCoord.xy), mine);
    uint had = found >> 8 == mine >> 8 ? found & 255u : 0u;
    // Over its own solid paint a curve blends as usual, so that it can cross itself in a new
    // colour.
    had = had == 255u ? 0u : had;
    return float(level - min(had, level)) / float(255u - had);
}
