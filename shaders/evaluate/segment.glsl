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

// These are buffer textures and not storage blocks. OpenGL promises textures in every stage, and
// llvmpipe reads them over ten times as fast.
layout(binding = 8) uniform samplerBuffer heapTexels;
layout(binding = 9) uniform usamplerBuffer patchTexels;
layout(binding = 10) uniform usamplerBuffer chunkTexels;
layout(binding = 11) uniform samplerBuffer groupTexels;

vec4 heapAt(uint index) {
    return texelFetch(heapTexels, int(index));
}

Patch loadPatch(uint index) {
    uvec2 words = texelFetch(patchTexels, int(index)).xy;
    return Patch(words.x, uintBitsToFloat(words.y));
}

Chunk loadChunk(uint index) {
    int at = 4 * int(index);
    uvec4 high = texelFetch(chunkTexels, at);
    uvec4 low = texelFetch(chunkTexels, at + 1);
    uvec4 what = texelFetch(chunkTexels, at + 2);
    uvec4 style = texelFetch(chunkTexels, at + 3);
    return Chunk(uintBitsToFloat(high.xyz), high.w, uintBitsToFloat(low.xyz), low.w, what.x, what.y,
                 what.z, what.w, style.x, uintBitsToFloat(style.y), uintBitsToFloat(style.z),
                 style.w);
}

Group loadGroup(uint index) {
    int at = 6 * int(index);
    return Group(mat3(texelFetch(groupTexels, at).xyz, texelFetch(groupTexels, at + 1).xyz,
                      texelFetch(groupTexels, at + 2).xyz),
                 texelFetch(groupTexels, at + 3).xyz, texelFetch(groupTexels, at + 4).xyz,
                 texelFetch(groupTexels, at + 5).xyz);
}

const int kMaxOrder = MAX_DEGREE + 1;

// A segment's Bernstein coefficients in one channel. Those of a higher degree than 3 are read when
// they are needed, since an array that is indexed by a variable cannot stay in registers.
struct Channel {
    mat4 cubic;
    uint first;  // in the heap
    mat3 turn;   // that those are still to be multiplied by
};

// The segment in hand.
struct Segment {
    Chunk chunk;
    Patch record;
    uint place;  // within its chunk
    mat3 toView;
    vec3 origin;              // in view space
    Channel points;  // homogeneous, from the origin, along the view's axes
} segment;

int storedDegree() {
    return BEZIER ? int(segment.chunk.format & kDegreeMask) : 3;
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

// precise: the end of one segment must round as the start of the next does. Each use of it has a
// function to itself, since glslang 12 never finishes tracing it back through `segment`.
mat4 bezierOfUniform(mat4 points) {
    precise mat4 bezier = points * kUniformCubicBasis;
    return bezier;
}

// The channel that begins at `start`.
Channel loadChannel(uint start) {
    bool matrixForm = !BEZIER || has(segment.chunk.format, kMatrix);
    int stored = storedDegree();
    uint first = start + segment.place * (matrixForm ? 1u : uint(stored + 1));
    mat4 c;
    for (int i = 0; i < 4; ++i) {
        c[i] = heapAt(first + uint(min(i, stored)));
    }
    if (matrixForm) {
        c = bezierOfUniform(c);
    } else if (stored < 3) {
        vec4 inner = stored == 2 ? c[1] : 0.5 * (c[0] + c[3]);
        c[1] = mix(c[0], inner, 2.0 / 3.0);
        c[2] = mix(c[3], inner, 2.0 / 3.0);
    }
    return Channel(c, first, mat3(1.0));
}

vec4 coefficient(Channel channel, int i) {
    if (degree() > 3) {
        vec4 stored = heapAt(channel.first + uint(i));
        return vec4(channel.turn * stored.xyz, stored.w);
    }
    mat4 c = channel.cubic;
    return i < 2 ? (i < 1 ? c[0] : c[1]) : (i < 3 ? c[2] : c[3]);
}

// Both positions are doubles split into two floats. Their high parts cancel exactly where they are
// close, which is where the digits matter.
vec3 fromAnchor(Chunk chunk, Group group) {
    precise vec3 offset =
        (chunk.originHigh - group.anchorHigh) + (chunk.originLow - group.anchorLow);
    return offset;
}

float weightOf(vec4 point) {
    return BEZIER ? point.w : 1.0;
}

vec3 cartesian(vec4 point) {
    return point.xyz * (1.0 / weightOf(point));
}

void loadPoints() {
    segment.points = loadChannel(segment.chunk.firstPoint);
    segment.points.turn = segment.toView;
    for (int i = 0; i < 4; ++i) {
        segment.points.cubic[i].xyz = segment.toView * segment.points.cubic[i].xyz;
    }
}

void loadSegment(uint patchIndex) {
    segment.record = loadPatch(patchIndex);
    segment.chunk = loadChunk(segment.record.bits >> 10);
    segment.place = patchIndex - segment.chunk.firstPatch;

    Group group = loadGroup(segment.chunk.group);
    segment.toView = group.toView;
    segment.origin = group.toView * fromAnchor(segment.chunk, group) + group.anchorInView;

    loadPoints();
}

// Moves on to another segment of the same chunk.
void loadSibling(uint place) {
    segment.place = place;
    segment.record = loadPatch(segment.chunk.firstPatch + place);
    loadPoints();
}

vec3 controlPoint(int i) {
    return cartesian(coefficient(segment.points, i)) + segment.origin;
}
