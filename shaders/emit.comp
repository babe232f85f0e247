#version 450 core
// Evaluates vertices and writes the indices of their pieces. Invocation (x, y) takes slice y of
// slot x, which bounds the work of any one of them.
#include "evaluate.glsl"
#include "work.glsl"

layout(std430, binding = 1) writeonly restrict buffer Vertices { uvec4 words[]; };
layout(std430, binding = 2) writeonly restrict buffer Indices { uvec2 indexPairs[]; };

const uint kSliceSize = 8u;

void storeVertex(uint vertex, PackedVertex p) {
    uint at = vertex * kVertexWords;
    words[at] = p.place;
    words[at + 1u] = p.look;
    if (RICH) {
        words[at + 2u] = p.along;
        words[at + 3u] = p.across;
        words[at + 4u] = p.corner;
    }
}

void storePiece(uint piece, uint vertex) {
    if (LINES) {
        indexPairs[piece] = vertex + uvec2(0u, 1u);
    } else {
        indexPairs[3u * piece] = 4u * vertex + uvec2(0u, 1u);
        indexPairs[3u * piece + 1u] = 4u * vertex + uvec2(2u, 2u);
        indexPairs[3u * piece + 2u] = 4u * vertex + uvec2(1u, 3u);
    }
}

void main() {
    uvec4 stored = texelFetch(workWords, kFirstJob + int(gl_GlobalInvocationID.x));
    Job job = unpackJob(stored.xyz);
    uint first = gl_WorkGroupID.y * kSliceSize;
    uint end = job.steps.count == 0u ? 0u : min(first + kSliceSize, job.steps.count + 1u);
    if (first >= end) {
        return;
    }
    uint group = gl_WorkGroupID.x;
    uint firstPiece = texelFetch(workWords, 2 + int(group / 4u))[group % 4u] + stored.w;
    // Every slot before this one has one vertex more than it has pieces.
    uint firstVertex = firstPiece + gl_GlobalInvocationID.x;
    loadSegment(job.patchIndex);
    for (uint i = first; i < end; ++i) {
        storeVertex(firstVertex + i, packVertex(vertexOfJob(job, i)));
        if (i < job.steps.count) {
            storePiece(firstPiece + i, firstVertex + i);
        }
    }
}
