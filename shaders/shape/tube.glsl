// A tube. Each piece is a sphere swept along its chord, and each fragment casts a ray at it, so the
// silhouette and the depth are those of a round solid at any size, and no frame can twist.
#include "hit.glsl"

// A piece in the frame of a ray, which runs along z through the origin, scaled to about pixels.
struct SweptSphere {
    vec3 centre;
    vec3 travel;
    float radius;
    float growth;
};

// Where the ray enters the sphere at t, or a huge number if it misses.
float entryAt(SweptSphere s, float t) {
    vec3 centre = s.centre + t * s.travel;
    float radius = s.radius + t * s.growth;
    float squared = radius * radius - dot(centre.xy, centre.xy);
    return squared >= 0.0 ? centre.z - sqrt(squared) : 1e30;
}

// The sphere that the ray enters first. Under entryAt's root stands a quadratic, which about its
// vertex is g + A (t - m)^2. The entry is convex in t, and its derivative vanishes where
// (t - m)^2 = dz^2 g / (A (A - dz^2)).
float firstSphere(SweptSphere s, float nearest) {
    float a = s.growth * s.growth - dot(s.travel.xy, s.travel.xy);
    a = abs(a) < 1e-6 ? -1e-6 : a;
    float m = (dot(s.centre.xy, s.travel.xy) - s.radius * s.growth) / a;
    vec2 centre = s.centre.xy + m * s.travel.xy;
    float radius = s.radius + m * s.growth;
    float ratio = (radius * radius - dot(centre, centre)) / (a * (a - s.travel.z * s.travel.z));
    float t = clamp(m + sign(a) * s.travel.z * sqrt(max(ratio, 0.0)), 0.0, 1.0);

    // The formula loses its digits when the piece is seen end on. Any sphere that the ray does
    // enter is then a fair stand-in.
    float nearEnd = step(s.travel.z, 0.0);
    t = entryAt(s, nearEnd) < entryAt(s, t) ? nearEnd : t;
    return entryAt(s, nearest) <= entryAt(s, t) ? nearest : t;
}

// Turns a piece's normal to the one that the smooth tube has, so that no facets show. `travel` is
// the piece's chord, in radii.
vec3 smoothed(vec3 normal, Vertex a, Vertex b, float t, vec3 travel) {
    bool onCap = (t == 0.0 && a.format >> kEndShift != kSmoothEnd) ||
                 (t == 1.0 && b.format >> kEndShift != kSmoothEnd);
    // The point's place between the normal planes at the two ends. Unlike t, neighbours agree on
    // it.
    float pastStart = dot(normal + t * travel, a.tangent) - a.normal.x;
    float gap = pastStart - (dot(normal - (1.0 - t) * travel, b.tangent) - b.normal.x);
    float share = gap > 0.1 * length(travel) ? clamp(pastStart / gap, -1.0, 2.0) : t;
    vec3 tangent = unit(mix(a.tangent, b.tangent, share));
    vec3 profile = unit(mix(a.normal, b.normal, share));
    float lean = dot(normal, tangent);
    // A large disagreement is a real feature, such as the tip of a cusp.
    float trust = onCap ? 0.0 : 1.0 - smoothstep(0.35, 0.7, abs(lean - profile.x));
    return unit(
        mix(normal, profile.x * tangent + profile.y * unit(normal - lean * tangent), trust));
}

// Whether a point of an end sphere lies where the curve goes on, inside the next piece. That piece
// has the same sphere, so it meets the ray no later.
bool withinNeighbour(vec3 normal, Vertex a, Vertex b, float t) {
    const float kOverlap = 0.03;
    uint end = b.format >> kEndShift;
    bool pastEnd = dot(normal, b.tangent) > b.normal.x + kOverlap;
    bool pastCorner = !has(b.format, kWidths) && dot(normal, b.nextTangent) > 3.0 * kOverlap;
    return t == 0.0 ? a.format >> kEndShift == kSmoothEnd && a.tangent != vec3(0.0) &&
                          dot(normal, a.tangent) < a.normal.x - kOverlap
                    : t == 1.0 && b.tangent != vec3(0.0) &&
                          (end == kSmoothEnd ? pastEnd : end == kCornerEnd && pastCorner);
}

Hit hitTube(Vertex a, Vertex b, vec2 pixel) {
    vec3 eye = frame.perspective ? vec3(0.0) : unproject(pixel, 0.0);
    vec3 ray = frame.perspective ? normalize(unproject(pixel, 1.0)) : vec3(0.0, 0.0, 1.0);
    vec3 right = normalize(vec3(ray.z, 0.0, -ray.x));
    mat3 axes = mat3(right, cross(ray, right), ray);

    float scale = pixelsPerUnit(min(a.depth, b.depth));
    vec3 start = unproject(a.pixel, a.depth);
    vec3 centre = (start - eye) * axes * scale;
    vec2 pixelSize = scale / vec2(pixelsPerUnit(a.depth), pixelsPerUnit(b.depth));
    vec2 radii = vec2(drawnRadius(a), drawnRadius(b)) * pixelSize;
    SweptSphere s =
        SweptSphere(vec3(centre.xy, 0.0), (unproject(b.pixel, b.depth) - start) * axes * scale,
                    radii.x, radii.y - radii.x);

    float nearest = nearestDisc(s.travel.xy, -s.centre.xy, s.growth);
    float outside = length(s.centre.xy + nearest * s.travel.xy) - (s.radius + nearest * s.growth);
    float t = firstSphere(s, nearest);
    vec3 sphere = s.centre + t * s.travel;
    float entry = min(entryAt(s, t), sphere.z);  // a ray in the fringe grazes the silhouette
    float depth = (centre.z + entry) * ray.z / scale;
    vec3 normal = unit(axes * (vec3(0.0, 0.0, entry) - sphere));
    float sharpness = edgeSharpness(mix(a.radius, b.radius, nearest));
    float coverage = coverageAt(sharpness * outside / mix(pixelSize.x, pixelSize.y, nearest));
    // A neighbour stands in only for as much of the pixel as the shared sphere covers.
    float sphereCoverage = coverageAt(sharpness * (length(sphere.xy) - (s.radius + t * s.growth)) /
                                      mix(pixelSize.x, pixelSize.y, t));
    // The near plane clips centre lines only. From inside, a tube is not seen.
    if ((frame.perspective && depth <= 0.0) ||
        (sphereCoverage > coverage - 0.002 && withinNeighbour(normal, a, b, t))) {
        return kMiss;
    }
    return Hit(coverage, t, depth,
               smoothed(normal, a, b, t, axes * s.travel / (s.radius + t * s.growth)));
}
