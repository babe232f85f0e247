#version 450 core
// One pass of a merge sort over every list at once. Each invocation makes one block of the result,
// and finds where to start by Merge Path (Odeh, Green, Mwassi, Shmueli and Birk, 2012).
#include "bins.glsl"

layout(local_size_x = 64) in;

layout(location = 0) uniform uint sentPass;
uint pass = sentPass;

void main() {
    uint index = gl_GlobalInvocationID.x;
    Block block = fetchBlock(index);
    uint merges = mergesFor(block.binCount);
    if (index >= blockCommand.w || pass >= merges) {
        return;
    }
    // Two sorted runs lie side by side. `done` entries of their merge come before this block.
    uint run = kBlockSize << pass;
    uint place = index * kBlockSize - block.firstOfBin;
    uint done = place & (2u * run - 1u);
    uint source = halfBefore(merges - pass) + block.firstOfBin;
    uint left = source + place - done;
    uint right = min(left + run, source + block.binCount);
    uint end = min(right + run, source + block.binCount);

    uint low = done - min(done, end - right);
    uint high = min(done, right - left);
    while (low < high) {
        uint taken = (low + high) / 2u;
        bool more = comesBefore(fetchEntry(left + taken), fetchEntry(right + done - taken - 1u));
        low = more ? taken + 1u : low;
        high = more ? high : taken;
    }

    uvec2 next = uvec2(left + low, right + done - low);
    uvec2 fromLeft = fetchEntry(next.x);
    uvec2 fromRight = fetchEntry(next.y);
    uint target = halfBefore(merges - pass - 1u) + index * kBlockSize;
    uint targetEnd = target + min(block.binCount - place, kBlockSize);
    do {
        bool takesLeft = next.y >= end || (next.x < right && comesBefore(fromLeft, fromRight));
        storeEntry(target, takesLeft ? fromLeft : fromRight);
        next += takesLeft ? uvec2(1u, 0u) : uvec2(0u, 1u);
        uvec2 fetched = fetchEntry(takesLeft ? next.x : next.y);
        fromLeft = takesLeft ? fetched : fromLeft;
        fromRight = takesLeft ? fromRight : fetched;
    } while (++target < targetEnd);
}
