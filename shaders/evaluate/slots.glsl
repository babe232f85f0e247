// A batch draws runs of consecutive patches, which it numbers from zero as slots. In a coarse run a
// slot is a whole chunk, drawn as chords across several segments at once.
#include "choose_steps.glsl"

// Each run's first slot, and its first patch or chunk with its level in the top three bits.
layout(binding = 12) uniform usamplerBuffer runs;

uvec2 runOf(uint slot) {
    int low = 0;
    int high = textureSize(runs);
    while (high - low > 1) {
        int middle = (low + high) / 2;
        bool before = texelFetch(runs, middle).x <= slot;
        low = before ? middle : low;
        high = before ? high : middle;
    }
    return texelFetch(runs, low).xy;
}

Job jobInSlot(uint slot) {
    uvec2 run = runOf(slot);
    uint index = bitfieldExtract(run.y, 0, 29) + (slot - run.x);
    uint level = LOD ? run.y >> 29 : 0u;
    loadSegment(level > 0u ? loadChunk(index).firstPatch : index);
    if (level > 0u) {
        uint segments = segment.chunk.patchCount;
        return Job(segment.chunk.firstPatch,
                   Steps((segments + (1u << level) - 1u) >> level, segments), level);
    }
    return Job(index, chooseSteps(), 0u);
}
