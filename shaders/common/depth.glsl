// Depth as the depth buffer and the images hold it: a float from 0 to 1 whose bits count evenly
// through the octaves of the distance from a reference depth, on either side of it. So a distant
// curve takes no precision from the near ones.
#include "layout.glsl"

const int kOneBits = 0x3f800000;
const int kReferenceBits = 0x20000000;

float storedDepth(float depth) {
    float pixels = (depth - frame.depthReference) * pixelsPerUnit(frame.depthReference);
    int steps = floatBitsToInt(min(abs(pixels) + 1.0, 1e18)) - kOneBits;
    return intBitsToFloat(kReferenceBits + (pixels < 0.0 ? -steps : steps));
}

float pixelsPastReference(float stored) {
    int steps = floatBitsToInt(stored) - kReferenceBits;
    return float(sign(steps)) * (intBitsToFloat(abs(steps) + kOneBits) - 1.0);
}

// How far `stored` lies behind `other`, in pixels at its own depth.
float pixelsBehind(float stored, float other) {
    float past = pixelsPastReference(stored);
    float shrinking = frame.perspective ? max(1.0 + past / frame.meanFocal, 1e-6) : 1.0;
    return (past - pixelsPastReference(other)) / shrinking;
}
