#version 450 core
// Invocation (x, y) adds the tiles of bin x that need kernel y to that kernel's list. A long list is
// blended in parts, side by side, which stack.comp then puts together.
#include "bins.glsl"
#include "counts.glsl"

layout(local_size_x = 64) in;

// The first blocks tell well enough which tiles are fullest.
const uint kCountedBlocks = 16u;

uvec2 needsOf(uint bin, uint kernel) {
    return uvec2(bins[bin].needs[kernel][0], bins[bin].needs[kernel][1]);
}

uvec2 tilesFor(uint bin, uint kernel) {
    uvec2 shaded = needsOf(bin, kShadedKernel);
    uvec2 outlined = needsOf(bin, kOutlineKernel);
    uvec2 general = needsOf(bin, kGeneralKernel) | (TUBES ? shaded & outlined : uvec2(0u));
    return kernel == kGeneralKernel   ? general
           : kernel == kOutlineKernel ? outlined & ~general
           : kernel == kShadedKernel  ? shaded & ~(outlined | general)
                                      : needsOf(bin, kPlainKernel) & ~(shaded | outlined | general);
}

// Makes room for some tiles in a kernel's list and in its dispatch, and returns the first.
uint reserve(uint kernel, uint tiles) {
    uint first = atomicAdd(tileCommands[kernel][3], tiles);
    uint groups = (first + tiles + tilesInGroup(kernel) - 1u) / tilesInGroup(kernel);
    atomicMax(tileCommands[kernel][0], min(groups, kGroupsInRow));
    atomicMax(tileCommands[kernel][1], (groups + kGroupsInRow - 1u) / kGroupsInRow);
    return listOf(kernel) + first;
}

Counts countsOf(uint bin) {
    Counts sum = kNoCounts;
    uint block = bins[bin].firstBlock;
    uint end = block + min(blocksFor(bins[bin].count), kCountedBlocks);
    do {
        uvec4 low = fetchItem(3u * block + 1u);
        uvec4 high = fetchItem(3u * block + 2u);
        Counts own = kNoCounts;
        own.bits[0] = low.xy;
        own.bits[1] = low.zw;
        own.bits[2] = high.xy;
        own.bits[3] = high.zw;
        addCounts(sum, own);
    } while (++block < end);
    return sum;
}

void main() {
    uint bin = firstBin + gl_GlobalInvocationID.x;
    uint kernel = gl_WorkGroupID.y;
    if (bin >= endBin) {
        return;
    }
    uint parts = partsFor(bins[bin].count);
    if (kernel == kPlainKernel && parts > 1u) {
        listedWords[listOf(kKernels) + atomicAdd(stackCommand[0], 1u)] = bin;
    }
    uvec2 tiles = tilesFor(bin, kernel);
    uint count = uint(bitCount(tiles.x) + bitCount(tiles.y));
    if (count == 0u) {
        return;
    }
    Counts counts = TILE_GROUPS != 0 ? kNoCounts : countsOf(bin);
    // Every other bin is listed backwards, so that like meets like where they join.
    uint stride = bin % 2u == 0u ? 1u : ~0u;
    uint word = reserve(kernel, count * parts) + (bin % 2u) * (count * parts - 1u);
    uvec2 left = tiles;
    uint part = 0u;
    do {
        uvec2 fullest = fullestOf(counts, left);
        uvec2 others = fullest;
        listedWords[word] = tileWord(bin, uint(takeLowestBit(others)), part);
        word += stride;
        left ^= fullest ^ others;
        part += left == uvec2(0u) ? 1u : 0u;
        left = left == uvec2(0u) ? tiles : left;
    } while (part < parts);
}
