// The vertices that an evaluator has stored. Each is known by its first texel.
#include "vertex.glsl"

// The includer defines where they are read from.
uvec4 vertexTexel(uint texel);

PackedVertex fetchVertex(uint at) {
    uvec4 style = vertexTexel(at + 1u);
    uint texels = texelsOf(style.z);
    const uvec4 kNone = uvec4(0u);
    return PackedVertex(vertexTexel(at), style,
                        VERTEX_TEXELS > 2 && texels > 2u ? vertexTexel(at + 2u) : kNone,
                        VERTEX_TEXELS > 3 && texels > 3u ? vertexTexel(at + 3u) : kNone,
                        VERTEX_TEXELS > 4 && texels > 4u ? vertexTexel(at + 4u) : kNone);
}
