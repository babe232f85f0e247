#version 450 core
// Invocation (x, y) adds the tiles of bin x that need kernel y to that kernel's list. A long list is
// blended in parts, side by side, which stack.comp then puts together.
#include "bins.glsl"

layout(local_size_x = 64) in;

uvec2 needsOf(uint bin, uint kernel) {
    uint stored = min(kernel, kKernels - 1u);
    return kernel == stored ? uvec2(bins[bin].needs[stored][0], bins[bin].needs[stored][1]) : uvec2(0u);
}

// Makes room for some tiles in a kernel's list and in its dispatch, and returns the first.
uint reserve(uint kernel, uint tiles) {
    uint first = atomicAdd(tileCommands[kernel][3], tiles);
    uint groups = (first + tiles + tilesInGroup(kernel) - 1u) / tilesInGroup(kernel);
    atomicMax(tileCommands[kernel][0], min(groups, kGroupsInRow));
    atomicMax(tileCommands[kernel][1], (groups + kGroupsInRow - 1u) / kGroupsInRow);
    return tileListOf(kernel) + first;
}

// Lists some of a bin's tiles from `item` on, once for each part.
void listTiles(uint bin, uvec2 tiles, uint item) {
    uint firstBlock = bins[bin].firstBlock;
    uint count = bins[bin].count;
    uint firstSpare = bins[bin].firstSpare;
    uint part = 0u;
    ivec2 corner = binCorner(bin);
    do {
        ivec2 target = part == 0u ? corner : spareCorner(firstSpare + part - 1u);
        uvec2 blocks = firstBlock + min(uvec2(part, part + 1u) * kPartBlocks, blocksFor(count));
        uvec2 left = tiles;
        do {
            uint tile = uint(takeLowestBit(left));
            ivec2 within = kTileSide * ivec2(tile % uint(kTilesAcross), tile / uint(kTilesAcross));
            itemWords[item++] = packTile(Tile(corner + within, target + within, blocks.x, blocks.y, partsFor(count) == 1u));
        } while (left != uvec2(0u));
    } while (++part < partsFor(count));
}

void main() {
    uint bin = firstBin + gl_GlobalInvocationID.x;
    uint kernel = gl_WorkGroupID.y;
    if (bin >= endBin) {
        return;
    }
    uint parts = partsFor(bins[bin].count);
    if (kernel == kPlainKernel && parts > 1u) {
        itemWords[tileListOf(kKernels) + atomicAdd(stackCommand[0], 1u)] = uvec4(bin);
    }
    uvec2 tiles = needsOf(bin, kernel) & ~needsOf(bin, kernel + 1u);
    uint count = uint(bitCount(tiles.x) + bitCount(tiles.y));
    if (count > 0u) {
        listTiles(bin, tiles, reserve(kernel, count * parts));
    }
}
