// The images that tiles are blended into. See CurveImage.
#include "bins.glsl"
#include "depth.glsl"

// Opacity is not multiplied in, so that eight bits keep the colour of a faint pixel.
layout(r32ui, binding = 0) uniform uimage2D colorImage;
layout(r32f, binding = 1) uniform image2D surfaceImage;

// `color` and `depth` have the opacity multiplied in. What is `whole` goes over the backdrop.
void storePixel(ivec2 texel, vec4 color, float depth, bool whole, bool isBacking) {
    if (OCCLUDED || isBacking) {
        imageStore(surfaceImage, texel,
                   vec4(mix(kNoSurface, depth * (1.0 / max(color.a, 1e-6)), color.a > kFaint)));
    }
    color += (1.0 - color.a) * (whole ? region.backdrop : vec4(0.0));
    // Without the choice at the end, llvmpipe would pack the colour one invocation at a time.
    uint word = packColor(vec4(color.rgb * (1.0 / max(color.a, 1e-6)), color.a));
    imageStore(colorImage, texel, uvec4(mix(0u, word, color.a >= kInvisible)));
}
