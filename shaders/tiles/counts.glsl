// A small count for each of a bin's 64 tiles, bit-sliced: word k holds bit k of every count. So one
// operation serves all the tiles.
//
// A CPU blends eight tiles side by side, for as long as the longest of their lists. Listing the
// tiles by their counts saves it a third of that.

const int kBlockCountBits = 4;
const int kCountBits = 8;

struct Counts {
    uvec2 bits[kCountBits];
};

const Counts kNoCounts = Counts(uvec2[](uvec2(0u), uvec2(0u), uvec2(0u), uvec2(0u), uvec2(0u),
                                        uvec2(0u), uvec2(0u), uvec2(0u)));

// Adds one to the counts of some tiles, up to the most that a block keeps.
void countTiles(inout Counts counts, uvec2 tiles) {
    tiles &= ~(counts.bits[0] & counts.bits[1] & counts.bits[2] & counts.bits[3]);
    for (int k = 0; k < kBlockCountBits; ++k) {
        counts.bits[k] ^= tiles;
        tiles &= ~counts.bits[k];
    }
}

void addCounts(inout Counts sum, Counts more) {
    uvec2 carry = uvec2(0u);
    for (int k = 0; k < kCountBits; ++k) {
        uvec2 either = sum.bits[k] ^ more.bits[k];
        uvec2 both = sum.bits[k] & more.bits[k];
        sum.bits[k] = either ^ carry;
        carry = both | (either & carry);
    }
}

// Those of some tiles that have the greatest count.
uvec2 fullestOf(Counts counts, uvec2 tiles) {
    for (int k = kCountBits - 1; k >= 0; --k) {
        uvec2 having = tiles & counts.bits[k];
        tiles = mix(tiles, having, bvec2((having.x | having.y) != 0u));
    }
    return tiles;
}
