// How a PatchStore follows a scene's edits without converting the curves that they leave alone.

#include <algorithm>
#include <limits>
#include <utility>

#include "batten/tessellate/patches/patch_store.h"

namespace batten::detail {
namespace {

/// Each splice costs a pass over every chunk.
constexpr std::size_t kMaxSplices = 4;

/// Places that edits have left behind come free only in a rebuild. It is due when they outnumber
/// the segments by this many, so its cost is a constant for each.
constexpr std::size_t kMaxSparePatches = 65536;

std::size_t segmentsIn(std::span<const Chunk> chunks) {
    std::size_t count = 0;
    for (const Chunk& chunk : chunks) {
        count += chunk.patchCount;
    }
    return count;
}

/// Whether edits change something in every segment, or so many that they may as well.
bool reachesAll(const CurveView& curve, const ResolvedStyle& resolved,
                std::span<const Edit> edits) {
    // One point that moves changes the distance to everything after it, and a knot near an end can
    // change the domain.
    return resolved.needsLengths() || std::ranges::any_of(edits, [&](const Edit& edit) {
               const bool atAnEnd =
                   edit.firstPoint < curve.order() ||
                   edit.firstPoint + edit.pointCount + curve.order() > curve.knots.size();
               return edit.pointCount + curve.order() > curve.points.size() ||
                      (edit.kind == Edit::Kind::Knots && resolved.colorBy != ColorBy::None &&
                       atAnEnd);
           });
}

}  // namespace

bool PatchStore::follow(const Scene& scene, std::span<const Edit> edits) {
    splices_ = 0;
    bvhs_.resize(scene.groupCount());
    std::vector<Edit> others;
    if (std::ranges::any_of(edits, &Edit::changesList)) {
        if (!followList(scene, edits, others)) {
            return false;
        }
        edits = others;
    }
    // Transforms need nothing: each frame reads them anew.
    const auto followed = [&](std::span<const Edit> own) { return followCurve(scene, own); };
    return forEachEditedCurve(edits, followed) &&
           pages_.placedPatches() <= 2 * segmentCount_ + kMaxSparePatches;
}

bool PatchStore::followCurve(const Scene& scene, std::span<const Edit> edits) {
    using Kind = Edit::Kind;
    const std::size_t index = edits.front().curve;
    CurveEntry& entry = curves_[index];
    const bool restyled = hasEdit(edits, Kind::Curve) || hasEdit(edits, Kind::Style);
    const bool knots = hasEdit(edits, Kind::Knots);
    // Bezier form suits any weights and knots, so a curve that has it keeps it. A tube's format
    // tells whether its knots allow a corner.
    const bool inDoubt = restyled ||
                         (has(entry.format, format::kMatrix) && hasEdit(edits, Kind::Weights)) ||
                         (has(entry.format, format::kMatrix | format::kTube) && knots);
    const ResolvedStyle fresh = inDoubt ? survey(scene, index) : resolved(scene, index);
    const std::uint32_t changed = std::exchange(entry.format, fresh.format) ^ fresh.format;
    const bool reformed =
        std::exchange(entry.sharesPoints, fresh.sharesPoints) != fresh.sharesPoints || changed != 0;

    const bool whole = restyled || reformed || reachesAll(scene.curve(index), fresh, edits);
    if (!whole) {
        return followParts(scene, fresh, edits);
    }
    admit(scene.curve(index), index, fresh);
    const SegmentReader reader(scene.curve(index), fresh, distances(index));
    const SpanRange spans = allSpans(reader.curve());
    if (knots || reformed || hasEdit(edits, Kind::Curve)) {
        return rechunk(scene, index, reader, {0, std::numeric_limits<std::size_t>::max()});
    }
    rewriteSpans(scene, index, reader, spans.first, spans.last);
    return true;
}

bool PatchStore::followParts(const Scene& scene, const ResolvedStyle& resolved,
                             std::span<const Edit> edits) {
    const std::size_t index = edits.front().curve;
    const SegmentReader reader(scene.curve(index), resolved, distances(index));
    const auto rewrite = [&](std::size_t first, std::size_t last) {
        rewriteSpans(scene, index, reader, first, last);
    };
    // Knots come first, since they decide where the segments are.
    for (const Edit& edit : edits) {
        const auto rechunked = [&](SpanRange spans) {
            return rechunk(scene, index, reader, spans);
        };
        if (edit.kind == Edit::Kind::Knots &&
            !std::ranges::all_of(spansReached(reader.curve(), edit), rechunked)) {
            return false;
        }
    }
    for (const Edit& edit : edits) {
        for (const auto [first, last] : spansReached(reader.curve(), edit)) {
            if (edit.kind != Edit::Kind::Knots) {
                rewrite(first, last);
            }
            if (!resolved.needsDirection()) {
                continue;
            }
            // The joins on both sides turn too. With no neighbour, the curve may have become a
            // point or ceased to be one, which its first segment shows.
            for (const auto neighbour : {reader.neighbour(first, -1), reader.neighbour(last, 1)}) {
                const std::size_t span =
                    neighbour.value_or(chunks_[curves_[index].firstChunk].firstSpan);
                rewrite(span, span);
            }
        }
    }
    return true;
}

/// Cuts and converts anew the chunks that some spans fall to. Empty spans between two chunks fall
/// to the first.
bool PatchStore::rechunk(const Scene& scene, std::size_t index, const SegmentReader& reader,
                         SpanRange spans) {
    const std::span<Chunk> own =
        std::span(chunks_).subspan(curves_[index].firstChunk, curves_[index].chunkCount);
    auto from = std::ranges::upper_bound(own, spans.first, {}, &Chunk::firstSpan);
    const auto to = std::ranges::upper_bound(own, spans.last, {}, &Chunk::firstSpan);
    from -= from == own.begin() ? 0 : 1;
    const SpanRange all = allSpans(reader.curve());
    std::vector<Chunk> fresh;
    cut(reader.curve(), index, reader.resolved(),
        {from == own.begin() ? all.first : from->firstSpan,
         to == own.end() ? all.last : to->firstSpan - 1},
        fresh);
    const std::span<Chunk> old(from, to);
    const bool spliced = fresh.size() != old.size();
    if (spliced && ++splices_ > kMaxSplices) {
        return false;
    }
    reallocate(fresh, old, reader.resolved().format);
    segmentCount_ += segmentsIn(fresh) - segmentsIn(old);

    const std::size_t group = scene.info(index).group;
    const std::size_t first =
        curves_[index].firstChunk + static_cast<std::size_t>(from - own.begin());
    std::vector<Bvh::Leaf> leaves;
    for (Chunk& chunk : fresh) {
        findSpans(chunk, reader.curve());
        leaves.push_back({static_cast<std::uint32_t>(first + leaves.size()),
                          write(chunk, group, reader, 0, spans_)});
    }
    if (spliced) {
        splice(group, index, first, old.size(), fresh, std::move(leaves));
        return true;
    }
    for (std::size_t i = 0; i < fresh.size(); ++i) {
        old[i] = fresh[i];
        bvhs_[group].update(old[i].leaf, leaves[i].extent, true);
    }
    return true;
}

/// Gives each fresh chunk the place of an old one if it fits there, and else a place with room to
/// grow on a further page.
void PatchStore::reallocate(std::span<Chunk> fresh, std::span<const Chunk> old,
                            std::uint32_t format) {
    packed_ = packed_ && fresh.size() == old.size();
    for (std::size_t i = 0; i < fresh.size(); ++i) {
        const Chunk cutOut = fresh[i];
        Chunk& chunk = fresh[i] = i < old.size() ? old[i] : cutOut;
        chunk.firstSpan = cutOut.firstSpan;
        chunk.lastSpan = cutOut.lastSpan;
        chunk.patchCount = cutOut.patchCount;
        packed_ = packed_ && chunk.patchCount == chunk.patchRoom;
        if (chunk.patchCount > chunk.patchRoom ||
            ChunkBlock({.patchCount = chunk.patchCount, .format = format}).end > chunk.pointRoom) {
            packed_ = false;
            place(chunk, format, std::min<std::uint32_t>(2 * chunk.patchCount, kChunkSize));
        }
    }
}

/// Puts another number of chunks in the place of `oldCount`. It converts and uploads nothing.
void PatchStore::splice(std::size_t group, std::size_t index, std::size_t first,
                        std::size_t oldCount, std::span<const Chunk> fresh,
                        std::vector<Bvh::Leaf> leaves) {
    const auto oldEnd = static_cast<std::uint32_t>(first + oldCount);
    const auto end = static_cast<std::uint32_t>(first + fresh.size());
    for (Bvh::Leaf& leaf : bvhs_[group].leaves()) {
        if (leaf.chunk < first || leaf.chunk >= oldEnd) {
            leaf.chunk = leaf.chunk < first ? leaf.chunk : leaf.chunk - oldEnd + end;
            leaves.push_back(leaf);
        }
    }
    for (Bvh& bvh : bvhs_) {
        bvh.renumber(oldEnd, end);
    }
    const auto gap = chunks_.erase(chunks_.begin() + static_cast<std::ptrdiff_t>(first),
                                   chunks_.begin() + oldEnd);
    chunks_.insert(gap, fresh.begin(), fresh.end());
    curves_[index].chunkCount += fresh.size() - oldCount;
    for (CurveEntry& later : std::span(curves_).subspan(index + 1)) {
        later.firstChunk += fresh.size() - oldCount;
    }
    buildBvh(group, leaves);
}

}  // namespace batten::detail
