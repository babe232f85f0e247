// A plain cubic is small enough to hand from the vertex shader to the evaluation shader, which then
// need not load it again for every vertex.
#include "segment.glsl"

const bool kHandsOver = MAX_DEGREE == 3 && !RICH && !COARSE;

mat4 handedPoints() {
    return mat4(segment.points[0], segment.points[1], segment.points[2], segment.points[3]);
}

vec4 handedPlace() {
    return vec4(segment.origin, segment.chunk.radius);
}

uvec4 handedLook() {
    return uvec4(segment.chunk.color, segment.chunk.curve, segment.chunk.format,
                 segment.record.bits);
}

void takeOver(mat4 points, vec4 place, uvec4 look) {
    for (int i = 0; i < 4; ++i) {
        segment.points[i] = points[i];
    }
    segment.origin = place.xyz;
    segment.chunk =
        Chunk(vec3(0.0), 0u, vec3(0.0), 0u, 0u, look.z, look.y, 0u, look.x, place.w, 0.0, 0u);
    segment.record.bits = look.w;
}
