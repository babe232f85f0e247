// One key light over the viewer's left shoulder, a soft fill from the front and above, and a rim
// light that parts the shaded side from what lies behind it. Colours are squared on the way in and
// rooted on the way out, which is close enough to sRGB for shading.
#include "layout.glsl"

const vec3 kToLight = normalize(vec3(-0.45, 0.65, -0.6));
const vec3 kToRim = normalize(vec3(0.9, -0.2, 0.3));

vec3 towardsEye(vec2 pixel) {
    return frame.perspective ? -normalize(unproject(pixel, 1.0)) : vec3(0.0, 0.0, -1.0);
}

// A highlight narrower than a pixel would sparkle, so a thin tube is lit as a strand.
float roundnessOf(float radius) {
    return smoothstep(0.6, 2.0, radius);
}

// Cheaper than pow(), which takes a logarithm and an exponential.
float eighthPower(float x) {
    x *= x;
    x *= x;
    return x * x;
}

// The light that a surface scatters (x) and mirrors (y).
vec2 surfaceLight(vec3 normal, vec3 toEye) {
    float key = max((dot(normal, kToLight) + 0.3) / 1.3, 0.0);
    float facing = clamp(dot(normal, toEye), 0.0, 1.0);
    float fill = 0.11 + 0.04 * normal.y + 0.22 * facing * facing;
    float rim = 0.45 * (1.0 - facing) * (1.0 - facing) * max(dot(normal, kToRim), 0.0);
    float highlight = max(dot(normal, normalize(kToLight + toEye)), 0.0);
    float broad = eighthPower(highlight);
    return vec2(fill + 0.78 * key * key + rim, broad * (0.3 * eighthPower(broad) + 0.03));
}

// The same averaged round a fibre too thin to show its section (Kajiya and Kay, 1989). A broad
// sheen keeps the fibre's colour, as light that has passed through it does; a narrow one is white.
vec2 strandLight(vec3 tangent, vec3 toEye) {
    float toLight = dot(tangent, kToLight);
    float toHalf = dot(tangent, normalize(kToLight + toEye));
    float highlight = max(1.0 - toHalf * toHalf, 0.0);
    float squaredSine = max(1.0 - toLight * toLight, 0.0);
    float sheen = eighthPower(highlight * highlight);
    return vec2(0.16 + 0.45 * squaredSine + 0.55 * sheen,
                0.13 * eighthPower(sheen) * sheen * sheen);
}

vec3 lit(vec3 color, vec2 light) {
    return sqrt(min(color * color * light.x + light.y, 1.0));
}

// `roundness` runs from 0, for a strand, to 1, for a surface with the given normal.
vec3 shade(vec3 color, vec3 tangent, vec3 normal, float roundness, vec3 toEye) {
    vec2 light = strandLight(tangent, toEye);
    return lit(color,
               TUBES || RIBBONS ? mix(light, surfaceLight(normal, toEye), roundness) : light);
}
