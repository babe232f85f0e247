// A vertex's reach, kept in seven bits of its format so that binning needs to know no shape. They
// are the top bits of a float, its ratio to the radius, rounded up.
#include "reach.glsl"

const int kReachShift = 21;
const int kUnitRatio = 0x3f8;
// A round stroke reaches no farther than its radius.
const bool kStoresReach = TUBES || RIBBONS || VERTEX_TEXELS > 4;

uint reachBits(Vertex v) {
    int ratio = floatBitsToInt(0.9999 * reachOf(v) / drawnRadius(v));
    return uint(clamp((ratio >> 20) + 1 - kUnitRatio, 0, 127)) << kReachShift;
}

// With the fringe that anti-aliasing adds.
float storedReach(uint format, float radius) {
    float ratio =
        kStoresReach
            ? intBitsToFloat((kUnitRatio + int(bitfieldExtract(format, kReachShift, 7))) << 20)
            : 1.0;
    float fringe = RIBBONS && has(format, kOriented) ? 0.75 : MERGED || kStoresReach ? 0.5 : 0.02;
    precise float reach = max(radius, kMinRadius) * ratio + fringe;
    return reach;
}
