#version 450 core
// Walks each strip's pieces through the bins: once to count them, and once a round to list them.
// One program does both, so that no rounding can make the two disagree.
//
// The strips lie along x and y of the dispatch. The invocations along z share a strip's rows of
// bins, which bounds the work of each.
#include "bins.glsl"
#include "depth.glsl"
#include "footprint.glsl"

layout(local_size_x = 64) in;

layout(location = 0) uniform uvec2 sentStrips;  // the first and the count
layout(location = 1) uniform bool sentCounting;
uvec2 strips = sentStrips;
bool counting = sentCounting;

// No fragment that the piece gives the bin is nearer than this.
uint keyIn(ivec2 bin, Footprint f, vec2 depths, bool solid) {
    if (!DEPTH_TESTED) {
        return 0u;
    }
    vec2 centre = vec2(kBinSide * bin) + 0.5 * float(kBinSide - 1) - f.start;
    vec2 ends = depths.x + (depths.y - depths.x) * feetOfSquare(f.chord, centre, kBinSide, f.reach);
    float nearest = min(ends.x, ends.y);
    // A solid stands out by its reach, which in perspective may take it to the eye.
    float room = frame.perspective ? max(1.0 - f.reach / frame.meanFocal, 1e-6) : 1.0;
    return keyOf(solid ? nearest - f.reach * depthOfPixel(nearest) / room : nearest);
}

void main() {
    uint index = groupIndex() * kGroupSize + gl_LocalInvocationID.x;
    Strip strip = fetchStrip(strips.x + min(index, strips.y - 1u));
    uvec2 wanted = mix(uvec2(firstBin, endBin), uvec2(0u, ~0u), bvec2(counting));
    if (index >= strips.y || strip.pieces == 0u) {
        return;
    }
    uint share = groupIndex() * kShares / ((strips.y + kGroupSize - 1u) / kGroupSize);
    int rowStep = int(gl_NumWorkGroups.z);
    uint texel = strip.firstTexel;
    vec4 a = uintBitsToFloat(vertexTexel(texel));
    uint format = vertexTexel(texel + 1u).z;
    do {
        uint next = texel + texelsOf(format);
        vec4 b = uintBitsToFloat(vertexTexel(next));
        uint nextFormat = kStoresReach ? vertexTexel(next + 1u).z : format;
        Footprint f = footprintOf(a, b, uvec2(format, nextFormat), kBinSide * region.origin);
        vec2 depths = vec2(screenDepth(a.z), screenDepth(b.z));
        bool solid = (TUBES || RIBBONS) && has(format, kTube | kOriented);

        // One loop over rows and columns together keeps the invocations of a SIMD group in step.
        ivec2 rows = rowsOf(f, kBinSide, region.size.y - 1);
        ivec2 bin = ivec2(0, rows.x + int(gl_WorkGroupID.z) - rowStep);
        int lastColumn = -1;
        do {
            if (bin.x > lastColumn) {
                bin.y += rowStep;
                ivec2 columns = columnsOf(f, bin.y, kBinSide, region.size.x - 1);
                bin.x = columns.x;
                lastColumn = bin.y <= rows.y ? columns.y : -1;
            }
            uint own = uint(bin.y * region.size.x + bin.x);
            if (bin.x <= lastColumn && own >= wanted.x && own < wanted.y) {
                uint entry = atomicAdd(cursors[cursorOf(share, own)], 1u);
                if (!counting) {
                    entryWords[entry] = uvec2(keyIn(bin, f, depths, solid), texel);
                }
            }
        } while (++bin.x <= lastColumn || bin.y + rowStep <= rows.y);

        a = b;
        format = nextFormat;
        texel = next;
    } while (--strip.pieces > 0u);
}
