// The vertices that the compute passes or the CPU have evaluated.
#include "vertex.glsl"

layout(binding = 13) uniform usamplerBuffer vertexWords;

PackedVertex fetchVertex(int vertex) {
    int at = vertex * int(kVertexWords);
    return PackedVertex(texelFetch(vertexWords, at), texelFetch(vertexWords, at + 1),
                        RICH ? texelFetch(vertexWords, at + 2) : uvec4(0u),
                        RICH ? texelFetch(vertexWords, at + 3) : uvec4(0u),
                        RICH ? texelFetch(vertexWords, at + 4) : uvec4(0u));
}
