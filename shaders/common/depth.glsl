// The forms that depth takes.
#include "layout.glsl"

const int kOneBits = 0x3f800000;
const int kReferenceBits = 0x20000000;

// For the depth buffer: a float from 0 to 1 whose bits count evenly through the octaves of the
// distance from a reference depth, on either side. So a distant curve takes no precision from near
// ones.
float storedDepth(float depth) {
    float pixels = (depth - frame.depthReference) * pixelsPerUnit(frame.depthReference);
    int steps = floatBitsToInt(min(abs(pixels) + 1.0, 1e18)) - kOneBits;
    return intBitsToFloat(kReferenceBits + (pixels < 0.0 ? -steps : steps));
}

// In the image of surfaces: a pixel too faint to cast a shade, and one that no tile has reached.
const float kNoSurface = 1e30;
const float kUntouched = 2e30;
const float kFaint = 0.05;

// For sorting and blending: the form that is linear on screen, and still grows with the depth.
float screenDepth(float depth) {
    return frame.perspective ? -1.0 / max(depth, 1e-30) : depth - frame.depthReference;
}

float viewDepthOf(float screen) {
    return frame.perspective ? -1.0 / screen : screen + frame.depthReference;
}

// The change in a screen depth that is as long as a pixel is wide there.
float depthOfPixel(float screen) {
    return (frame.perspective ? -screen : 1.0) * (1.0 / frame.meanFocal);
}

// How far rounding may have moved a screen depth.
float roundingOf(float screen) {
    return 1e-6 * abs(screen) + (frame.perspective ? 0.0 : 1e-4);
}
