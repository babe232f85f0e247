// A batch draws runs of consecutive patches, which it numbers from zero as slots. In a run above
// level 0 a slot is a whole chunk, drawn as chords across several segments at once.
#include "choose_steps.glsl"

// RunRecords.
layout(binding = 12) uniform usamplerBuffer runs;

uvec4 runOf(uint slot) {
    int low = 0;
    int high = textureSize(runs);
    while (high - low > 1) {
        int middle = (low + high) / 2;
        bool before = texelFetch(runs, middle).x <= slot;
        low = before ? middle : low;
        high = before ? high : middle;
    }
    return texelFetch(runs, low);
}

Job jobInSlot(uint slot) {
    uvec4 run = runOf(slot);
    uint index = bitfieldExtract(run.y, 0, 29) + (slot - run.x);
    uint level = LOD ? run.y >> 29 : 0u;
    loadSegment(level > 0u ? loadChunk(index).firstPatch : index);
    uint curve = segment.chunk.curve + run.w;
    uint firstTexel = run.z + (slot - run.x) * (maxPieces + 1u) * uint(VERTEX_TEXELS) - baseTexel;
    if (level > 0u) {
        uint segments = segment.chunk.patchCount;
        return Job(segment.chunk.firstPatch,
                   Steps((segments + (1u << level) - 1u) >> level, segments), level, curve, firstTexel);
    }
    return Job(index, chooseSteps(), 0u, curve, firstTexel);
}
