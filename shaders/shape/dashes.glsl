// Cuts a piece into the parts that bear on some pixels: its dashes, each a piece of its own with
// caps. Dashes too fine to see blend into a line, so the last part may be the whole piece, faded.
#include "vertex.glsl"

// Four dashes a pattern, as (start, end) in periods. Unused ones start past 1.
layout(binding = 7) uniform samplerBuffer dashTexels;

struct Parts {
    vec4 starts, ends;  // of the pattern
    vec2 next;          // the dash to take, in periods from the piece's own zero
    vec2 until;         // dashes are taken up to the first past x, if it starts before y
    float dashOpacity;  // 0 once there are no more dashes,
    float lineOpacity;  // and once the whole piece is taken
};

struct Part {
    Vertex a, b;
    vec2 range;  // of the whole piece, in space
    float opacity;
    bool isLine;  // its coverage adds to the greatest of the dashes'
};

// The last dash that starts no later than a phase, and the first that starts after it.
vec4 dashesAround(Parts parts, float phase) {
    float lap = floor(phase);
    vec2 behind = vec2(parts.starts.x, parts.ends.x) + lap;
    vec2 ahead = behind + 1.0;
    for (int i = 1; i < 4; ++i) {
        vec2 dash = vec2(parts.starts[i], parts.ends[i]) + lap;
        behind = dash.x <= phase ? dash : behind;
        ahead = dash.x > phase && dash.x < ahead.x ? dash : ahead;
    }
    return vec4(behind, ahead);
}

float phaseAt(Vertex a, Vertex b, float t) {
    return mix(a.dash, b.dash, spatialFraction(a, b, t));
}

// The pixels have their feet between the fractions `feet` of the chord on screen. No dash that lies
// outside the fractions `reached` can paint them.
Parts partsOf(Vertex a, Vertex b, vec2 feet, vec2 reached) {
    Parts parts = Parts(vec4(0.0), vec4(0.0), vec2(0.0), vec2(0.0), 0.0, 1.0);
    if (!DASHED || !has(a.format, kDashed)) {
        return parts;
    }
    vec4 early = texelFetch(dashTexels, 2 * int(a.extra));
    vec4 late = texelFetch(dashTexels, 2 * int(a.extra) + 1);
    parts.starts = vec4(early.xz, late.xz);
    parts.ends = vec4(early.yw, late.yw);
    float first = phaseAt(a, b, feet.x);
    vec4 around = dashesAround(parts, first);
    parts.next = reached.x > 0.0 && around.y < phaseAt(a, b, reached.x) ? around.zw : around.xy;
    parts.until = vec2(phaseAt(a, b, feet.y), reached.y < 1.0 ? phaseAt(a, b, reached.y) : 1e38);

    float travel = distance(unproject(a.pixel, a.depth), unproject(b.pixel, b.depth));
    float period = travel * pixelsPerUnit(max(a.depth, b.depth)) / max(b.dash - a.dash, 1e-20);
    // Seen end on, more periods may fall within a tile than could be taken one by one.
    period = parts.until.x - first > 8.0 ? 0.01 : travel > 0.0 ? period : 3.0;
    float count = dot(step(parts.starts, vec4(1.0)), vec4(1.0));
    float caps = has(a.format, kButtCap) ? 0.0 : count * 2.0 * a.radius / period;
    parts.dashOpacity = smoothstep(1.5, 3.0, period);
    parts.lineOpacity =
        (1.0 - parts.dashOpacity) * min(dot(parts.ends - parts.starts, vec4(1.0)) + caps, 1.0);
    return parts;
}

bool hasMore(Parts parts) {
    return DASHED && parts.dashOpacity + parts.lineOpacity > 0.0;
}

Vertex capAt(Vertex a, Vertex b, float along) {
    Vertex v = between(a, b, along);
    v.format = bitfieldInsert(v.format, kCapEnd, kEndShift, 2);
    return v;
}

Part takePart(inout Parts parts, Vertex a, Vertex b) {
    if (!DASHED || parts.dashOpacity == 0.0) {
        Part line = Part(a, b, vec2(0.0, 1.0), parts.lineOpacity, true);
        parts.lineOpacity = 0.0;
        return line;
    }
    // A dash that ends on a vertex, give or take rounding, is capped by the piece that it lies in
    // and left alone by the other. A dot there lies in neither, so both draw it.
    vec2 dash = parts.next;
    float rounding = 3e-7 * max(b.dash, 1.0);
    float inset = dash.y - dash.x > 4.0 * rounding ? rounding : -rounding;
    bool misses = dash.y < a.dash + inset || dash.x > b.dash - inset;
    vec2 range = clamp((dash - a.dash) / max(b.dash - a.dash, 1e-20), 0.0, 1.0);
    bvec2 capped = bvec2(dash.x >= a.dash - 3.0 * rounding, dash.y <= b.dash + 3.0 * rounding);
    range = mix(vec2(0.0, 1.0), range, capped);
    Part part = Part(capped.x ? capAt(a, b, range.x) : a, capped.y ? capAt(a, b, range.y) : b,
                     range, misses ? 0.0 : parts.dashOpacity, false);

    parts.next = dashesAround(parts, dash.x).zw;
    bool goesOn = dash.x <= parts.until.x && parts.next.x > dash.x &&
                  parts.next.x <= min(parts.until.y, b.dash + rounding);
    parts.dashOpacity = goesOn ? parts.dashOpacity : 0.0;
    return part;
}

// The coverage so far, with that of one more part.
float withPart(float coverage, Part part, float own) {
    return mix(max(coverage, own * part.opacity), coverage + own * part.opacity, part.isLine);
}
