#version 450 core
// Covers the pixels within a mark's radius of its centre line.

layout(location = 1) uniform bool antialias;

in vec2 offset;
flat in vec2 shape;
flat in vec4 color;

layout(location = 0) out vec4 fragmentColor;

void main() {
    float inside = shape.y - length(vec2(max(abs(offset.x) - shape.x, 0.0), offset.y));
    float covered = antialias ? clamp(inside + 0.5, 0.0, 1.0) : step(0.0, inside);
    fragmentColor = vec4(color.rgb, 1.0) * (color.a * covered);
}
