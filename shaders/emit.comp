#version 450 core
// Evaluates vertices and writes the indices of their pieces. Invocation (x, y) takes slice y of
// patch x, which bounds the work of any one of them.
#include "evaluate.glsl"
#include "work.glsl"

layout(std430, binding = 6) writeonly restrict buffer Vertices { uvec4 words[]; };
layout(std430, binding = 7) writeonly restrict buffer Indices { uvec2 indexPairs[]; };

const uint kSliceSize = 8u;

void store(uint vertex, PackedVertex p) {
    uint at = vertex * kVertexWords;
    words[at] = p.place;
    words[at + 1u] = p.look;
    if (RICH) {
        words[at + 2u] = p.along;
        words[at + 3u] = p.across;
        words[at + 4u] = p.corner;
    }
}

void main() {
    Job job = jobs[gl_GlobalInvocationID.x];
    uint first = gl_WorkGroupID.y * kSliceSize;
    if (job.count == 0u || first > job.count) {
        return;
    }
    loadSegment(job.patchIndex);
    uint firstPiece = groupPieces[gl_WorkGroupID.x] + job.firstPiece;
    // Every patch before this one has one vertex more than it has pieces.
    uint firstVertex = firstPiece + gl_GlobalInvocationID.x;
    for (uint i = first; i < min(first + kSliceSize, job.count + 1u); ++i) {
        store(firstVertex + i, packVertex(evaluateVertex(Steps(job.count, job.quarters), i)));
        if (i < job.count) {
            uint corner = 4u * (firstVertex + i);
            uint at = 3u * (firstPiece + i);
            indexPairs[at] = corner + uvec2(0u, 1u);
            indexPairs[at + 1u] = corner + uvec2(2u, 2u);
            indexPairs[at + 2u] = corner + uvec2(1u, 3u);
        }
    }
}
