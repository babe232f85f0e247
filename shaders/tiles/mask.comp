#version 450 core
// One invocation a sorted block: finds the tiles that each entry may reach, and the kernel that each
// tile needs. A tile's list is then a string of bits, already in order, that took no atomics to make.
#include "bins.glsl"
#include "footprint.glsl"
#include "heading.glsl"

layout(local_size_x = 64) in;

// In pixels. Up to these radii a joint, and the section of a tube, are too small to show that the
// strand kernels take short cuts with them.
const float kThinStroke = 2.0;
const float kThinTube = 3.0;

uint kernelFor(uint texel, vec4 a, vec4 b, uvec4 aStyle) {
    uint format = aStyle.z;
    bool tube = TUBES && has(format, kTube);
    bool shaded = RICH && has(format, kColors | kMapped | kLit);
    float radius = max(a.w, b.w);

    // They take the disc at a pixel's foot, where a cone's outline has one a little farther on.
    float growth = abs(max(b.w, kMinRadius) - max(a.w, kMinRadius));
    vec2 chord = b.xy - a.xy;
    bool conical = TAPERED && growth > 0.05 && radius * growth * growth > 0.1 * dot(chord, chord);
    // They blend the colours of the ends, which skips the palette's stops in between.
    bool spansStops = MAPPED && has(format, kMapped) && frame.colorBy != kByDirection &&
                      abs(uintBitsToFloat(vertexTexel(texel + 3u).w) -
                          uintBitsToFloat(vertexTexel(texel + texelsOf(format) + 3u).w)) > 0.03;
    // What is opaque, or in the scene's order, needs no more than they remember of a pixel.
    bool simple = !shaded && (!DEPTH_TESTED || aStyle.x >> 24 == 255u);
    bool strand = !has(format, kSharp | kDashed) && !conical && !spansStops &&
                  (radius <= (tube ? kThinTube : kThinStroke) || simple);
    return !strand ? kGeneralKernel : shaded ? kShadedKernel : kPlainKernel;
}

// A bit for each tile, row by row.
uvec2 tilesOf(Footprint f) {
    ivec2 rows = rowsOf(f, kTileSide, kTilesAcross - 1);
    uvec2 tiles = uvec2(0u);
    for (int row = 0; row < kTilesAcross; ++row) {
        ivec2 columns = columnsOf(f, row, kTileSide, kTilesAcross - 1);
        int bits = max((1 << (columns.y + 1)) - (1 << columns.x), 0);
        bits = row >= rows.x && row <= rows.y ? bits : 0;
        tiles[row * kTilesAcross / 32] |= uint(bits) << (row * kTilesAcross % 32);
    }
    return tiles;
}

void main() {
    uint index = gl_GlobalInvocationID.x;
    if (index >= blockCommand.w) {
        return;
    }
    Block block = fetchBlock(index);
    ivec2 corner = binCorner(block.bin);
    uint count = min(block.firstOfBin + block.binCount - index * kBlockSize, kBlockSize);
    uvec4 masks[kTilesInBin / 4u];
    for (uint four = 0u; four < kTilesInBin / 4u; ++four) {
        masks[four] = uvec4(0u);
    }
    uvec2 needs[kKernels] = uvec2[](uvec2(0u), uvec2(0u), uvec2(0u));

    uint i = 0u;
    do {
        uint texel = fetchEntry(index * kBlockSize + i).y;
        uvec4 aStyle = vertexTexel(texel + 1u);
        uint next = texel + texelsOf(aStyle.z);
        uvec4 bStyle = vertexTexel(next + 1u);
        vec4 a = uintBitsToFloat(vertexTexel(texel));
        vec4 b = uintBitsToFloat(vertexTexel(next));
        uvec2 formats = uvec2(aStyle.z, bStyle.z);
        Footprint f = footprintOf(a, b, formats, corner);
        if (!HAIRLINES && !(TUBES && has(aStyle.z, kTube))) {
            cutEnds(f, overhangs(f.chord, f.reach, TAPERED ? b.w - a.w : 0.0, formats, uvec2(aStyle.w, bStyle.w)));
        }
        uvec2 tiles = tilesOf(f);
        uint kernel = kernelFor(texel, a, b, aStyle);
        for (uint each = 0u; each < kKernels; ++each) {
            needs[each] |= kernel >= each ? tiles : uvec2(0u);
        }
        for (uint four = 0u; four < kTilesInBin / 4u; ++four) {
            uvec4 bits = uvec4(1u, 2u, 4u, 8u) << (4u * four % 32u);
            masks[four] |= mix(uvec4(0u), uvec4(1u << i), equal(tiles[four / 8u] & bits, bits));
        }
    } while (++i < count);

    for (uint four = 0u; four < kTilesInBin / 4u; ++four) {
        entryPairs[masksOf(index) / 2u + four] = masks[four];
    }
    for (uint word = 0u; word < 2u * kKernels; ++word) {
        if (needs[word / 2u][word % 2u] != 0u) {
            atomicOr(bins[block.bin].needs[word / 2u][word % 2u], needs[word / 2u][word % 2u]);
        }
    }
}
