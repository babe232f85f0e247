// How many pieces the segment in hand needs in this view. steps.cpp is the twin, and derives the
// bounds.
#include "draw.glsl"
#include "segment.glsl"
#include "steps.glsl"

const float kMaxDetailPieces = 32.0;
const float kMaxRibbonPieces = 128.0;

// A projected control point is (wx, wy, w), with x and y in pixels.
vec2 pixelOf(vec3 h) {
    return h.xy * (1.0 / h.z);
}

float piecesFor(float bend, float tolerance) {
    return max(ceil(sqrt(bend / (8.0 * tolerance))), 1.0);
}

float sagBound(vec3 h[kMaxOrder]) {
    vec2 start = pixelOf(h[0]);
    vec2 chord = pixelOf(h[degree()]) - start;
    float leastWeight = min(h[0].z, h[degree()].z);
    float largest = 0.0;
    vec2 sum = vec2(0.0);
    vec2 miss = vec2(0.0);
    for (int i = 1; i < degree(); ++i) {
        vec2 offset = pixelOf(h[i]) - start;
        miss = h[i].z * (offset - chord * clamp(dot(offset, chord) / max(dot(chord, chord), 1e-20),
                                                0.0, 1.0));
        sum += miss;
        largest = max(largest, length(miss));
        leastWeight = min(leastWeight, h[i].z);
    }
    float cubic = 0.375 * length(sum) + 0.1444 * length(sum - 2.0 * miss);
    return (degree() == 3 ? min(cubic, 0.75 * largest) : largest) / leastWeight;
}

float bendBound(vec3 h[kMaxOrder]) {
    vec2 chord = pixelOf(h[degree()]) - pixelOf(h[0]);
    vec2 axis = dot(chord, chord) > 1e-20 ? normalize(chord) : vec2(1.0, 0.0);
    mat2 alongChord = mat2(axis.x, -axis.y, axis.y, axis.x);

    vec2 previous = alongChord * pixelOf(h[0]);
    vec2 low = previous;
    vec2 high = previous;
    float leastWeight = h[0].z;
    float sine = 0.0;
    for (int i = 1; i <= degree(); ++i) {
        vec2 point = alongChord * pixelOf(h[i]);
        vec2 leg = point - previous;
        float rise = abs(leg.y) - 0.006 / float(degree());
        sine = max(sine, leg.x < rise ? 1.0 : rise / max(length(leg), 1e-10));
        low = min(low, point);
        high = max(high, point);
        leastWeight = min(leastWeight, h[i].z);
        previous = point;
    }

    float bend = 0.0;
    for (int i = 1; i < degree(); ++i) {
        vec3 second = (h[i - 1] - 2.0 * h[i] + h[i + 1]) * (1.0 / leastWeight);
        vec2 turned = alongChord * second.xy;
        vec2 e = max(abs(turned - low * second.z), abs(turned - high * second.z));
        bend = max(bend, min(length(e), e.y + sine * e.x));
    }
    return bend * float(degree() * (degree() - 1));
}

// Cuts h at t. The part before is returned, and h keeps the part after.
void cutOff(inout vec3 h[kMaxOrder], float t, out vec3 before[kMaxOrder]) {
    before[0] = h[0];
    for (int level = 1; level <= degree(); ++level) {
        // Mesa 22.3 unrolls `i + level <= degree()` wrongly, so the counter stands alone.
        for (int i = 0; i <= degree() - level; ++i) {
            h[i] = mix(h[i], h[i + 1], t);
        }
        before[level] = h[0];
    }
}

Steps flatten(vec3 h[kMaxOrder], float atLeast) {
    if (atLeast == 1.0 && sagBound(h) <= frame.tolerance) {
        return Steps(1u, 0u);
    }
    // One loop bounds the whole segment and then, if it needs many steps, each quarter. A SIMD
    // driver runs both sides of a branch, but leaves a loop early.
    vec3 part[kMaxOrder] = h;
    float even = 0.0;
    float total = 0.0;
    uint quarters = 0u;
    int quarter = -1;
    do {
        float pieces = piecesFor(bendBound(part), frame.tolerance);
        even = quarter < 0 ? max(pieces, atLeast) : even;
        pieces = quarter < 0 ? 0.0 : max(pieces, ceil(0.25 * atLeast));
        quarters = quarters >> 8 | uint(min(pieces, 255.0)) << 24;
        total += pieces;
        cutOff(h, 1.0 / float(max(3 - quarter, 1)), part);
    } while (++quarter < 4 && even > 3.0);
    if (even > 3.0 && total < even && total <= 255.0) {
        return Steps(uint(total), quarters);
    }
    return Steps(uint(min(even, 1e6)), 0u);
}

// The pieces that depth, width and colour call for, whatever the shape on screen.
float detailPieces(vec3 h[kMaxOrder]) {
    vec3 axis = unit(controlPoint(degree()) - controlPoint(0));
    float nearest = controlPoint(0).z;
    float size = 0.0;
    float depthBend = 0.0;
    for (int i = 1; i <= degree(); ++i) {
        nearest = min(nearest, controlPoint(i).z);
        size = max(size, distance(pixelOf(h[i]), pixelOf(h[0])));
    }
    for (int i = 1; i < degree(); ++i) {
        vec3 second = controlPoint(i - 1) - 2.0 * controlPoint(i) + controlPoint(i + 1);
        depthBend = max(depthBend, abs(second.z - dot(second, axis) * axis.z));
    }
    uint format = segment.chunk.format;
    float scale = pixelsPerUnit(nearest);
    float pieces = piecesFor(depthBend * scale * float(degree() * (degree() - 1)),
                             frame.tolerance * (has(format, kTube | kOriented) ? 2.0 : 8.0));
    if (RICH) {
        float edgeScale = has(format, kWorldWidth) ? frame.worldScale * scale : 1.0;
        pieces = max(pieces, piecesFor(segment.record.edgeBend * edgeScale, frame.tolerance));
        pieces = max(pieces, min(float(shadePieces()), ceil(0.5 * size)));
    }
    return min(pieces, has(format, kOriented) ? kMaxRibbonPieces : kMaxDetailPieces);
}

bool outOfSight() {
    vec4 deepest = vec4(-1.0);
    for (int i = 0; i <= degree(); ++i) {
        vec4 point = vec4(controlPoint(i), 1.0);
        deepest = max(deepest, vec4(dot(frame.planes[0], point), dot(frame.planes[1], point),
                                    dot(frame.planes[2], point), dot(frame.planes[3], point)));
    }
    return any(lessThan(deepest, vec4(0.0)));
}

Steps chooseSteps() {
    if (hidden() || outOfSight()) {
        return Steps(0u, 0u);
    }
    if (frame.fixedPieces > 0u) {
        return Steps(frame.fixedPieces, 0u);
    }
    // Pixels count from the segment's start, which keeps its second differences accurate.
    vec2 start = project(controlPoint(0));
    vec3 h[kMaxOrder];
    for (int i = 0; i <= degree(); ++i) {
        vec3 point = controlPoint(i);
        h[i] = vec3(project(point) - start, 1.0) *
               (weightOf(coefficient(segment.points, i)) * divisor(point.z));
    }
    Steps steps = flatten(h, detailPieces(h));
    // The CPU has proved that maxPieces even steps are enough, and has sized the buffers by it.
    return steps.count > maxPieces ? Steps(maxPieces, 0u) : steps;
}
