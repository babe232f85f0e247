#version 450 core
// The second pass with depth: edges, thin strands and translucent curves in front of the solids.
// Each goes to one of three layers by its distance behind the pixel's nearest fragment, which sorts
// the few that matter most without a list.
#include "ordered.glsl"

#include "depth.glsl"
#include "fragment.glsl"
#include "merge.glsl"

layout(binding = 0) uniform sampler2D solidDepth;
layout(binding = 1) uniform usampler2D frontDepth;
layout(binding = 2) uniform usampler2D solidCurve;

layout(location = 0) out vec4 layers[3];

// The passes are compiled apart and may round apart, so their shares of the fragments overlap.
const float kSurelyOpaque = 1.0 - 0.25 * kInvisible;

void main() {
    Fragment fragment = thisFragment();
    if (!(fragment.color.a >= kInvisible && fragment.color.a < kSurelyOpaque)) {
        discard;
    }
    // The test is by hand, since a hidden fragment must not reach mergedOpacity().
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = storedDepth(fragment.depth);
    float solid = texelFetch(solidDepth, pixel, 0).r;
    bool tied = solid < 1.0 && abs(depth - solid) <= 4e-7 * solid;
    if (tied ? fragment.curve < texelFetch(solidCurve, pixel, 0).r : depth > solid) {
        discard;
    }
    float behind = pixelsBehind(depth, uintBitsToFloat(texelFetch(frontDepth, pixel, 0).r));
    // A wide curve's own pieces overlap in depth by up to its radius.
    int layer = int(behind > 1.5) + int(behind > max(16.0, uintBitsToFloat(startPlace.w)));
    BEGIN_IN_ORDER;
    vec4 color =
        vec4(fragment.color.rgb, 1.0) * mergedOpacity(fragment.color.a, fragment.curve, layer == 2);
    END_IN_ORDER;
    layers[0] = layer == 0 ? color : vec4(0.0);
    layers[1] = layer == 1 ? color : vec4(0.0);
    layers[2] = layer == 2 ? color : vec4(0.0);
}
