// The forms that depth takes. Each counts from a reference depth, where it is finest.
#include "layout.glsl"

const int kOneBits = 0x3f800000;
const int kReferenceBits = 0x20000000;

// For the depth buffer: a float from 0 to 1 whose bits count evenly through the octaves of the
// distance from the reference, on either side. So a distant curve takes no precision from near ones.
float storedDepth(float depth) {
    float pixels = (depth - frame.depthReference) * pixelsPerUnit(frame.depthReference);
    int steps = floatBitsToInt(min(abs(pixels) + 1.0, 1e18)) - kOneBits;
    return intBitsToFloat(kReferenceBits + (pixels < 0.0 ? -steps : steps));
}

// In a unit that is as long as a pixel is wide at every depth: the integral of pixelsPerUnit.
float depthInPixels(float depth) {
    return frame.meanFocal * (frame.perspective ? log(max(depth / frame.depthReference, 1e-30))
                                                : depth - frame.depthReference);
}
