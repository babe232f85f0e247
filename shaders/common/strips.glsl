// What evaluators hand to rasterisers: vertices, and strips that say which of them make pieces.
//
// Working buffers are read as textures, which llvmpipe does over ten times as fast as storage
// blocks. But OpenGL promises only 65,536 texels, so under SHORT_TEXTURES the blocks serve.
#include "stored_vertices.glsl"

layout(std430, binding = 0) buffer VertexBlock { uvec4 vertexWords[]; };
layout(std430, binding = 1) buffer StripBlock { uvec2 stripWords[]; };
layout(binding = 13) uniform usamplerBuffer vertexTexels;
layout(binding = 14) uniform usamplerBuffer stripTexels;
// An image may be far longer than a storage block.
layout(rgba32ui, binding = 2) writeonly uniform uimageBuffer vertexImage;

struct Strip {
    uint firstTexel;
    uint pieces;
};

uvec4 vertexTexel(uint texel) {
    return SHORT_TEXTURES ? vertexWords[texel] : texelFetch(vertexTexels, int(texel));
}

Strip fetchStrip(uint index) {
    uvec2 words = SHORT_TEXTURES ? stripWords[index] : texelFetch(stripTexels, int(index)).xy;
    return Strip(words.x, words.y);
}

void storeTexel(uint texel, uvec4 words) {
    if (SHORT_TEXTURES) {
        vertexWords[texel] = words;
    } else {
        imageStore(vertexImage, int(texel), words);
    }
}

void storeStrip(uint index, Strip strip) {
    stripWords[index] = uvec2(strip.firstTexel, strip.pieces);
}
