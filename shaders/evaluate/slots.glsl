// A batch draws runs of consecutive patches, which it numbers from zero as slots. In a run above
// level 0 a slot is a whole chunk, drawn as chords across several segments at once.
#include "choose_steps.glsl"

// RunRecords.
layout(binding = 12) uniform usamplerBuffer runs;

struct Run {
    uint firstSlot;
    uint endSlot;
    uint firstEntry;
    uint firstTexel;
    uint curveShift;
};

// `slot` starts a strip.
Run runOf(uint slot) {
    int low = 0;
    int high = textureSize(runs);
    uint next = ~0u;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        uint first = texelFetch(runs, middle).x & ~(kSlotsInStrip - 1u);
        bool before = first <= slot;
        low = before ? middle : low;
        high = before ? high : middle;
        next = before ? next : first;
    }
    uvec4 words = texelFetch(runs, low);
    uint padding = words.x % kSlotsInStrip;
    return Run(words.x - padding, min(next - padding, firstSlot + slotCount), words.y, words.z,
               words.w);
}

// Where the slot's vertices go, if they are stored.
uint firstTexelOf(Run run, uint slot) {
    return run.firstTexel + (slot - run.firstSlot) * (maxPieces + 1u) * uint(VERTEX_TEXELS) -
           baseTexel;
}

Job jobInSlot(Run run, uint slot) {
    uint index = bitfieldExtract(run.firstEntry, 0, 29) + (slot - run.firstSlot);
    uint level = LOD ? run.firstEntry >> 29 : 0u;
    loadSegment(level > 0u ? loadChunk(index).firstPatch : index);
    uint curve = segment.chunk.curve + run.curveShift;
    // A batch for tiles holds chunks or segments, never both.
    if (level > 0u || (LOD && TILED)) {
        uint segments = segment.chunk.patchCount;
        return Job(segment.chunk.firstPatch,
                   Steps((segments + (1u << level) - 1u) >> level, segments), level, curve);
    }
    return Job(index, chooseSteps(), 0u, curve);
}
