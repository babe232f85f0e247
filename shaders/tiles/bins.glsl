// The tile rasteriser's working data. tile_lists.h is its twin, and explains the passes.
#include "strips.glsl"

const int kBinSide = 32;
// Under TILE_GROUPS a work group blends a tile, with an invocation a pixel, which suits a GPU.
// Otherwise one invocation holds a whole tile in registers, which spreads the cost of a CPU's
// loads.
const int kTileSide = TILE_GROUPS != 0 ? 8 : 4;
const int kTilesAcross = kBinSide / kTileSide;
const uint kTilesInBin = uint(kTilesAcross * kTilesAcross);

const uint kGroupSize = 64u;
const uint kBlockSize = 32u;    // entries that are sorted together, and that share a word of a mask
const uint kPartBlocks = 256u;  // the most that are blended in one go
const uint kMaxMerges = 18u;

// The kernels. A piece has the kind of the cheapest that can blend it, but that opaque thick tubes
// are a kind of their own. Those are blended first, as a backing for the thin pieces of their
// tiles.
const uint kPlainKernel = 0u;
const uint kShadedKernel = 1u;
const uint kTubeKernel = 2u;
const uint kOutlineKernel = 3u;
const uint kGeneralKernel = 4u;
const uint kKernels = 5u;
const uint kBacking = 5u;
const uint kKinds = 6u;

// The strips are listed in this many shares, each with its own cursors, so that a CPU's cores do
// not fight over them.
const uint kShares = 4u;

struct Bin {
    uint count;
    uint firstBlock;
    uint firstSpare;          // of the squares that its later parts are blended into
    uint kinds[kKinds][2];  // a bit for each tile that has a piece of that kind
};

// Each command is that of an indirect dispatch, with a count of its items as the fourth word.
layout(std430, binding = 2) buffer Control {
    uvec4 fillCommands[3];
    uvec4 blockCommand;
    uvec4 gatherCommand;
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
// halves for the merges to go between. The sorted lists end in the first, and the masks in the
// other.
layout(std430, binding = 3) buffer Entries { uvec2 entryWords[]; };
layout(std430, binding = 3) buffer EntryPairs { uvec4 entryPairs[]; };
layout(binding = 3) uniform usamplerBuffer entryTexels;

// First three texels for each block: its Block, and its counts. Then, a word each, a list of tiles
// for each kernel, and one of the bins to be stacked.
layout(std430, binding = 4) buffer Items { uvec4 itemWords[]; };
layout(std430, binding = 4) buffer Listed { uint listedWords[]; };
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

// See layout.glsl.
Region region =
    Region(sentRegion.origin, sentRegion.size, sentRegion.blockRoom, sentRegion.tileRoom,
           sentRegion.sparesAcross, sentRegion.firstSpareRow, sentRegion.backdrop);

uint cursorOf(uint share, uint bin) {
    return share * uint(region.size.x * region.size.y) + bin;
}

// A CPU cannot divide integers side by side, and floats are exact enough for these.
ivec2 columnAndRow(uint index, int across) {
    int row = int((float(int(index)) + 0.5) / float(across));
    return ivec2(int(index) - row * across, row);
}

ivec2 spareCorner(uint spare) {
    return kBinSide *
           (columnAndRow(spare, int(region.sparesAcross)) + ivec2(0, region.firstSpareRow));
}

ivec2 binCorner(uint bin) {
    return kBinSide * (region.origin + columnAndRow(bin, region.size.x));
}

uvec2 fetchPair(uint index) {
    return SHORT_TEXTURES ? entryWords[index] : texelFetch(entryTexels, int(index)).xy;
}

// Where depth decides nothing, every key is 0 and none is stored.
uvec2 fetchEntry(uint index) {
    return fetchPair(index) & uvec2(DEPTH_TESTED ? ~0u : 0u, ~0u);
}

void storeEntry(uint index, uvec2 entry) {
    if (DEPTH_TESTED) {
        entryWords[index].x = entry.x;
    }
    entryWords[index].y = entry.y;
}

uvec4 fetchItem(uint index) {
    return SHORT_TEXTURES ? itemWords[index] : texelFetch(itemTexels, int(index));
}

// Nearer first. Vertices lie in the scene's order, so at equal depths the later curve is in front.
bool comesBefore(uvec2 entry, uvec2 other) {
    return int(entry.x) < int(other.x) + int(int(entry.y) > int(other.y));
}

// A float's bits, turned so that as an int they sort as it does.
uint keyOf(float depth) {
    int bits = floatBitsToInt(depth);
    return uint(bits < 0 ? -(bits & 0x7fffffff) : bits);
}

const uint kFirstKey = 0x80000000u;
const uint kLastKey = 0x7ffffffeu;

bool isNearer(uint key, uint other) {
    return int(key) < int(other);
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

// Where a list's half starts when it has some passes to go, so that it ends in the first.
uint halfBefore(uint passes) {
    return (passes & 1u) * region.blockRoom * kBlockSize;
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

uvec2 tilesWith(uint bin, uint kind) {
    return uvec2(bins[bin].kinds[kind][0], bins[bin].kinds[kind][1]);
}

struct Block {
    uint bin;
    uint firstOfBin;  // the bin's first entry, within a half
    uint binCount;
    uint backing;  // a bit for each entry of that kind, once the masks are made
};

Block fetchBlock(uint block) {
    uvec4 words = fetchItem(3u * block);
    return Block(words.x, words.y, words.z, words.w);
}

// A tile with one part of its bin's list.
struct Tile {
    ivec2 corner;
    ivec2 target;  // where in the image it goes
    uint firstBlock;
    uint endBlock;
    bool whole;   // there is no other part
    bool backed;  // the general kernel takes its backing, and then another takes the rest
};

// Where a list starts among the words of the items.
uint listOf(uint kernel) {
    return 12u * region.blockRoom + kernel * region.tileRoom;
}

uint fetchListed(uint word) {
    return fetchItem(word / 4u)[word % 4u];
}

uint tileWord(uint bin, uint tile, uint part, bool backed) {
    return tile | bin << 6 | uint(backed) << 19 | part << 20;
}

// Past the end of the kernel's list it gives a tile with no blocks, since a spare invocation may
// not leave ahead of a barrier.
Tile fetchTile(uint kernel, uint index) {
    bool spare = index >= tileCommands[kernel][3];
    uint word = spare ? 0u : fetchListed(listOf(kernel) + index);
    uint tile = bitfieldExtract(word, 0, 6);
    uint bin = bitfieldExtract(word, 6, 13);
    uint part = word >> 20;
    ivec2 within = kTileSide * ivec2(tile % uint(kTilesAcross), tile / uint(kTilesAcross));
    ivec2 target = part == 0u ? binCorner(bin) : spareCorner(bins[bin].firstSpare + part - 1u);
    uint count = bins[bin].count;
    uvec2 blocks =
        bins[bin].firstBlock + min(uvec2(part, part + 1u) * kPartBlocks, blocksFor(count));
    blocks = spare ? uvec2(0u) : blocks;
    return Tile(binCorner(bin) + within, target + within, blocks.x, blocks.y, partsFor(count) == 1u,
                BACKED && has(word, 1u << 19));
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
