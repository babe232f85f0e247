#version 450 core
#include "depth.glsl"

flat in uvec4 startLook;
in float screenDepth;

layout(location = 0) out vec4 color;

void main() {
    color = unpackUnorm4x8(startLook.x);
    if (DEEP) {
        gl_FragDepth = storedDepth(frame.perspective ? 1.0 / screenDepth : screenDepth);
    }
}
