#version 450 core
// Walks each strip's pieces through the bins: once, under COUNTING, to count them, and then once a
// round to list them. The two must agree, so all that picks the bins is `precise`, and takes only
// sums and products, which OpenGL requires to be rounded correctly.
//
// The strips lie along x and y of the dispatch. The invocations along z share a strip's rows of
// bins, which bounds the work of each.
#include "bins.glsl"
#include "depth.glsl"
#include "footprint.glsl"

layout(local_size_x = 64) in;

// The first strip, their count, and how many are in each share.
layout(location = 0) uniform uvec3 sentStrips;
uvec3 strips = sentStrips;
uvec2 roundBins = uvec2(firstBin, endBin - firstBin);

const float kHalfBin = 0.5 * float(kBinSide - 1);

// Whether the piece's line passes within its reach of a bin, whose centre counts from its start.
bool passes(Footprint f, vec2 centre) {
    precise float aside = f.chord.x * centre.y - f.chord.y * centre.x;
    precise float room = (kHalfBin + f.reach) * (abs(f.chord.x) + abs(f.chord.y));
    return abs(aside) <= room;
}

// Tries every bin of a piece's box.
void binPiece(Footprint f, vec2 depths, bool solid, uint texel, uint firstCursor) {
    // A key is no farther than any fragment in its bin. A solid stands out by its reach, which in
    // perspective may take it to the eye.
    vec2 slope = f.chord * ((depths.y - depths.x) / max(dot(f.chord, f.chord), 1e-12));
    float firstDepth = depths.x - (kHalfBin + f.reach) * (abs(slope.x) + abs(slope.y));
    float leastDepth = min(depths.x, depths.y);
    float clearance = frame.perspective ? max(1.0 - f.reach / frame.meanFocal, 1e-6) : 1.0;
    float bulge = solid ? f.reach / clearance : 0.0;

    // One loop over rows and columns together keeps the invocations of a SIMD group in step.
    ivec4 box = squaresOf(f, kBinSide, region.size) + ivec4(0, gl_WorkGroupID.z, 0, 0);
    box.w = box.x < box.z ? box.w : 0;
    ivec2 bin = box.xy;
    do {
        precise vec2 centre = (vec2(kBinSide * bin) + kHalfBin) - f.start;
        uint own = uint(bin.y * region.size.x + bin.x);
        if (all(bvec3(bin.y < box.w, passes(f, centre),
                      COUNTING || own - roundBins.x < roundBins.y))) {
            uint entry = atomicAdd(cursors[firstCursor + own], 1u);
            float nearest = max(firstDepth + dot(centre, slope), leastDepth);
            if (!COUNTING) {
                storeEntry(entry, uvec2(keyOf(nearest - bulge * depthOfPixel(nearest)), texel));
            }
        }
        bin = mix(bin + ivec2(1, 0), ivec2(box.x, bin.y + int(gl_NumWorkGroups.z)),
                  bvec2(bin.x + 1 >= box.z));
    } while (bin.y < box.w);
}

void main() {
    uint index = groupIndex() * kGroupSize + gl_LocalInvocationID.x;
    Strip strip = fetchStrip(strips.x + min(index, strips.y - 1u));
    if (index >= strips.y || strip.pieces == 0u) {
        return;
    }
    uint firstCursor = cursorOf(index / strips.z, 0u);
    uint texel = strip.firstTexel;
    vec4 a = unpackPlace(vertexTexel(texel));
    uint format = vertexTexel(texel + 1u).z;
    do {
        uint next = texel + texelsOf(format);
        uvec4 place = vertexTexel(next);
        vec4 b = unpackPlace(place);
        uint nextFormat = kStoresReach ? vertexTexel(next + 1u).z : format;
        if (place.w < kAfterGap) {
            bool solid = (TUBES || RIBBONS) && has(format, kTube | kOriented);
            binPiece(footprintOf(a, b, uvec2(format, nextFormat), kBinSide * region.origin),
                     vec2(screenDepth(a.z), screenDepth(b.z)), solid, texel, firstCursor);
        }
        a = b;
        format = nextFormat;
        texel = next;
    } while (--strip.pieces > 0u);
}
