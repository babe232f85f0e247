#version 450 core
// As show.frag, but in the tiles' own image and over a background. One invocation a square.
#include "occlusion.glsl"

layout(local_size_x = 64) in;
layout(r32ui, binding = 0) uniform uimage2D colorImage;
layout(r32f, binding = 1) readonly uniform image2D surfaceImage;
layout(location = 1) uniform uint background;

void main() {
    ivec2 square = ivec2(gl_GlobalInvocationID.xy);
    uvec4 words = texelFetch(sharedLight, min(square, textureSize(sharedLight, 0) - 1), 0);
    vec3 behind = unpackColor(background).rgb;
    ivec2 place = ivec2(0);
    do {
        ivec2 texel = firstSquare() + square * grid.z + place;
        vec4 color = unpackColor(imageLoad(colorImage, texel).x);
        float light = ambientLight(words, (vec2(place) + 0.5) * (1.0 / float(grid.z)),
                                   imageLoad(surfaceImage, texel).r);
        color.rgb = color.a > 0.0 ? mix(behind, color.rgb * light, color.a) : behind;
        imageStore(colorImage, texel, uvec4(packColor(vec4(color.rgb, 1.0))));
        place = place.x + 1 < grid.z ? place + ivec2(1, 0) : ivec2(0, place.y + 1);
    } while (place.y < grid.z);
}
