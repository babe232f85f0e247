#version 450 core
// Stacks the soft layers on the solid one, and darkens what lies deep among other curves.
#include "depth.glsl"

layout(binding = 0) uniform sampler2D solidDepth;
layout(binding = 1) uniform usampler2D frontDepth;
layout(binding = 3) uniform sampler2D solidColor;
layout(binding = 4) uniform sampler2D layers[3];

layout(location = 0) out vec4 color;

// Each tap prints a faint copy of every edge. With fewer, the copies show as bands.
const int kTapPairs = 32;

float frontAt(ivec2 pixel) {
    pixel = clamp(pixel, ivec2(0), ivec2(frame.tileSize) - 1);
    return uintBitsToFloat(texelFetch(frontDepth, pixel, 0).r);
}

// The sine of the angle at which a neighbour rises above each of two depths.
vec2 elevation(vec2 depths, float neighbour, float reach) {
    vec2 rise = vec2(pixelsBehind(depths.x, neighbour), pixelsBehind(depths.y, neighbour));
    // What lies behind can cancel only a moderate slope, or the background would cancel everything.
    return neighbour >= 1.0 ? vec2(0.0)
                            : max(rise * inversesqrt(rise * rise + reach * reach), -0.5);
}

// The share of the ambient light that reaches each of two depths at a pixel. Taps lie on a spiral
// in opposite pairs, so that a plain slope does not shade itself.
vec2 ambientLight(ivec2 pixel, vec2 depths) {
    vec2 blocked = vec2(0.0);
    int pairs = frame.occlusionRadius > 0.0 && depths.x < 1.0 ? kTapPairs : 0;
    vec2 direction = vec2(1.0, 0.0);
    const mat2 kGoldenTurn = mat2(-0.7373688, 0.6754903, -0.6754903, -0.7373688);
    for (int i = 0; i < pairs; ++i) {
        float reach = 1.0 + (frame.occlusionRadius - 1.0) * (float(i) + 0.5) / float(kTapPairs);
        ivec2 offset = ivec2(round(direction * reach));
        blocked += max(elevation(depths, frontAt(pixel + offset), reach) +
                           elevation(depths, frontAt(pixel - offset), reach), 0.0);
        direction = kGoldenTurn * direction;
    }
    // Falling fastest at first, so that one edge casts a clear shade and many never make black.
    return exp(-1.4 * blocked / float(2 * kTapPairs));
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 soft = vec4(0.0);
    for (int i = 0; i < (MERGED ? 3 : 0); ++i) {
        soft += (1.0 - soft.a) * texelFetch(layers[i], pixel, 0);
    }
    vec4 solid = texelFetch(solidColor, pixel, 0);
    vec2 depths = vec2(frontAt(pixel), texelFetch(solidDepth, pixel, 0).r);
    vec2 light = OCCLUDED ? ambientLight(pixel, depths) : vec2(1.0);
    color = soft * vec4(light.xxx, 1.0) + (1.0 - soft.a) * solid * vec4(light.yyy, 1.0);
}
