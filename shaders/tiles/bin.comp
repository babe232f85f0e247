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
uvec2 wanted = mix(uvec2(firstBin, endBin - firstBin), uvec2(0u, ~0u), bvec2(counting));  // the same, of bins

// Across a bin, how far a function with this slope strays from its value at the centre.
float spreadOf(vec2 slope, float margin) {
    return (0.5 * float(kBinSide - 1) + margin) * (abs(slope.x) + abs(slope.y));
}

// Tries the bins of a piece's box, and takes those that its paint may reach.
void binPiece(Footprint f, vec2 depths, bool solid, uint texel, uint firstCursor) {
    vec2 normal = vec2(-f.chord.y, f.chord.x) * f.inverseLength;
    float room = spreadOf(normal, 0.0) + f.reach + 2e-3;
    // A key is no farther than any fragment in its bin. A solid stands out by its reach, which in
    // perspective may take it to the eye.
    vec2 slope = f.chord * ((depths.y - depths.x) * f.inverseLength * f.inverseLength);
    float firstDepth = depths.x - spreadOf(slope, f.reach);
    float clearance = frame.perspective ? max(1.0 - f.reach / frame.meanFocal, 1e-6) : 1.0;
    float bulge = solid ? f.reach / clearance : 0.0;

    // One loop over rows and columns together keeps the invocations of a SIMD group in step.
    ivec4 box = squaresOf(f, kBinSide, region.size) + ivec4(0, gl_WorkGroupID.z, 0, 0);
    box.w = box.x < box.z ? box.w : 0;
    ivec2 bin = box.xy;
    do {
        vec2 centre = vec2(kBinSide * bin) + (0.5 * float(kBinSide - 1) - f.start);
        uint own = uint(bin.y * region.size.x + bin.x);
        if (all(bvec3(bin.y < box.w, abs(dot(centre, normal)) <= room, own - wanted.x < wanted.y))) {
            uint entry = atomicAdd(cursors[firstCursor + own], 1u);
            float nearest = max(firstDepth + dot(centre, slope), min(depths.x, depths.y));
            if (!counting) {
                storeEntry(entry, uvec2(keyOf(nearest - bulge * depthOfPixel(nearest)), texel));
            }
        }
        bin = mix(bin + ivec2(1, 0), ivec2(box.x, bin.y + int(gl_NumWorkGroups.z)), bvec2(bin.x + 1 >= box.z));
    } while (bin.y < box.w);
}

void main() {
    uint index = groupIndex() * kGroupSize + gl_LocalInvocationID.x;
    Strip strip = fetchStrip(strips.x + min(index, strips.y - 1u));
    if (index >= strips.y || strip.pieces == 0u) {
        return;
    }
    uint share = min(uint(float(groupIndex() * kGroupSize) * (float(kShares) / float(strips.y))), kShares - 1u);
    uint texel = strip.firstTexel;
    vec4 a = uintBitsToFloat(vertexTexel(texel));
    uint format = vertexTexel(texel + 1u).z;
    do {
        uint next = texel + texelsOf(format);
        vec4 b = uintBitsToFloat(vertexTexel(next));
        uint nextFormat = kStoresReach ? vertexTexel(next + 1u).z : format;
        Footprint f = footprintOf(a, b, uvec2(format, nextFormat), kBinSide * region.origin);
        bool solid = (TUBES || RIBBONS) && has(format, kTube | kOriented);
        binPiece(f, vec2(screenDepth(a.z), screenDepth(b.z)), solid, texel, cursorOf(share, 0u));
        a = b;
        format = nextFormat;
        texel = next;
    } while (--strip.pieces > 0u);
}
