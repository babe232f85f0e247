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
    words[at + 1u] = p.style;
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
    uint slot = gl_GlobalInvocationID.x;
    Job job = unpackJob(fetchFromBlocks(jobIndex(min(slot, slotCount - 1u))).xyz);
    uint i = gl_WorkGroupID.y * kSliceSize;
    uint end = min(i + kSliceSize, job.steps.count + 1u);
    if (slot >= slotCount || job.steps.count == 0u || i >= end) {
        return;
    }
    uint firstPiece = firstPieceOf(slot);
    uint firstVertex = firstPiece + slot;  // each slot has one vertex more than it has pieces
    loadSegment(job.patchIndex);
    // With the test first, llvmpipe would run the body once more with every invocation masked.
    do {
        storeVertex(firstVertex + i, packVertex(vertexOfJob(job, i)));
        if (i < job.steps.count) {
            storePiece(firstPiece + i, firstVertex + i);
        }
    } while (++i < end);
}
