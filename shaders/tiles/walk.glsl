// Takes a kernel through a tile's list, from front to back. The includer has defined:
//
//   struct Piece
//   const bool kTakesBacking                   or else the rest of a backed tile
//   Piece loadPiece(uint texel, ivec2 corner)  for the tile that starts at that pixel
//   void blend(Piece piece)                    into the invocation's pixels
//   uint hiddenFrom()                          the least key that can change none of them

// A list in the scene's order may hide the nearest piece behind opaque ones, and a host wants its
// depth.
bool mayShow(uint key) {
    return (HOSTED && !DEPTH_TESTED) || isNearer(key, hiddenFrom());
}

uint fetchMask(uint block, Tile tile) {
    uvec2 within = uvec2(tile.corner) % uint(kBinSide) / uint(kTileSide);
    uint index = within.y * uint(kTilesAcross) + within.x;
    uvec2 pair = fetchPair(masksOf(block) + index / 2u);
    uint mask = (index & 1u) == 0u ? pair.x : pair.y;
    return tile.backed ? mask & (fetchBlock(block).backing ^ (kTakesBacking ? 0u : ~0u)) : mask;
}

#if TILE_GROUPS

// The work group loads two blocks' pieces at a time, an invocation each, and then all blend them.
shared Piece staged[2u * kBlockSize];
shared uint lastSeen;  // one past the last block that could still change some pixel

void walk(Tile tile) {
    uint lane = gl_LocalInvocationIndex;
    if (lane == 0u) {
        lastSeen = 0u;
    }
    for (uint block = tile.firstBlock; block < tile.endBlock; block += 2u) {
        uvec2 masks = uvec2(fetchMask(block, tile),
                            block + 1u < tile.endBlock ? fetchMask(block + 1u, tile) : 0u);
        memoryBarrierShared();
        barrier();
        if (has(lane < kBlockSize ? masks.x : masks.y, 1u << (lane % kBlockSize))) {
            staged[lane] = loadPiece(fetchEntry(block * kBlockSize + lane).y, tile.corner);
        }
        if (mayShow(fetchEntry(block * kBlockSize).x)) {
            atomicMax(lastSeen, block + 1u);
        }
        memoryBarrierShared();
        barrier();
        if (lastSeen <= block) {
            break;
        }
        while (masks != uvec2(0u)) {
            blend(staged[takeLowestBit(masks)]);
        }
    }
}

#else

const uint kNoEntry = ~0u;

// The place of the next entry of the tile's list.
uint nextEntry(Tile tile, inout uint block, inout uint mask) {
    do {
        block += mask == 0u ? 1u : 0u;
        mask = mask == 0u && block < tile.endBlock ? fetchMask(block, tile) : mask;
    } while (mask == 0u && block + 1u < tile.endBlock);
    uint place = mask == 0u ? kNoEntry : block * kBlockSize + uint(findLSB(mask));
    mask &= mask - 1u;
    return place;
}

void walk(Tile tile) {
    uint block = tile.firstBlock - 1u;
    uint mask = 0u;
    uint place = nextEntry(tile, block, mask);
    if (place != kNoEntry) {
        uvec2 entry = fetchEntry(place);
        // With the test first, llvmpipe would run the body once more with every invocation masked.
        do {
            blend(loadPiece(entry.y, tile.corner));
            place = nextEntry(tile, block, mask);
            entry = fetchEntry(place == kNoEntry ? 0u : place);
        } while (place != kNoEntry && mayShow(entry.x));
    }
}

#endif
