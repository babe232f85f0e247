#version 450 core
// One work group: starts a round. It gives room to as many of the bins that are left as fit, and
// writes the round's commands. With no entries left, they all dispatch nothing.
#include "bins.glsl"

#include "prefix_sum.glsl"

layout(local_size_x = 64) in;

shared uint end;
shared uint blocks;
shared uint longest;
shared uint spares;

void writeCommands(uint start) {
    for (uint spread = 0u; spread < 3u; ++spread) {
        fillCommands[spread] = blocks > 0u ? binGroups[spread] : uvec4(0u);
    }
    uvec4 overBlocks = uvec4((blocks + kGroupSize - 1u) / kGroupSize, 1u, 1u, blocks);
    blockCommand = overBlocks;
    gatherCommand =
        uvec4(blocks > 0u ? (end - start + kGroupSize - 1u) / kGroupSize : 0u, kKernels, 1u, 0u);
    for (uint merge = 0u; merge < kMaxMerges; ++merge) {
        mergeCommands[merge] = merge < mergesFor(longest) ? overBlocks : uvec4(0u);
    }
    for (uint kernel = 0u; kernel < kKernels; ++kernel) {
        tileCommands[kernel] = uint[](0u, 0u, 1u, 0u);
    }
    stackCommand = uint[](0u, 1u, 1u, 0u);
    firstBin = start;
    endBin = end;
}

uint countOf(uint bin) {
    uint count = 0u;
    for (uint share = 0u; share < kShares; ++share) {
        count += cursors[cursorOf(share, bin)];
    }
    return count;
}

void startCursors(uint bin, uint entry) {
    for (uint share = 0u; share < kShares; ++share) {
        entry += atomicExchange(cursors[cursorOf(share, bin)], entry);
    }
}

void main() {
    uint start = endBin;
    uint binCount = uint(region.size.x * region.size.y);
    uint each = (binCount - start + kGroupSize - 1u) / kGroupSize;
    uint first = start + gl_LocalInvocationID.x * each;
    uint last = min(first + each, binCount);
    if (gl_LocalInvocationID.x == 0u) {
        end = binCount;
        blocks = longest = spares = 0u;
    }

    uint mine = 0u;
    for (uint bin = first; bin < last; ++bin) {
        mine += blocksFor(countOf(bin));
    }
    uint offset = prefixSum(mine) - mine;
    for (uint bin = first; bin < last; ++bin) {
        uint count = countOf(bin);
        if (offset + blocksFor(count) > region.blockRoom) {
            atomicMin(end, bin);
            break;
        }
        startCursors(bin, halfBefore(mergesFor(count) + 1u) + offset * kBlockSize);
        bins[bin].count = count;
        bins[bin].firstBlock = offset;
        if (partsFor(count) > 1u) {
            bins[bin].firstSpare = atomicAdd(spares, partsFor(count) - 1u);
        }
        offset += blocksFor(count);
        atomicMax(blocks, offset);
        atomicMax(longest, count);
    }
    memoryBarrierShared();
    barrier();
    if (gl_LocalInvocationID.x == 0u) {
        writeCommands(start);
    }
}
