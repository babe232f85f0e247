#include "batten/tessellate/plan/plan.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace batten::detail {
namespace {

/// The most bins that a stretch of so many pixels meets.
double binsAlong(double pixels) {
    return std::floor(pixels / kBinSide) + 2;
}

/// Take a piece's longer axis as x. Within one column of bins it climbs by no more than a bin, and
/// bin.comp takes its paint to be up to four reaches high.
double binsAcross(double reach) {
    return binsAlong(kBinSide + 4 * reach);
}

}  // namespace

void Demand::add(const Demand& other) {
    traits.add(other.traits);
    lod = lod || other.lod;
    maxPieces = std::max(maxPieces, other.maxPieces);
    slots += other.slots;
    pieceSize = std::max(pieceSize, other.pieceSize);
    reach = std::max(reach, other.reach);
    length += other.length;
}

double Demand::binsPerPiece() const {
    const double along = binsAlong(pieceSize + 2 * reach);
    return along * std::min(along, binsAcross(reach));
}

double Demand::binEntries() const {
    const double pieces = static_cast<double>(slots) * maxPieces;
    const double columns = (length + 2 * reach * pieces) / kBinSide + 2 * pieces;
    return std::min(pieces * binsPerPiece(), columns * binsAcross(reach));
}

std::size_t Demand::spread() const {
    constexpr double kBinsPerInvocation = 128;
    const double across = binsAlong(pieceSize + 2 * reach);  // every bin of its box is tried
    const double wanted = across * across / kBinsPerInvocation;
    return static_cast<std::size_t>(std::count_if(
        kSpreads.begin(), kSpreads.end() - 1, [&](std::uint32_t each) { return each < wanted; }));
}

std::uint32_t Demand::key() const {
    const auto costClass = static_cast<std::uint32_t>(std::bit_width(maxPieces / kStripSize));
    return traits.classes | costClass << 16U | static_cast<std::uint32_t>(spread()) << 24U |
           (lod ? 1U << 31U : 0);
}

Demand Plan::total() const {
    Demand sum;
    for (const Demand& demand : demands) {
        sum.add(demand);
    }
    return sum;
}

}  // namespace batten::detail
