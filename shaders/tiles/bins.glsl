// The tile rasteriser's working data. tile_lists.h is its twin, and explains the passes.
#include "strips.glsl"

const int kBinSide = 32;
// Under TILE_GROUPS a work group blends a tile, with an invocation a pixel, which suits a GPU.
// Otherwise one invocation holds a whole tile in registers, which spreads the cost of a CPU's loads.
const int kTileSide = TILE_GROUPS != 0 ? 8 : 4;
const int kTilesAcross = kBinSide / kTileSide;
const uint kTilesInBin = uint(kTilesAcross * kTilesAcross);

const uint kGroupSize = 64u;
const uint kBlockSize = 32u;    // entries that are sorted together, and that share a word of a mask
const uint kPartBlocks = 256u;  // the most that are blended in one go
const uint kMaxMerges = 18u;

// The kernels. Each can blend what those before it can.
const uint kPlainKernel = 0u;
const uint kShadedKernel = 1u;
const uint kGeneralKernel = 2u;
const uint kKernels = 3u;

// The strips are listed in this many shares, each with its own cursors, so that a CPU's cores do not
// fight over them.
const uint kShares = 4u;

struct Bin {
    uint count;
    uint firstBlock;
    uint firstSpare;          // of the squares that its later parts are blended into
    uint needs[kKernels][2];  // a bit for each tile that needs at least that kernel
};

// Each command is that of an indirect dispatch, with a count of its items as the fourth word.
layout(std430, binding = 2) buffer Control {
    uvec4 fillCommands[3];
    uvec4 blockCommand;
    uvec4 mergeCommands[kMaxMerges];
    uint tileCommands[kKernels][4];
    uint stackCommand[4];
    uint firstBin;  // of the round in hand
    uint endBin;
    Bin bins[];
};

// A cursor counts a share's entries in a bin, and from the bin's round on says where the next goes.
layout(std430, binding = 5) buffer Cursors { uint cursors[]; };

// An entry is a key, which grows with depth, and the first texel of a piece. The buffer has two
// halves for the merges to go between. The sorted lists end in the first, and the masks in the other.
layout(std430, binding = 3) buffer Entries { uvec2 entryWords[]; };
layout(std430, binding = 3) buffer EntryPairs { uvec4 entryPairs[]; };
layout(binding = 3) uniform usamplerBuffer entryTexels;

// First a Block for each block, then a list of Tiles for each kernel, then the bins to be stacked.
layout(std430, binding = 4) buffer Items { uvec4 itemWords[]; };
layout(binding = 4) uniform usamplerBuffer itemTexels;

struct Region {
    ivec2 origin;        // in bins of the viewport
    ivec2 size;          // in bins
    uint blockRoom;      // in each half of the entries
    uint tileRoom;       // in each kernel's list
    uint sparesAcross;   // the spare squares lie in rows above the viewport's bins
    uint firstSpareRow;
    vec4 backdrop;  // that the curves are laid over, with its opacity multiplied in
};

layout(std140, binding = 1) uniform RegionBlock {
    Region sentRegion;
    uvec4 binGroups[3];  // bin.comp's dispatch for each spread
};

Region region = sentRegion;  // see layout.glsl

uint cursorOf(uint share, uint bin) {
    return share * uint(region.size.x * region.size.y) + bin;
}

ivec2 spareCorner(uint spare) {
    return kBinSide *
           ivec2(spare % region.sparesAcross, region.firstSpareRow + spare / region.sparesAcross);
}

ivec2 binCorner(uint bin) {
    return kBinSide * (region.origin + ivec2(bin % uint(region.size.x), bin / uint(region.size.x)));
}

uvec2 fetchEntry(uint index) {
    return SHORT_TEXTURES ? entryWords[index] : texelFetch(entryTexels, int(index)).xy;
}

uvec4 fetchItem(uint index) {
    return SHORT_TEXTURES ? itemWords[index] : texelFetch(itemTexels, int(index));
}

// Nearer first. Vertices lie in the scene's order, so at equal depths the later curve is in front.
bool comesBefore(uvec2 entry, uvec2 other) {
    return entry.x < other.x || (entry.x == other.x && entry.y > other.y);
}

// A float's bits, turned so that they sort as it does.
uint keyOf(float depth) {
    int bits = floatBitsToInt(depth);
    return uint(bits < 0 ? -(bits & 0x7fffffff) : bits) + 0x80000000u;
}

uint blocksFor(uint entries) {
    return (entries + kBlockSize - 1u) / kBlockSize;
}

uint partsFor(uint entries) {
    return (blocksFor(entries) + kPartBlocks - 1u) / kPartBlocks;
}

uint mergesFor(uint entries) {
    return uint(findMSB(max(blocksFor(entries), 1u) - 1u) + 1);
}

// Where a list's half starts when it has some merges to go, so that it ends in the first.
uint halfBefore(uint merges) {
    return (merges & 1u) * region.blockRoom * kBlockSize;
}

// Where a block's masks start, in pairs of words. Bit i of word t: its entry i may reach tile t.
uint masksOf(uint block) {
    return (region.blockRoom + block) * kBlockSize;
}

// Removes the lowest of 64 bits, and returns its place.
int takeLowestBit(inout uvec2 bits) {
    int place = bits.x != 0u ? findLSB(bits.x) : 32 + findLSB(bits.y);
    bits &= bits - (bits.x != 0u ? uvec2(1u, 0u) : uvec2(0u, 1u));
    return place;
}

struct Block {
    uint bin;
    uint firstOfBin;  // the bin's first entry, within a half
    uint binCount;
};

Block fetchBlock(uint block) {
    uvec4 words = fetchItem(block);
    return Block(words.x, words.y, words.z);
}

// A tile with one part of its bin's list.
struct Tile {
    ivec2 corner;
    ivec2 target;  // where in the image it goes
    uint firstBlock;
    uint endBlock;
    bool whole;  // there is no other part
};

uint tileListOf(uint kernel) {
    return region.blockRoom + kernel * region.tileRoom;
}

uvec4 packTile(Tile tile) {
    return uvec4(tile.corner.x | tile.corner.y << 16, tile.target.x | tile.target.y << 16,
                 tile.firstBlock, tile.endBlock | uint(tile.whole) << 31);
}

Tile unpackTile(uvec4 words) {
    return Tile(ivec2(words.x & 0xffffu, words.x >> 16), ivec2(words.y & 0xffffu, words.y >> 16),
                words.z, words.w & 0x7fffffffu, words.w >> 31 == 1u);
}

// OpenGL promises only 65,535 groups in each direction, so a dispatch is laid out in rows.
const uint kGroupsInRow = 4096u;

uint groupIndex() {
    return gl_WorkGroupID.y * kGroupsInRow + gl_WorkGroupID.x;
}

// The tiles that one work group of a kernel takes.
uint tilesInGroup(uint kernel) {
    return TILE_GROUPS != 0 || kernel == kGeneralKernel ? 1u : kGroupSize;
}
