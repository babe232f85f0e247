#version 450 core
// Lights each facet from over the viewer's left shoulder. The normal comes from the slope on the
// screen, so a mesh needs none of its own and its winding does not matter.

in vec3 turned;
flat in vec3 color;

layout(location = 0) out vec4 fragmentColor;

void main() {
    const vec3 kToLight = normalize(vec3(-0.4, 0.65, -0.65));
    vec3 normal = cross(normalize(dFdy(turned)), normalize(dFdx(turned)));
    normal = dot(normal, normal) > 1e-12 ? normalize(normal) : vec3(0.0, 0.0, -1.0);
    float light = 0.4 + 0.15 * abs(normal.z) + 0.55 * max(dot(normal, kToLight), 0.0);
    fragmentColor = vec4(min(color * light, 1.0), 1.0);
}
