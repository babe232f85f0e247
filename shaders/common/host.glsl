// Clips and tests a fragment as the caller's own pipeline would. See host_target.h.
#include "layout.glsl"

layout(binding = 16) uniform sampler2D hostDepth;
// The bits of the nearest depth so far, turned so that greater is nearer. 0 is none.
layout(r32ui, binding = 3) restrict uniform uimage2D nearestDepth;

// How far through the clip volume a point lies, from 0 to 1, and how far off that may be. Rounding
// must not drop a curve that lies on a clip plane, or on one of the host's surfaces.
float clipShare(ivec2 texel, float depth, out float rounding) {
    vec2 pixel = vec2(texel) + 0.5 + frame.tileOrigin;
    vec4 terms = frame.hostPlane * vec4(pixel, frame.perspective ? 1.0 / depth : depth, 1.0);
    rounding = dot(abs(terms), vec4(4e-6, 4e-6, 4e-6, 1.2e-7));
    return terms.x + terms.y + terms.z + terms.w;
}

// Whether a fragment shows. If it does, and is half opaque, the host will get its depth. It is
// clipped by its centre line, or a shallow clip volume would hollow a tube out.
bool showsInHost(ivec2 texel, float centreDepth, float depth, float opacity) {
    if (!HOSTED) {
        return true;
    }
    float rounding;
    float share = clipShare(texel, centreDepth, rounding);
    if (!(opacity > 0.0 && share >= -rounding && share <= 1.0 + rounding)) {
        return false;
    }
    share = clipShare(texel, depth, rounding);
    float own = mix(frame.hostRange.x, frame.hostRange.y, clamp(share, 0.0, 1.0));
    if (frame.hostTests) {
        float theirs = texelFetch(hostDepth, min(texel, ivec2(frame.tileSize) - 1), 0).r;
        if ((frame.hostGreaterWins ? theirs - own : own - theirs) > frame.hostStep + rounding) {
            return false;
        }
    }
    if (frame.hostWrites && opacity >= 0.5) {
        uint bits = floatBitsToUint(abs(own));
        imageAtomicMax(nearestDepth, texel, frame.hostGreaterWins ? bits : ~bits);
    }
    return true;
}
