#version 450 core
// As show.frag, but in the tiles' own image, which holds the background wherever no tile has
// reached. One invocation takes four pixels by four, which lie in one tile and between the same
// cells.
#include "occlusion.glsl"

layout(local_size_x = 64) in;
layout(r32ui, binding = 0) uniform uimage2D colorImage;
layout(r32f, binding = 1) readonly uniform image2D surfaceImage;
layout(location = 1) uniform uint sentBackground;
vec3 background = unpackColor(sentBackground).rgb;

void shade(ivec2 texel, mat4 around, vec2 within) {
    vec4 color = unpackColor(imageLoad(colorImage, texel).x);
    float light = ambientLight(around, within, imageLoad(surfaceImage, texel).r);
    uint word = packColor(vec4(background + (color.rgb * light - background) * color.a, 1.0));
    imageStore(colorImage, texel, uvec4(max(word, 1u)));  // see storePixel
}

void main() {
    ivec2 corner = 4 * ivec2(gl_GlobalInvocationID.xy);
    if (corner.x >= int(frame.tileSize.x) || imageLoad(surfaceImage, corner).r == kUntouched) {
        return;
    }
    mat4 around = cellsAround(placeOf(corner));
    vec2 within = fract(placeOf(corner));
    float pace = 1.0 / float(grid.z);
    // A loop that the compiler cannot unroll, so that a SIMD group with nothing to do leaves it
    // early.
    int y = corner.y;
    do {
        for (int x = 0; x < 4; ++x) {
            shade(ivec2(corner.x + x, y), around, within + vec2(float(x) * pace, 0.0));
        }
        within.y += pace;
    } while (++y % 4 != 0);
}
