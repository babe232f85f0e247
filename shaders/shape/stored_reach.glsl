// A vertex's reach, kept in seven bits of its format so that binning needs to know no shape. They
// count twelfths of an octave above its radius, rounded up.
#include "reach.glsl"

const int kReachShift = 21;
// A round stroke reaches no farther than its radius.
const bool kStoresReach = TUBES || RIBBONS || VERTEX_TEXELS > 4;

uint reachBits(Vertex v) {
    float octaves = log2(reachOf(v) / drawnRadius(v));
    return uint(clamp(ceil(12.0 * octaves - 1e-3), 0.0, 127.0)) << kReachShift;
}

// With the fringe that anti-aliasing adds.
float storedReach(uint format, float radius) {
    radius = max(radius, kMinRadius);
    if (!kStoresReach) {
        return radius + (MERGED ? 0.5 : 0.02);
    }
    float ratio = exp2(float(bitfieldExtract(format, kReachShift, 7)) / 12.0);
    return radius * ratio + (has(format, kOriented) ? 0.75 : 0.5);
}
