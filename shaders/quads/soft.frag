#version 450 core
// The second pass with depth: edges, thin strands and translucent curves in front of the solids.
// They blend in the scene's order, so the picture is true only where they do not overlap.
#include "ordered.glsl"

#include "depth.glsl"
#include "merge.glsl"
#include "this_fragment.glsl"

layout(binding = 0) uniform sampler2D solidDepth;

layout(location = 0) out vec4 color;
layout(location = 1) out float surface;

// The passes are compiled apart and may round apart, so their shares of the fragments overlap.
const float kSurelyOpaque = 1.0 - 0.25 * kInvisible;

void main() {
    Fragment fragment = thisFragment();
    // The test is by hand, since a hidden fragment must not reach mergedOpacity().
    float solid = texelFetch(solidDepth, ivec2(gl_FragCoord.xy), 0).r;
    if (!(fragment.color.a >= kInvisible && fragment.color.a < kSurelyOpaque) ||
        storedDepth(fragment.depth) > solid * (1.0 + 4e-7)) {
        discard;
    }
    BEGIN_IN_ORDER;
    color = vec4(fragment.color.rgb, 1.0) * mergedOpacity(fragment.color.a, startStyle.y);
    END_IN_ORDER;
    surface = screenDepth(fragment.depth);
}
