#version 450 core
// A quad around each of the preview's marks: a line with round ends or, with no length, a dot.

// Each of a mark's six vertices carries all of it, since OpenGL need not offer a vertex shader any
// storage buffer.
layout(location = 0) in vec4 ends;  // in pixels from the viewport's lower left corner
layout(location = 1) in float radius;
layout(location = 2) in vec4 paint;

layout(location = 0) uniform vec2 viewportSize;

out vec2 offset;      // from the middle of the mark: along it, and across
flat out vec2 shape;  // half its length, and its radius
flat out vec4 color;

void main() {
    const vec2 kCorners[6] =
        vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));
    float span = distance(ends.xy, ends.zw);
    vec2 along = span > 1e-3 ? (ends.zw - ends.xy) / span : vec2(1.0, 0.0);
    shape = vec2(0.5 * span, radius);
    color = paint;
    offset = kCorners[gl_VertexID % 6] * (vec2(shape.x, 0.0) + shape.y + 0.5);
    vec2 pixel = 0.5 * (ends.xy + ends.zw) + mat2(along, -along.y, along.x) * offset;
    gl_Position = vec4(2.0 * pixel / viewportSize - 1.0, 0.0, 1.0);
}
