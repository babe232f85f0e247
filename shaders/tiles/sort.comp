#version 450 core
// One invocation a block: sorts it into the other half, by counting how many entries come before
// each. That takes few loads and stores, and no branches.
#include "bins.glsl"

layout(local_size_x = 64) in;

// The last bin of the round that starts no later than the block.
uint binOf(uint block) {
    uint low = firstBin;
    uint high = endBin;
    while (high - low > 1u) {
        uint middle = (low + high) / 2u;
        bool before = bins[middle].firstBlock <= block;
        low = before ? middle : low;
        high = before ? high : middle;
    }
    return low;
}

void main() {
    uint block = gl_GlobalInvocationID.x;
    if (block >= blockCommand.w) {
        return;
    }
    uint bin = binOf(block);
    uint firstOfBin = bins[bin].firstBlock * kBlockSize;
    uint binCount = bins[bin].count;
    itemWords[3u * block] = uvec4(bin, firstOfBin, binCount, 0u);

    uint source = halfBefore(mergesFor(binCount) + 1u) + block * kBlockSize;
    uint target = halfBefore(mergesFor(binCount)) + block * kBlockSize;
    uint count = min(firstOfBin + binCount - block * kBlockSize, kBlockSize);
    uvec2 entries[kBlockSize];
    for (uint i = 0u; i < kBlockSize; ++i) {
        entries[i] =
            mix(uvec2(DEPTH_TESTED ? kLastKey : 0u, 0u), fetchEntry(source + i), bvec2(i < count));
    }
    uint turn = 0u;
    do {
        uvec2 entry = fetchEntry(source + turn);  // an index that varied would cost the registers
        uint rank = 0u;
        for (uint i = 0u; i < kBlockSize; ++i) {
            rank += uint(comesBefore(entries[i], entry));
        }
        // Without the min(), llvmpipe would add the rank up one invocation at a time.
        storeEntry(target + min(rank, count), entry);
    } while (++turn < count);
}
