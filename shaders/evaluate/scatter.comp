#version 450 core
// Stores the vertices that a tessellator or the CPU has evaluated. See VertexStream.
#include "store_vertex.glsl"

layout(local_size_x = GROUP_SIZE) in;

layout(binding = 15) uniform usamplerBuffer stream;

uvec4 streamed(uint at, int texel) {
    return texel <= VERTEX_TEXELS ? texelFetch(stream, int(at) + texel) : uvec4(0u);
}

void main() {
    uint count = texelFetch(stream, 0).x;
    uint i = gl_GlobalInvocationID.x;
    if (i >= count) {
        return;
    }
    do {
        uint at = 1u + i * uint(VERTEX_TEXELS + 1);
        uvec4 label = streamed(at, 0);
        Vertex v = unpackVertex(PackedVertex(streamed(at, 1), streamed(at, 2), streamed(at, 3),
                                             streamed(at, 4), streamed(at, 5)));
        if (v.curve != kNoCurve) {
            storeVertex(label.x, v, false);
        }
        if (label.z > 0u) {
            storeStrip(label.y, Strip(label.x, label.z));
        }
        i += gl_NumWorkGroups.x * gl_WorkGroupSize.x;
    } while (i < count);
}
