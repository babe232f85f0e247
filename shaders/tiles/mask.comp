#version 450 core
// One invocation a sorted block: finds the tiles that each entry may reach, and the kinds of piece
// in each tile. A tile's list is then a string of bits, already in order, that took no atomics to
// make.
#include "bins.glsl"
#include "counts.glsl"
#include "footprint.glsl"
#include "heading.glsl"

layout(local_size_x = 64) in;

// In pixels. Up to these radii a joint, and the section of a tube, are too small to show that the
// strand kernels take short cuts with them.
const float kThinStroke = 2.0;
const float kThinTube = 3.0;

// The outline kernel loops over dashes too, and with a longer list could pass llvmpipe's limit on
// loops.
const uint kLongestDashedList = 1536u;

Block block;

uint kindOf(uint texel, vec4 a, vec4 b, uvec4 aStyle, uvec4 bStyle, uint ignored) {
    uint format = aStyle.z & ~ignored;
    bool tube = TUBES && has(format, kTube);
    bool opaque = (aStyle.x & bStyle.x) >> 24 == 255u;
    float radius = max(a.w, b.w);
    bool thin = radius <= (tube ? kThinTube : kThinStroke);
    bool outlined = RICH && has(format, kSharp | kDashed);
    vec2 chord = b.xy - a.xy;

    // Strands take the disc at a pixel's foot, where a cone's outline has one a little farther on.
    float growth = abs(max(b.w, kMinRadius) - max(a.w, kMinRadius));
    bool conical = TAPERED && growth > 0.05 && radius * growth * growth > 0.1 * dot(chord, chord);
    // The colours of the ends are blended, which skips the palette's stops in between.
    bool spansStops = MAPPED && has(format, kMapped) && frame.colorBy != kByDirection &&
                      abs(uintBitsToFloat(vertexTexel(texel + 3u).w) -
                          uintBitsToFloat(vertexTexel(texel + texelsOf(format) + 3u).w)) > 0.03;
    // What is opaque, or in the scene's order, needs no more than one sum a pixel.
    bool simple = !tube && (!DEPTH_TESTED || opaque);
    bool general = !(thin || simple) || spansStops ||
                   (outlined ? has(format, kTube | kOriented) : conical) ||
                   (RICH && has(format, kDashed) && block.binCount > kLongestDashedList);

    // The plain kernel gives a piece one radius in a tile, and parts crossing ones with a hard
    // line.
    float change = abs(b.w - a.w);
    bool shaded = (RICH && has(format, kColors | kMapped | kLit)) ||
                  (!thin && DEPTH_TESTED && MERGED) ||
                  (TAPERED && change > 0.03 && change * change > 1e-4 * dot(chord, chord));
    return general    ? (tube && opaque && !thin ? kBacking : kGeneralKernel)
           : outlined ? kOutlineKernel
           : tube     ? kTubeKernel
           : shaded   ? kShadedKernel
                      : kPlainKernel;
}

// The bits below `count`, of 64.
uvec2 bitsBelow(int count) {
    ivec2 counts = clamp(ivec2(count, count - 32), 0, 32);
    return (uvec2(1u) << (counts / 2) << (counts - counts / 2)) - 1u;
}

// A bit for each tile, row by row.
uvec2 tilesOf(Footprint f) {
    ivec4 box = squaresOf(f, kTileSide, ivec2(kTilesAcross));
    float run = f.chord.x / (abs(f.chord.y) < 1e-3 ? 1e-3 : f.chord.y);  // x for each y
    float spread = (f.reach + 2e-3) * sqrt(1.0 + run * run) + 0.5 * float(kTileSide - 1) * abs(run);
    float middle = f.start.x + (0.5 * float(kTileSide - 1) - f.start.y) * run;  // of the first row
    vec2 columns = vec2(lowInSquares(vec2(middle - spread), kTileSide).x,
                        (middle + spread) / float(kTileSide) + 1.0);
    uvec2 tiles = uvec2(0u);
    for (int row = 0; row < kTilesAcross; ++row) {
        ivec2 range = ivec2(clamp(columns + float(row) * run, vec2(box.xx), vec2(box.zz)));
        tiles[row * kTilesAcross / 32] |= uint((1 << range.y) - (1 << range.x))
                                          << (row * kTilesAcross % 32);
    }
    return tiles & bitsBelow(box.w * kTilesAcross) & ~bitsBelow(box.y * kTilesAcross);
}

// The tiles that a join or a cap at `point` may reach, unless the end there is round or smooth.
uvec2 tilesOfEnd(vec2 point, float reach, uint format) {
    const uint kEveryRow = ~0u / ((1u << kTilesAcross) - 1u);
    ivec4 box = squaresOf(Footprint(point, vec2(0.0), point - reach, point + reach, reach),
                          kTileSide, ivec2(kTilesAcross));
    uint end = format >> kEndShift;
    uint columns = end == kCapEnd || end == kCornerEnd ? uint((1 << box.z) - (1 << box.x)) : 0u;
    return columns * kEveryRow & bitsBelow(box.w * kTilesAcross) & ~bitsBelow(box.y * kTilesAcross);
}

uvec2 kinds[kKinds] = uvec2[](uvec2(0u), uvec2(0u), uvec2(0u), uvec2(0u), uvec2(0u), uvec2(0u));
uint backing = 0u;
Counts counts = kNoCounts;

// The tiles that a piece reaches in the bin at `corner`, which it also notes above.
uvec2 takePiece(uint texel, uint place, ivec2 corner) {
    uvec4 aStyle = vertexTexel(texel + 1u);
    uint next = texel + texelsOf(aStyle.z);
    uvec4 bStyle = vertexTexel(next + 1u);
    vec4 a = unpackPlace(vertexTexel(texel));
    vec4 b = unpackPlace(vertexTexel(next));
    uvec2 formats = uvec2(aStyle.z, bStyle.z);
    Footprint f = footprintOf(a, b, formats, corner);
    if (!HAIRLINES && !(TUBES && has(aStyle.z, kTube))) {
        cutEnds(f, overhangs(f.chord, f.reach, TAPERED ? b.w - a.w : 0.0, formats,
                             uvec2(aStyle.w, bStyle.w)));
    }
    uvec2 tiles = tilesOf(f);
    uint kind = kindOf(texel, a, b, aStyle, bStyle, 0u);
    // Away from its joins and caps a sharp stroke is a round one. In the scene's order its pieces
    // follow one another, so they need no cuts to paint a joint once.
    uvec2 ends = tiles;
    uint between = kind;
    if (VERTEX_TEXELS > 4 && !DEPTH_TESTED && kind == kOutlineKernel) {
        ends &= tilesOfEnd(f.start, f.reach, formats.x) |
                tilesOfEnd(f.start + f.chord, f.reach, formats.y);
        between = kindOf(texel, a, b, aStyle, bStyle, kSharp);
    }
    for (uint each = 0u; each < kKinds; ++each) {
        kinds[each] |= (each == kind ? ends : uvec2(0u)) | (each == between ? tiles : uvec2(0u));
    }
    backing |= uint(kind == kBacking) << place;
    countTiles(counts, tiles);
    return tiles;
}

void main() {
    uint index = gl_GlobalInvocationID.x;
    if (index >= blockCommand.w) {
        return;
    }
    block = fetchBlock(index);
    ivec2 corner = binCorner(block.bin);
    uint count = min(block.firstOfBin + block.binCount - index * kBlockSize, kBlockSize);

    // Each entry has a bit for each tile, and each tile is to have one for each entry. Eight
    // entries at a time are turned over within bytes, so that an operation serves four tiles.
    const uint kWords = (kTilesInBin + 31u) / 32u;
    uvec4 masks[8u * kWords];  // component k of 8w + j is that of tile 32w + 8k + j
    for (uint word = 0u; word < 8u * kWords; ++word) {
        masks[word] = uvec4(0u);
    }
    uint i = 0u;
    do {
        uint first = i;
        uint bytes[8u * kWords];
        for (uint word = 0u; word < 8u * kWords; ++word) {
            bytes[word] = 0u;
        }
        do {
            uvec2 tiles = takePiece(fetchEntry(index * kBlockSize + i).y, i, corner);
            for (uint word = 0u; word < 8u * kWords; ++word) {
                bytes[word] |= (tiles[word / 8u] >> (word % 8u) & 0x01010101u) << (i - first);
            }
        } while (++i < min(first + 8u, count));
        for (uint word = 0u; word < 8u * kWords; ++word) {
            masks[word] |= (uvec4(bytes[word]) >> uvec4(0u, 8u, 16u, 24u) & 255u) << first;
        }
    } while (i < count);

    for (uint four = 0u; four < kTilesInBin / 4u; ++four) {
        uint word = four / 8u * 8u + four % 2u * 4u;
        uint k = four / 2u % 4u;
        entryPairs[masksOf(index) / 2u + four] =
            uvec4(masks[word][k], masks[word + 1u][k], masks[word + 2u][k], masks[word + 3u][k]);
    }
    if (TILE_GROUPS == 0) {
        itemWords[3u * index + 1u] = uvec4(counts.bits[0], counts.bits[1]);
        itemWords[3u * index + 2u] = uvec4(counts.bits[2], counts.bits[3]);
    }
    if (TUBES) {
        itemWords[3u * index].w = backing;
    }
    for (uint word = 0u; word < 2u * kKinds; ++word) {
        if (kinds[word / 2u][word % 2u] != 0u) {
            atomicOr(bins[block.bin].kinds[word / 2u][word % 2u], kinds[word / 2u][word % 2u]);
        }
    }
}
