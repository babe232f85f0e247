#version 450 core
// The only pass where depth decides nothing: curves paint over one another in order.
#include "ordered.glsl"

#include "this_fragment.glsl"
#include "merge.glsl"

layout(location = 0) out vec4 color;

void main() {
    Fragment fragment = thisFragment();
    if (!(fragment.color.a >= kInvisible)) {
        discard;
    }
    BEGIN_IN_ORDER;
    color = vec4(fragment.color.rgb, 1.0) * mergedOpacity(fragment.color.a, startStyle.y);
    END_IN_ORDER;
}
