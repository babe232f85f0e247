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

layout(location = 0) uniform uvec2 strips;  // the first and the count
layout(location = 1) uniform bool counting;

// No fragment that the piece gives the bin is nearer than this.
uint keyIn(ivec2 bin, Footprint f, vec2 depths, bool solid) {
    if (!DEPTH_TESTED) {
        return 0u;
    }
    vec2 centre = vec2(kBinSide * bin) + 0.5 * float(kBinSide - 1) - f.start;
    vec2 along = inSpace(feetOfSquare(f.chord, centre, kBinSide, f.reach), depths.x, depths.y);
    vec2 ends = depths.x + (depths.y - depths.x) * along;
    float nearest = min(ends.x, ends.y);
    return keyOf(depthInPixels(solid ? nearest - f.reach / pixelsPerUnit(nearest) : nearest));
}

void main() {
    uint index = groupIndex() * kGroupSize + gl_LocalInvocationID.x;
    Strip strip = fetchStrip(strips.x + min(index, strips.y - 1u));
    if (index >= strips.y || strip.pieces == 0u) {
        return;
    }
    uvec2 wanted = counting ? uvec2(0u, ~0u) : uvec2(firstBin, endBin);
    int rowStep = int(gl_NumWorkGroups.z);
    uint texel = strip.firstTexel;
    vec4 a = uintBitsToFloat(vertexTexel(texel));
    uint format = vertexTexel(texel + 1u).z;
    do {
        uint next = texel + texelsOf(format);
        vec4 b = uintBitsToFloat(vertexTexel(next));
        // Within a strip a plain stroke always goes on.
        uint nextFormat = RICH ? vertexTexel(next + 1u).z : kSmoothEnd << kEndShift;
        Footprint f = footprintOf(a, b, uvec2(format, nextFormat), kBinSide * region.origin);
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
                uint entry = atomicAdd(bins[own].cursor, 1u);
                if (!counting) {
                    entryWords[entry] = uvec2(keyIn(bin, f, vec2(a.z, b.z), solid), texel);
                }
            }
        } while (++bin.x <= lastColumn || bin.y + rowStep <= rows.y);

        a = b;
        format = nextFormat;
        texel = next;
    } while (--strip.pieces > 0u);
}
