#version 450 core
// Invocation (x, y) adds the tiles of bin x that need kernel y to that kernel's list. A long list
// is blended in parts, side by side, which stack.comp then puts together.
#include "bins.glsl"
#include "counts.glsl"

layout(local_size_x = 64) in;

// The first blocks tell well enough which tiles are fullest.
const uint kCountedBlocks = 16u;

// `backed` gets the tiles that two kernels blend.
uvec2 tilesFor(uint bin, uint kernel, out uvec2 backed) {
    uvec2 plain = tilesWith(bin, kPlainKernel);
    uvec2 shaded = tilesWith(bin, kShadedKernel);
    uvec2 tubes = tilesWith(bin, kTubeKernel);
    uvec2 outlined = tilesWith(bin, kOutlineKernel);
    uvec2 backing = tilesWith(bin, kBacking);
    uvec2 general = tilesWith(bin, kGeneralKernel) | (outlined & tubes);
    backed = partsFor(bins[bin].count) > 1u
                 ? uvec2(0u)
                 : backing & (plain | shaded | tubes) & ~(outlined | general);
    general |= backing & ~backed;
    shaded |= backed;
    return kernel == kGeneralKernel   ? general | backed
           : kernel == kOutlineKernel ? outlined & ~general
           : kernel == kTubeKernel    ? tubes & ~general
           : kernel == kShadedKernel  ? shaded & ~(tubes | outlined | general)
                                      : plain & ~(shaded | tubes | outlined | general);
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
    uvec2 backed;
    uvec2 tiles = tilesFor(bin, kernel, backed);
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
        uint tile = uint(takeLowestBit(others));
        uvec2 taken = fullest ^ others;
        listedWords[word] = tileWord(bin, tile, part, (taken & backed) != uvec2(0u));
        word += stride;
        left ^= taken;
        part += left == uvec2(0u) ? 1u : 0u;
        left = left == uvec2(0u) ? tiles : left;
    } while (part < parts);
}
