// A plain cubic is small enough to hand from the vertex shader to the evaluation shader, which then
// need not load it again for every vertex.
#include "segment.glsl"

const bool kHandsOver = MAX_DEGREE == 3 && !RICH && !LOD && !POLYLINES;

mat4 handedPoints() {
    return segment.points.cubic;
}

vec4 handedPlace() {
    return vec4(segment.origin, segment.chunk.radius);
}

uvec4 handedStyle() {
    return uvec4(segment.chunk.color, segment.chunk.curve, segment.chunk.format,
                 segment.record.bits);
}

void takeOver(mat4 points, vec4 place, uvec4 style) {
    segment.points = Channel(points, 0u, mat3(1.0));
    segment.origin = place.xyz;
    segment.chunk =
        Chunk(vec3(0.0), 0u, vec3(0.0), 0u, 0u, style.z, style.y, 0u, style.x, place.w, 0.0, 0u);
    segment.record.bits = style.w;
}
