// A ribbon that follows normals. A piece is the quadrilateral between the rungs at its ends, which
// crosses itself where the ribbon turns over.
#include "hit.glsl"

float distanceToEdge(vec2 from, vec2 to, vec2 pixel) {
    return distance(pixel - from, footOn(to - from, pixel - from) * (to - from));
}

// Whether the edge crosses the ray that runs right from the pixel.
bool crosses(vec2 from, vec2 to, vec2 pixel) {
    return (from.y > pixel.y) != (to.y > pixel.y) &&
           (cross2(to - from, pixel - from) > 0.0) == (to.y > from.y);
}

// `ends` tells which rungs end the ribbon. The others meet a neighbour, and keep a hard inside.
float coverageBetween(Rung a, Rung b, bvec2 ends, vec2 pixel) {
    bool inside = crosses(a.left.xy, b.left.xy, pixel) ^^ crosses(b.left.xy, b.right.xy, pixel) ^^
                  crosses(b.right.xy, a.right.xy, pixel) ^^ crosses(a.right.xy, a.left.xy, pixel);
    vec2 toRungs = vec2(distanceToEdge(a.left.xy, a.right.xy, pixel),
                        distanceToEdge(b.left.xy, b.right.xy, pixel));
    vec2 toSides = vec2(distanceToEdge(a.left.xy, b.left.xy, pixel),
                        distanceToEdge(a.right.xy, b.right.xy, pixel));
    float toNear = min(toSides.x, toSides.y);
    float toFar = max(toSides.x, toSides.y);
    float toEnd = min(ends.x ? toRungs.x : 1e9, ends.y ? toRungs.y : 1e9);
    float toJoint = min(ends.x ? 1e9 : toRungs.x, ends.y ? 1e9 : toRungs.y);
    float across = min(coverageAt(-toNear) + coverageAt(-toFar) - 1.0, coverageAt(-toEnd));
    float outside = coverageAt(min(toNear, toEnd)) - coverageAt(toFar);
    if (toJoint < toNear - 0.01) {
        // A piece fades out past a shared rung. That closes the crack which rounding may leave
        // there, and softens the outline where the ribbon turns over and rungs are all it has.
        outside = across * coverageAt(2.0 * toJoint - (ANTIALIASED ? 0.5 : 0.04));
    }
    // Seen edge on, a ribbon keeps a faint line and does not vanish.
    float faint = 0.35 * coverageAt(toNear - 0.25) * clamp(2.0 - toFar, 0.0, 1.0);
    return max(inside ? across : outside, faint);
}

Hit hitRibbon(Vertex a, Vertex b, vec2 pixel) {
    Rung start = rungAt(a, a.tangent);
    Rung end = rungAt(b, b.tangent);
    float coverage =
        coverageBetween(start, end, bvec2(endKind(a) == kCapEnd, endKind(b) == kCapEnd), pixel);

    // Solve pixel = centre(t) + across * side(t), with the side refined once.
    vec2 chord = b.pixel - a.pixel;
    vec2 offset = pixel - a.pixel;
    float t = footOn(chord, offset);
    for (int pass = 0; pass < 2; ++pass) {
        vec2 side = mix(start.left.xy - start.right.xy, end.left.xy - end.right.xy, t);
        float area = cross2(chord, side);
        t = abs(area) > 1e-4 ? clamp(cross2(offset, side) / area, 0.0, 1.0) : t;
    }
    float along = spatialFraction(a, b, t);
    Rung rung =
        Rung(vec3(mix(start.left.xy, end.left.xy, t), mix(start.left.z, end.left.z, along)),
             vec3(mix(start.right.xy, end.right.xy, t), mix(start.right.z, end.right.z, along)));

    if (endKind(b) == kCornerEnd) {  // turning the rung about the corner bevels it
        float bevel = coverageBetween(end, rungAt(b, b.nextTangent), bvec2(false), pixel);
        coverage = max(coverage, bevel);
    }
    float across = footOn(rung.right.xy - rung.left.xy, pixel - rung.left.xy);
    float toRight = across * divisor(rung.left.z);
    toRight /= (1.0 - across) * divisor(rung.right.z) + toRight;

    vec3 tangent = unit(mix(a.tangent, b.tangent, along));
    vec3 normal = mix(a.normal, b.normal, along);
    return Hit(coverage, along, rung.left.z + (rung.right.z - rung.left.z) * toRight,
               unit(normal - dot(normal, tangent) * tangent));
}
