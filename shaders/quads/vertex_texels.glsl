// A vertex shader may have no storage blocks, so a draw of quads is kept to one buffer texture.
#include "stored_vertices.glsl"

layout(binding = 13) uniform usamplerBuffer vertexTexels;

uvec4 vertexTexel(uint texel) {
    return texelFetch(vertexTexels, int(texel));
}
