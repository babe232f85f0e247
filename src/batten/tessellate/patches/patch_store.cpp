#include "batten/tessellate/patches/patch_store.h"

#include <algorithm>
#include <iterator>
#include <tuple>
#include <utility>

#include "batten/tessellate/patches/packing.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

std::uint32_t narrow(std::size_t value) {
    return static_cast<std::uint32_t>(value);
}

}  // namespace

PatchStore::PatchStore(std::size_t bufferBytes, TableSink* sink)
    : pages_(bufferBytes, sink), segments_(kChunkSize) {}

PatchStore::Changes PatchStore::sync(const Scene& scene, const Styling& styling) {
    changes_ = {};
    // Until this ends well the store matches no scene.
    const auto edits = scene.editLog().since(std::exchange(bookmark_, {}));
    const bool sameStyling = std::exchange(styling_, styling) == styling;
    if (!edits || !sameStyling || !follow(scene, *edits)) {
        rebuild(scene);
    }
    changes_.any = !edits || !sameStyling || !edits->empty();
    changes_.uploadedBytes = pages_.flush();
    bookmark_ = scene.editLog().now();
    return changes_;
}

Traits PatchStore::traits() const {
    Traits sum;
    for (const Bvh& bvh : bvhs_) {
        if (!bvh.empty()) {
            sum.add(bvh.extent(bvh.root()).traits);
        }
    }
    return sum;
}

ResolvedStyle PatchStore::resolved(const Scene& scene, std::size_t curve) const {
    ResolvedStyle resolved = resolveAppearance(scene, curve, styling_);
    resolved.format = curves_[curve].format;
    resolved.sharesPoints = curves_[curve].sharesPoints;
    return resolved;
}

std::uint32_t PatchStore::dashPattern(const ResolvedStyle& resolved) const {
    return resolved.style.dashes.empty() ? 0 : dashIndices_.at(resolved.style.dashes);
}

std::span<const double> PatchStore::distances(std::size_t curve) const {
    const auto found = distances_.find(curve);
    return found != distances_.end() ? std::span(found->second) : std::span<const double>();
}

Box PatchStore::worldBox(const Scene& scene) const {
    Box box;
    for (std::size_t group = 0; group < bvhs_.size(); ++group) {
        if (const Bvh& bvh = bvhs_[group]; !bvh.empty()) {
            for (const glm::dvec3& corner : corners(bvh.extent(bvh.root()).box)) {
                box.add(scene.transform(group) * glm::dvec4(corner, 1));
            }
        }
    }
    return box;
}

void PatchStore::rebuild(const Scene& scene) {
    segmentCount_ = 0;
    curves_.clear();
    curves_.reserve(scene.size());
    chunks_.clear();
    distances_.clear();
    dashIndices_.clear();
    dashRecords_.clear();
    pages_.clear(styling_.inMainMemory);
    while (curves_.size() < scene.size()) {
        appendCurve(scene);
    }
    pages_.allocate();
    packed_ = true;

    Leaves leaves(scene.groupCount());
    for (std::size_t index = 0; index < scene.size(); ++index) {
        convertCurve(scene, index, leaves);
    }
    buildBvhs(leaves);
}

/// Cuts the next of the scene's curves into chunks, and gives them places.
void PatchStore::appendCurve(const Scene& scene) {
    const std::size_t index = curves_.size();
    const CurveView curve = scene.curve(index);
    const ResolvedStyle resolved = survey(scene, index);
    const std::size_t first = chunks_.size();
    cut(curve, index, resolved, allSpans(curve), chunks_);
    curves_.push_back({first, chunks_.size() - first, resolved.format, resolved.sharesPoints});
    for (Chunk& chunk : std::span(chunks_).subspan(first)) {
        place(chunk, resolved.format, chunk.patchCount);
        segmentCount_ += chunk.patchCount;
    }
}

void PatchStore::convertCurve(const Scene& scene, std::size_t index, Leaves& leaves) {
    const ResolvedStyle stored = resolved(scene, index);
    admit(scene.curve(index), index, stored);
    const SegmentReader reader(scene.curve(index), stored, distances(index));
    const std::size_t group = scene.info(index).group;
    for (std::size_t i = 0; i < curves_[index].chunkCount; ++i) {
        const std::size_t chunk = curves_[index].firstChunk + i;
        findSpans(chunks_[chunk], reader.curve());
        leaves[group].push_back({narrow(chunk), write(chunks_[chunk], group, reader, 0, spans_)});
    }
}

void PatchStore::buildBvhs(const Leaves& leaves) {
    bvhs_.assign(leaves.size(), {});
    for (std::size_t group = 0; group < leaves.size(); ++group) {
        buildBvh(group, leaves[group]);
    }
}

ResolvedStyle PatchStore::survey(const Scene& scene, std::size_t index) {
    ++changes_.surveyedCurves;
    return resolveStyle(scene, index, styling_);
}

/// Appends the chunks that some spans of a curve make.
void PatchStore::cut(const CurveView& curve, std::size_t index, const ResolvedStyle& resolved,
                     SpanRange spans, std::vector<Chunk>& chunks) {
    const bool ownPoints = has(resolved.format, format::kMatrix) && !resolved.sharesPoints;
    const std::size_t chunkSize = ownPoints ? 1 : kChunkSize;
    const std::size_t firstChunk = chunks.size();
    for (std::size_t span = spans.first; span <= spans.last; ++span) {
        if (!resolved.sharesPoints && !curve.isSegment(span)) {
            continue;
        }
        if (chunks.size() == firstChunk || chunks.back().patchCount == chunkSize) {
            chunks.push_back({.firstSpan = span, .curve = narrow(index)});
        }
        chunks.back().lastSpan = span;
        ++chunks.back().patchCount;
    }
}

void PatchStore::place(Chunk& chunk, std::uint32_t format, std::uint32_t patchRoom) {
    const ChunkBlock block({.patchCount = patchRoom, .format = format});
    const auto [page, first] = pages_.place({block.end, patchRoom, 1});
    chunk.page = narrow(page);
    chunk.firstPoint = narrow(first.heap);
    chunk.firstPatch = narrow(first.patches);
    chunk.record = narrow(first.chunks);
    chunk.pointRoom = narrow(block.end);
    chunk.patchRoom = patchRoom;
}

void PatchStore::buildBvh(std::size_t group, std::span<const Bvh::Leaf> leaves) {
    const Bvh& bvh = bvhs_[group] = Bvh(leaves);
    std::uint32_t leaf = 0;
    for (const std::uint32_t chunk : bvh.chunks(bvh.root())) {
        chunks_[chunk].leaf = leaf++;
    }
}

/// Takes note of what a curve's style needs besides its patches.
void PatchStore::admit(const CurveView& curve, std::size_t index, const ResolvedStyle& resolved) {
    if (resolved.needsLengths()) {
        distances_[index] = knotDistances(curve);
    } else {
        distances_.erase(index);
    }
    if (!resolved.style.dashes.empty() &&
        dashIndices_.try_emplace(resolved.style.dashes, narrow(dashRecords_.size())).second) {
        dashRecords_.push_back(dashRecord(resolved));
    }
    Traits& traits = curves_[index].traits = Traits(resolved);
    traits.longest = resolved.colorBy == ColorBy::Length ? distances(index).back() : 0;
}

void PatchStore::rewriteSpans(const Scene& scene, std::size_t index, const SegmentReader& reader,
                              std::size_t firstSpan, std::size_t lastSpan) {
    const auto own =
        std::span(chunks_).subspan(curves_[index].firstChunk, curves_[index].chunkCount);
    const std::size_t group = scene.info(index).group;
    auto chunk = std::ranges::upper_bound(own, firstSpan, {}, &Chunk::firstSpan);
    for (chunk -= chunk == own.begin() ? 0 : 1; chunk != own.end() && chunk->firstSpan <= lastSpan;
         ++chunk) {
        findSpans(*chunk, reader.curve());
        const auto first = std::ranges::lower_bound(spans_, firstSpan);
        const std::span<const std::size_t> touched(first,
                                                   std::ranges::upper_bound(spans_, lastSpan));
        if (!touched.empty()) {
            const Extent extent = write(*chunk, group, reader,
                                        static_cast<std::size_t>(first - spans_.begin()), touched);
            bvhs_[group].update(chunk->leaf, extent, touched.size() == spans_.size());
        }
    }
}

void PatchStore::findSpans(const Chunk& chunk, const CurveView& curve) {
    spans_.clear();
    std::ranges::copy(spansOf(chunk, curve), std::back_inserter(spans_));
}

/// Converts the chunk's segments in `spans`, from its patch `first` on. Writing all of a chunk also
/// moves its origin to its middle.
Extent PatchStore::write(Chunk& chunk, std::size_t group, const SegmentReader& reader,
                         std::size_t first, std::span<const std::size_t> spans) {
    const ResolvedStyle& resolved = reader.resolved();
    PatchTables& page = pages_[chunk.page];
    ChunkRecord record = chunkRecord(resolved, chunk.curve, dashPattern(resolved));
    record.firstPatch = chunk.firstPatch;
    record.firstPoint = chunk.firstPoint;
    record.patchCount = chunk.patchCount;
    record.group = narrow(group + 1);
    if (spans.size() == chunk.patchCount) {
        chunk.origin = reader.curve().point(spans[spans.size() / 2] - reader.curve().order() / 2);
        std::tie(record.originHigh, record.originLow) = highAndLow(chunk.origin);
        page.chunks.write(chunk.record, 1).front() = record;
        chunk.storedCurve = chunk.curve;
    }

    const PatchRange range{record, chunk.record, first, spans.size()};
    Extent extent;
    if (resolved.sharesPoints) {
        extent = packShared(range, reader, spans.front(), chunk.origin, segments_, page);
    } else {
        for (std::size_t i = 0; i < spans.size(); ++i) {
            reader.read(spans[i], chunk.origin, segments_[i]);
        }
        extent = packSegments(range, resolved, std::span(segments_).first(spans.size()), page);
    }
    changes_.convertedSegments += spans.size();
    // Measuring a chunk again would read all of it, so one that is partly edited stays in detail.
    chunk.chordErrors = spans.size() == chunk.patchCount
                            ? chordErrors(reader, spans, chunk.origin, segments_, extent)
                            : kNoChords;
    extent.traits = curves_[chunk.curve].traits;
    extent.segments = narrow(spans.size());
    extent.leastChordError = chunk.chordErrors.front();
    extent.box = {extent.box.min + chunk.origin, extent.box.max + chunk.origin};
    return extent;
}

}  // namespace batten::detail
