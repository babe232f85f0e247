// Evaluates the vertices of the segment in hand. Twin: evaluate_vertex.cpp.
#include "heading.glsl"
#include "segment.glsl"
#include "steps.glsl"
#include "vertex.glsl"

// A Bernstein polynomial (order 0), or its first or second derivative, by Horner's rule.
vec4 bernstein(Channel c, float t, int order) {
    int n = degree() - order;
    vec4 sum = vec4(0.0);
    float factor = 1.0;  // binomial(n, i) t^i
    vec4 value = coefficient(c, 0);
    vec4 leg = order == 2 ? coefficient(c, 1) - value : vec4(0.0);
    value = order == 2 ? coefficient(c, 1) : value;
    for (int i = 0; i <= n; ++i) {
        vec4 next = coefficient(c, i + order);
        vec4 term = order == 0 ? next : next - value - leg;
        leg = order == 2 ? next - value : leg;
        value = next;
        sum = sum * (1.0 - t) + term * factor;
        factor *= t * float(n - i) / float(i + 1);
    }
    return sum * float(order == 0 ? 1 : order == 1 ? degree() : degree() * (degree() - 1));
}

vec3 offsetAt(float t) {
    return cartesian(bernstein(segment.points, t, 0));
}

// The value of a channel, given the curve's homogeneous point and derivative, and its rate of
// change.
vec4 channelAt(uint start, float t, vec4 point, vec4 first, out vec4 rate) {
    Channel c = loadChannel(start);
    vec4 value = bernstein(c, t, 0) / point.w;
    rate = (bernstein(c, t, 1) - first.w * value) / point.w;
    return value;
}

// A tube's normal in its own terms, along the tangent and outwards. It leans back where the radius
// grows, as one in pixels does with depth.
vec3 tubeNormal(Vertex v, float radiusRate, vec3 velocity) {
    float rate =
        has(v.format, kWorldWidth)
            ? radiusRate * frame.worldScale
            : (radiusRate * divisor(v.depth) + (frame.perspective ? v.radius * velocity.z : 0.0)) /
                  frame.meanFocal;
    float slope = clamp(rate / max(length(velocity), 1e-18), -1.0, 1.0);
    return vec3(-slope, sqrt(1.0 - slope * slope), 0.0);
}

// The share of the segment's length that lies before t. It sums chords where quadrature would be
// misled by an uneven speed; what chords miss is spread out, since the CPU gives the true total.
float lengthShare(Steps steps, float t) {
    Steps coarse = steps.count > 128u ? Steps(128u, 0u) : steps;
    vec3 target = offsetAt(t);
    vec3 previous = offsetAt(0.0);
    float before = distance(previous, target);
    float total = 0.0;
    for (uint i = 1u; i <= coarse.count; ++i) {
        float next = parameterOf(coarse, i);
        vec3 point = offsetAt(next);
        total += distance(previous, point);
        before = next <= t ? total + distance(point, target) : before;
        previous = point;
    }
    return total > 0.0 ? min(before / total, 1.0) : t;
}

// In world units. `point` and `first` are the homogeneous curve and its derivative at t.
float curvatureAt(float t, vec4 point, vec4 first, vec3 velocity) {
    vec4 second = bernstein(segment.points, t, 2);
    vec3 acceleration =
        (second.xyz - 2.0 * first.w * velocity - second.w * point.xyz / point.w) / point.w;
    velocity = frame.viewToWorld * velocity;
    float speed = max(length(velocity), 1e-15);
    vec3 turn = cross(velocity / speed, frame.viewToWorld * acceleration / speed);
    return (frame.signedCurvature ? turn.z : length(turn)) / speed * frame.worldScale;
}

// Normals turn by the cofactor matrix, which is the inverse transpose without the division.
vec3 normalInView(vec3 normal) {
    mat3 m = segment.toView;
    m /= max(dot(abs(m[0]) + abs(m[1]) + abs(m[2]), vec3(1.0)), 1e-35);
    return unit(mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])) * normal);
}

// Where the curve stands still at an end, it sets off towards the first control point elsewhere.
vec3 endTangent(bool atStart) {
    vec4 end = coefficient(segment.points, atStart ? 0 : degree());
    vec3 from = end.xyz / end.w;
    vec3 leg = vec3(0.0);
    for (int i = 1; i <= degree(); ++i) {
        vec4 point = coefficient(segment.points, atStart ? i : degree() - i);
        leg = length(leg) > 1e-4 * length(from) ? leg : point.xyz / point.w - from;
    }
    return unit(atStart ? leg : -leg);
}

// Where the curve stands still, rounding sets its direction, and the next segment might see
// another.
bool stalls(vec4 point, vec3 velocity) {
    return dot(velocity, velocity) <= 1e-8 * dot(cartesian(point), cartesian(point));
}

void addDetail(inout Vertex v, inout uint kind, Steps steps, uint i, float t, vec4 point,
               vec4 first, vec3 velocity) {
    uint format = v.format;
    bool atEnd = i == 0u || i == steps.count;
    if (VERTEX_TEXELS > 4 && atEnd && has(format, kSharp)) {
        uint tangents = tangentsStart() + 3u * segment.place;
        v.tangent = unit(segment.toView * heapAt(tangents + (i == 0u ? 0u : 1u)).xyz);
        v.nextTangent = unit(segment.toView * heapAt(tangents + 2u).xyz);
    } else if (atEnd && stalls(point, velocity)) {
        kind = kRoundEnd;
        v.tangent = endTangent(i == 0u);
    }

    vec4 rate = vec4(0.0);
    if (COLORED && has(format, kColors)) {
        v.color = packColor(channelAt(colorsStart(), t, point, first, rate));
    }
    if (FRAMED && has(format, kWidths | kOriented)) {
        vec4 section = channelAt(framesStart(), t, point, first, rate);
        v.normal = RIBBONS ? normalInView(section.xyz) : vec3(0.0);
        v.radius = has(format, kWidths) ? section.w : v.radius;
    }
    if (TUBES && has(format, kTube)) {
        v.normal = tubeNormal(v, has(format, kWidths) ? rate.w : 0.0, velocity);
    }

    if ((DASHED || MAPPED) && has(format, kMeasured)) {
        vec4 measures = heapAt(measuresStart() + segment.place);
        bool byLength = MAPPED && frame.colorBy == kByLength;
        float share =
            lengthShare(atEnd || !(byLength || has(format, kDashed)) ? Steps(0u, 0u) : steps, t);
        v.dash = measures.z + measures.w * share;
        v.value = mix(measures.x, measures.y, byLength ? share : t);
        if (MAPPED && frame.colorBy == kBySpeed) {
            v.value *= length(frame.viewToWorld * velocity) / frame.worldScale;
        } else if (MAPPED && frame.colorBy == kByCurvature && !has(format, kLinearValue)) {
            v.value = curvatureAt(t, point, first, velocity);
        }
        v.value = (v.value - frame.valueRange.x) * frame.valueRange.y;
    }
}

// OpenGL leaves out the last pixel of a line, and may give a short one none. Moving each end of a
// stretch out by half a pixel, as a round cap would, keeps corners whole and small curves in sight.
vec2 hairlineCap(bool atStart) {
    vec2 start = project(controlPoint(0));
    vec2 end = project(controlPoint(degree()));
    vec2 leg =
        atStart ? project(controlPoint(1)) - start : end - project(controlPoint(degree() - 1));
    leg = dot(leg, leg) > 1e-4 ? leg : end - start;
    leg = dot(leg, leg) > 1e-4 ? leg : vec2(1.0, 0.0);
    return (atStart ? -0.5 : 0.5) * leg / max(abs(leg.x), abs(leg.y));
}

// The direction of the leg of a polyline that joins this one at an end, or zero if its chunk has
// none.
vec3 legBeyond(bool atStart) {
    bool inChunk = atStart ? segment.place > 0u : segment.place + 1u < segment.chunk.patchCount;
    uint first = segment.chunk.firstPoint + 2u * segment.place;
    vec4 start = heapAt(!inChunk ? first : atStart ? first - 2u : first + 2u);
    vec4 end = heapAt(!inChunk ? first : atStart ? first - 1u : first + 3u);
    bool joins =
        storedDegree() == 1 && (atStart ? end : start) == heapAt(atStart ? first : first + 1u);
    return joins ? unit(segment.toView * (cartesian(end) - cartesian(start))) : vec3(0.0);
}

// Vertex i, from 0 to steps.count.
Vertex evaluateVertex(Steps steps, uint i) {
    float t = parameterOf(steps, i);
    vec4 point = bernstein(segment.points, t, 0);
    vec3 position = cartesian(point) + segment.origin;
    Chunk chunk = segment.chunk;
    Vertex v = Vertex(project(position), position.z, chunk.radius, chunk.color, chunk.curve,
                      chunk.format, chunk.dashPattern, vec3(0.0), 0.0, vec3(0.0), 0.0, vec3(0.0),
                      chunk.miterLimit);
    uint kind = i == 0u ? startKind() : i == steps.count ? finishKind() : kSmoothEnd;
    vec4 first = bernstein(segment.points, t, 1);
    vec3 velocity =
        BEZIER ? cartesian(vec4(first.xyz - first.w * cartesian(point), point.w)) : first.xyz;
    v.tangent = unit(velocity);
    if (RICH) {
        addDetail(v, kind, steps, i, t, point, first, velocity);
    }
    v.format &= ~kHeaded;
    if (TILED && !has(v.format, kNoHeading)) {
        vec2 heading = velocityOnScreen(v, velocity);
        bool sound =
            dot(heading, heading) > kEndOn * dot(velocity, velocity) && !stalls(point, velocity);
        kind = kind == kSmoothEnd && !sound ? kRoundEnd : kind;
        vec2 beyond =
            POLYLINES && kind == kRoundEnd && sound ? onScreen(v, legBeyond(i == 0u)) : vec2(0.0);
        v.extra = packHeading(beyond == vec2(0.0) ? heading : normalize(heading) + beyond);
        v.format |= kind == kSmoothEnd || dot(beyond, heading) > 0.0 ? kHeaded : 0u;
    }
    v.format |= kind << kEndShift | uint(VERTEX_TEXELS - 2) << kDetailShift;
    if (HAIRLINES && kind == kRoundEnd) {
        v.extra = packHalf2x16(hairlineCap(i == 0u));
    }
    if (TAPERED && has(v.format, kWorldWidth)) {
        v.radius *= frame.worldScale * pixelsPerUnit(v.depth);
    }
    v.radius = clamp(v.radius, 0.0, kMaxRadius);
    return v;
}

// Vertex i of the job whose patch is in hand, from 0 to its count of steps.
Vertex vertexOfJob(Job job, uint i) {
    if (LOD && (TILED || job.level > 0u)) {
        uint segments = job.steps.quarters;
        loadSibling(min(i << job.level, segments - 1u));
        i = i == job.steps.count ? 1u : 0u;
        job.steps = Steps(1u, 0u);
    }
    Vertex v = evaluateVertex(job.steps, i);
    v.curve = job.curve;
    return v;
}
