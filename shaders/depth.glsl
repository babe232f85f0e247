// Depth as the depth buffer and the images hold it: linear, from 0 to 1 over what is in view.
#include "layout.glsl"

float storedDepth(float depth) {
    return clamp((depth - frame.depthRange.x) / frame.depthRange.y, 0.0, 0.9999999);
}

// How far `stored` lies behind `reference`, in pixels at that depth.
float pixelsBehind(float stored, float reference) {
    float depth = frame.depthRange.x + stored * frame.depthRange.y;
    return (stored - reference) * frame.depthRange.y * pixelsPerUnit(depth);
}
