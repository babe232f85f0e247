// A piece of any shape, whole or in dashes.
#include "ribbon.glsl"
#include "stroke.glsl"
#include "tube.glsl"

// Four dashes a pattern, as (start, end) in periods. Unused ones start past 1.
layout(binding = 7) uniform samplerBuffer dashTexels;

Hit hitShape(Vertex a, Vertex b, vec2 pixel) {
    if (TUBES && has(a.format, kTube)) {
        return hitTube(a, b, pixel);
    }
    if (RIBBONS && has(a.format, kOriented)) {
        return hitRibbon(a, b, pixel);
    }
    return hitStroke(a, b, pixel);
}

Vertex capAt(Vertex a, Vertex b, float along) {
    Vertex v = between(a, b, along);
    v.format = bitfieldInsert(v.format, kCapEnd, kEndShift, 2);
    return v;
}

// The part of the piece that lies in one dash, drawn as a piece of its own with caps.
Hit hitDash(Vertex a, Vertex b, vec2 dash, vec2 pixel) {
    // A dash that ends on a vertex, give or take rounding, is capped by the piece that it lies in
    // and left alone by the other. A dot there lies in neither, so both draw it.
    float rounding = 3e-7 * max(b.dash, 1.0);
    float inset = dash.y - dash.x > 4.0 * rounding ? rounding : -rounding;
    if (dash.y < a.dash + inset || dash.x > b.dash - inset) {
        return kMiss;
    }
    vec2 range = clamp((dash - a.dash) / max(b.dash - a.dash, 1e-20), 0.0, 1.0);
    bvec2 capped = bvec2(dash.x >= a.dash - 3.0 * rounding, dash.y <= b.dash + 3.0 * rounding);
    range = mix(vec2(0.0, 1.0), range, capped);
    Vertex start = capAt(a, b, range.x);
    Vertex end = capAt(a, b, range.y);
    Hit hit = hitShape(capped.x ? start : a, capped.y ? end : b, pixel);
    hit.along = mix(range.x, range.y, hit.along);
    return hit;
}

// Tries the dashes on both sides of the pixel's foot. Dashes too fine to see blend into a line.
Hit hitDashes(Vertex a, Vertex b, vec2 pixel) {
    Hit whole = hitShape(a, b, pixel);
    float at =
        mix(a.dash, b.dash, spatialFraction(a, b, footOn(b.pixel - a.pixel, pixel - a.pixel)));
    float lap = floor(at);
    vec4 early = texelFetch(dashTexels, 2 * int(a.extra));
    vec4 late = texelFetch(dashTexels, 2 * int(a.extra) + 1);
    vec2 dashes[4] = vec2[](early.xy, early.zw, late.xy, late.zw);
    vec2 behind = dashes[0];
    vec2 ahead = dashes[0] + 1.0;
    float ink = 0.0;
    float count = 0.0;
    for (int i = 0; i < 4; ++i) {
        vec2 dash = dashes[i];
        behind = dash.x <= at - lap ? dash : behind;
        ahead = dash.x > at - lap && dash.x < ahead.x ? dash : ahead;
        ink += dash.y - dash.x;
        count += step(dash.x, 1.0);
    }
    Hit first = hitDash(a, b, behind + lap, pixel);
    Hit second = hitDash(a, b, ahead + lap, pixel);
    Hit hit = second.coverage > first.coverage ? second : first;

    float travel = distance(unproject(a.pixel, a.depth), unproject(b.pixel, b.depth));
    float period = travel * pixelsPerUnit(max(a.depth, b.depth)) / max(b.dash - a.dash, 1e-20);
    if (travel > 0.0 && period < 3.0) {
        float caps = has(a.format, kButtCap) ? 0.0 : count * 2.0 * a.radius / period;
        whole.coverage =
            mix(whole.coverage * min(ink + caps, 1.0), hit.coverage, smoothstep(1.5, 3.0, period));
        return whole;
    }
    return hit;
}
