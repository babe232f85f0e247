// The images that tiles are blended into. See CurveImage.
#include "layout.glsl"

// Opacity is not multiplied in, so that eight bits keep the colour of a faint pixel.
layout(r32ui, binding = 0) uniform uimage2D colorImage;
layout(r32f, binding = 1) writeonly uniform image2D surfaceImage;

// `color` and `depth` have the opacity multiplied in.
void storePixel(ivec2 texel, vec3 color, float depth, float opacity) {
    float scale = 1.0 / max(opacity, 1e-6);
    imageStore(colorImage, texel, uvec4(packColor(vec4(color * scale, opacity))));
    if (OCCLUDED) {
        imageStore(surfaceImage, texel, vec4(depth * scale));
    }
}
