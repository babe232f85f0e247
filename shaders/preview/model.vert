#version 450 core
// A follower's model, placed by matrices that were worked out in double.

layout(location = 0) uniform mat4 toClip;
layout(location = 1) uniform mat3 toView;  // a rotation
layout(location = 2) uniform vec3 bodyColor;

layout(location = 0) in vec3 position;
layout(location = 1) in vec4 paint;  // covers the body's colour as far as its alpha says

out vec3 turned;
flat out vec3 color;

void main() {
    gl_Position = toClip * vec4(position, 1.0);
    turned = toView * position;
    color = mix(bodyColor, paint.rgb, paint.a);
}
