// How a PatchStore follows curves that come and go, without converting those that stay.

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

#include "batten/tessellate/patches/patch_store.h"

namespace batten::detail {
namespace {

constexpr std::uint32_t kNoIndex = std::numeric_limits<std::uint32_t>::max();

/// Past this many moves in replaying the log, converting the scene is as quick.
constexpr std::size_t kMaxMoves = 1'000'000'000;

/// For each of the scene's curves, the index that it had before the edits, or kNoIndex if it is
/// new. `kept` gets the other edits of the old curves, by their old indices.
std::optional<std::vector<std::uint32_t>> replay(std::size_t oldCount, std::span<const Edit> edits,
                                                 std::vector<Edit>& kept) {
    std::vector<std::uint32_t> origins(oldCount);
    std::iota(origins.begin(), origins.end(), 0);
    std::size_t moves = 0;
    for (Edit edit : edits) {
        const auto place = origins.begin() + static_cast<std::ptrdiff_t>(edit.curve);
        if (edit.changesList()) {
            moves += origins.size() - edit.curve;
            if (moves > kMaxMoves) {
                return std::nullopt;
            }
        }
        if (edit.kind == Edit::Kind::Inserted) {
            origins.insert(place, kNoIndex);
        } else if (edit.kind == Edit::Kind::Removed) {
            origins.erase(place);
        } else if (edit.kind != Edit::Kind::Transform && *place != kNoIndex) {
            edit.curve = *place;
            kept.push_back(edit);
        }
    }
    return origins;
}

}  // namespace

bool PatchStore::followList(const Scene& scene, std::span<const Edit> edits,
                            std::vector<Edit>& others) {
    const auto origins = replay(curves_.size(), edits, others);
    if (!origins || std::ranges::count(*origins, kNoIndex) == std::ssize(*origins)) {
        return false;
    }
    packed_ = false;
    const std::vector<CurveEntry> oldCurves = std::exchange(curves_, {});
    const std::vector<Chunk> oldChunks = std::exchange(chunks_, {});
    auto oldDistances = std::exchange(distances_, {});
    std::vector<std::uint32_t> curveNow(oldCurves.size(), kNoIndex);
    std::vector<std::uint32_t> chunkNow(oldChunks.size(), kNoIndex);
    Leaves leaves(scene.groupCount());
    segmentCount_ = 0;

    for (std::uint32_t index = 0; index < origins->size(); ++index) {
        const std::uint32_t origin = (*origins)[index];
        if (origin == kNoIndex) {
            appendCurve(scene);
            convertCurve(scene, index, leaves);
            continue;
        }
        curveNow[origin] = index;
        CurveEntry& entry = curves_.emplace_back(oldCurves[origin]);
        const std::size_t oldFirst = std::exchange(entry.firstChunk, chunks_.size());
        for (std::size_t old = oldFirst; old < oldFirst + entry.chunkCount; ++old) {
            chunkNow[old] = static_cast<std::uint32_t>(chunks_.size());
            chunks_.emplace_back(oldChunks[old]).curve = index;
            segmentCount_ += chunks_.back().patchCount;
        }
        if (auto measured = oldDistances.extract(origin)) {
            distances_[index] = std::move(measured.mapped());
        }
    }

    for (std::size_t group = 0; group < bvhs_.size(); ++group) {
        for (const Bvh::Leaf& leaf : bvhs_[group].leaves()) {
            if (chunkNow[leaf.chunk] != kNoIndex) {
                leaves[group].push_back({chunkNow[leaf.chunk], leaf.extent});
            }
        }
    }
    buildBvhs(leaves);
    for (Edit& edit : others) {
        edit.curve = curveNow[edit.curve];
    }
    std::erase_if(others, [](const Edit& edit) { return edit.curve == kNoIndex; });
    return true;
}

}  // namespace batten::detail
