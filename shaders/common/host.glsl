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

float hostDepthAt(ivec2 texel) {
    return HOSTED && frame.hostTests
               ? texelFetch(hostDepth, min(texel, ivec2(frame.tileSize) - 1), 0).r
               : 0.0;
}

// Whether a fragment shows where the host's depth is `theirs`. It is clipped by its centre line, or
// a shallow clip volume would hollow a tube out. If it shows and is half opaque, it raises
// `nearest`.
bool passesHost(ivec2 texel, float theirs, float centreDepth, float depth, float opacity,
                inout uint nearest) {
    float rounding;
    float share = clipShare(texel, centreDepth, rounding);
    bool shows = opacity > 0.0 && share >= -rounding && share <= 1.0 + rounding;
    share = clipShare(texel, depth, rounding);
    float own = mix(frame.hostRange.x, frame.hostRange.y, clamp(share, 0.0, 1.0));
    float behind = frame.hostGreaterWins ? theirs - own : own - theirs;
    shows = shows && !(frame.hostTests && behind > frame.hostStep + rounding);
    uint bits = floatBitsToUint(abs(own));
    nearest =
        shows && opacity >= 0.5 ? max(nearest, frame.hostGreaterWins ? bits : ~bits) : nearest;
    return shows;
}

void giveHostDepth(ivec2 texel, uint nearest) {
    if (HOSTED && frame.hostWrites && nearest != 0u) {
        imageAtomicMax(nearestDepth, texel, nearest);
    }
}

// All three steps, for one fragment.
bool showsInHost(ivec2 texel, float centreDepth, float depth, float opacity) {
    uint nearest = 0u;
    bool shows =
        !HOSTED || passesHost(texel, hostDepthAt(texel), centreDepth, depth, opacity, nearest);
    giveHostDepth(texel, nearest);
    return shows;
}
