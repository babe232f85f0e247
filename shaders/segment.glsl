// Loads one stored patch as a rational Bezier curve in view space. Twin: view_segment.cpp.
#include "layout.glsl"

struct Chunk {
    vec3 originHigh;
    uint firstPatch;
    vec3 originLow;
    uint firstPoint;
    uint patchCount;
    uint format;
    uint curve;
    uint group;
    uint color;
    float radius;
    float miterLimit;
    uint dashPattern;
};

struct Patch {
    uint bits;
    float edgeBend;
};

struct Group {
    mat3 toView;
    vec3 anchorHigh;
    vec3 anchorLow;
    vec3 anchorInView;
};

layout(std430, binding = 0) readonly restrict buffer Heap { vec4 heap[]; };
layout(std430, binding = 1) readonly restrict buffer Patches { Patch patches[]; };
layout(std430, binding = 2) readonly restrict buffer Chunks { Chunk chunks[]; };
layout(std430, binding = 3) readonly restrict buffer Groups { Group groups[]; };

const int kMaxOrder = MAX_DEGREE + 1;

// The segment in hand. It is global because GLSL would copy its array into every call.
struct Segment {
    Chunk chunk;
    Patch record;
    uint place;  // within its chunk
    mat3 toView;
    vec3 origin;              // in view space
    vec4 points[kMaxOrder];  // homogeneous, from the origin, along the view's axes
} segment;

int storedDegree() {
    return int(segment.chunk.format & kDegreeMask);
}

// Lines and conics are raised to cubics, so that a scene with no higher degree has loops of
// constant length, which unroll into registers.
int degree() {
    return MAX_DEGREE == 3 ? 3 : max(storedDegree(), 3);
}

uint startKind() { return bitfieldExtract(segment.record.bits, 0, 2); }
uint finishKind() { return bitfieldExtract(segment.record.bits, 2, 2); }
bool hidden() { return has(segment.record.bits, 16u); }
uint shadePieces() { return bitfieldExtract(segment.record.bits, 5, 5); }

// A chunk's block in the heap holds its channels, then its measures, then its tangents.
uint channelSize() {
    Chunk chunk = segment.chunk;
    return has(chunk.format, kMatrix) ? chunk.patchCount + 3u
                                      : chunk.patchCount * uint(storedDegree() + 1);
}
uint colorsStart() {
    return segment.chunk.firstPoint + channelSize();
}
uint framesStart() {
    return colorsStart() + (has(segment.chunk.format, kColors) ? channelSize() : 0u);
}
uint measuresStart() {
    return framesStart() + (has(segment.chunk.format, kWidths | kOriented) ? channelSize() : 0u);
}
uint tangentsStart() {
    return measuresStart() + (has(segment.chunk.format, kMeasured) ? segment.chunk.patchCount : 0u);
}

// The uniform cubic basis matrix, in the Bernstein basis: column j gives Bezier point j.
const mat4 kUniformCubicBasis = mat4(1, 4, 1, 0,
                                     0, 4, 2, 0,
                                     0, 2, 4, 0,
                                     0, 1, 4, 1) / 6.0;

// The segment's Bernstein coefficients in the channel that begins at `start`.
void loadChannel(uint start, out vec4 c[kMaxOrder]) {
    bool matrixForm = has(segment.chunk.format, kMatrix);
    int stored = storedDegree();
    uint first = start + segment.place * (matrixForm ? 1u : uint(stored + 1));
    for (int i = 0; i <= degree(); ++i) {
        c[i] = heap[first + uint(min(i, stored))];
    }
    if (matrixForm) {
        // precise: the end of one segment must round as the start of the next does.
        precise mat4 bezier = mat4(c[0], c[1], c[2], c[3]) * kUniformCubicBasis;
        c[0] = bezier[0];
        c[1] = bezier[1];
        c[2] = bezier[2];
        c[3] = bezier[3];
    } else if (stored < 3) {
        vec4 inner = stored == 2 ? c[1] : 0.5 * (c[0] + c[3]);
        c[1] = mix(c[0], inner, 2.0 / 3.0);
        c[2] = mix(c[3], inner, 2.0 / 3.0);
    }
}

void loadSegment(uint patchIndex) {
    segment.record = patches[patchIndex];
    segment.chunk = chunks[segment.record.bits >> 10];
    segment.place = patchIndex - segment.chunk.firstPatch;

    // Both positions are doubles split into two floats. Their high parts cancel exactly where they
    // are close, which is where the digits matter.
    Group group = groups[segment.chunk.group];
    precise vec3 fromAnchor = (segment.chunk.originHigh - group.anchorHigh) +
                              (segment.chunk.originLow - group.anchorLow);
    segment.toView = group.toView;
    segment.origin = group.toView * fromAnchor + group.anchorInView;

    loadChannel(segment.chunk.firstPoint, segment.points);
    for (int i = 0; i <= degree(); ++i) {
        segment.points[i].xyz = group.toView * segment.points[i].xyz;
    }
}

vec3 controlPoint(int i) {
    return segment.points[i].xyz / segment.points[i].w + segment.origin;
}
