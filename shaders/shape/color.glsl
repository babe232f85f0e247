// The colour of a curve between two vertices.
#include "hit.glsl"
#include "lighting.glsl"

// How much a curve thinner than it is drawn fades. It never quite vanishes.
float fadeOf(float radius) {
    return clamp(radius / kMinRadius, 0.03, 1.0);
}

vec3 mappedColor(float value, vec3 tangent) {
    if (frame.colorBy == kByDirection) {
        return tangent == vec3(0.0) ? vec3(0.577) : abs(frame.viewToWorld * tangent);
    }
    float position = clamp(value, 0.0, 1.0) * float(kPaletteSize - 1);
    int stop = min(int(position), kPaletteSize - 2);
    return mix(palette[stop].rgb, palette[stop + 1].rgb, position - float(stop));
}

// `along` and `normal` are as in a Hit.
vec4 colorAlong(Vertex a, Vertex b, float along, vec3 normal, vec2 pixel) {
    vec4 color = unpackColor(a.color);
    if (!RICH) {
        return color;
    }
    color = mix(color, unpackColor(b.color), along);
    vec3 tangent = unit(mix(a.tangent, b.tangent, along));
    if (MAPPED && has(a.format, kMapped)) {
        color.rgb = mappedColor(mix(a.value, b.value, along), tangent);
    }
    if (LIT && has(a.format, kLit)) {
        vec3 toEye = towardsEye(pixel);
        bool flip = has(a.format, kOriented) && dot(normal, toEye) < 0.0;
        float roundness = normal == vec3(0.0) ? 0.0 : roundnessOf(mix(a.radius, b.radius, along));
        color.rgb = shade(color.rgb, tangent, flip ? -normal : normal, roundness, toEye);
    }
    return color;
}
