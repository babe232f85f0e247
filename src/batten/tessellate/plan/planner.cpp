#include "batten/tessellate/plan/planner.h"

#include <algorithm>
#include <bit>
#include <tuple>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/tessellate/color_map.h"
#include "batten/tessellate/patches/packing.h"
#include "batten/tessellate/plan/culler.h"
#include "batten/tessellate/plan/steps.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

/// Below this many chunks it is cheaper to let the GPU cull a subtree that is partly in sight.
constexpr std::size_t kFewChunks = 4;

/// In pixels. Long chords save little, and would reach far out of the picture unculled.
constexpr double kLongestChord = 512;

/// The styles for which a patch may ask for more pieces than its shape needs.
constexpr std::uint32_t kAsksForPieces =
    format::kColors | format::kWidths | format::kSharp | format::kMapped | format::kTube;

class Planner {
public:
    Planner(const Scene& scene, const PatchStore& store, const View& view,
            const PlanOptions& options)
        : scene_(scene),
          store_(store),
          view_(view),
          clipper_(view, store.traits()),
          options_(options),
          marks_((store.chunks().size() + 63) / 64) {}

    Plan run() &&;

private:
    /// A chunk whose segments are judged one by one.
    struct Suspect {
        std::uint32_t chunk;
        const Extent* extent;
        std::size_t culler;
    };

    void visit(const Bvh& bvh, const Bvh::Node& node);
    void chooseLod(const Bvh& bvh, const Bvh::Node& node, double leastScale);
    void addMarkedChunks();
    void inspect(const Suspect& suspect);
    void addParts(const Chunk& chunk, const SegmentReader& reader, std::size_t span,
                  const GroupView& group);
    void addLoose(const Chunk& chunk, const ResolvedStyle& resolved, Segment segment,
                  std::uint32_t flags);
    void addRun(std::size_t page, std::size_t firstEntry, std::size_t count);
    void allowFor(std::uint32_t pieces, const Box& seen);

    const Scene& scene_;
    const PatchStore& store_;
    const View& view_;
    Clipper clipper_;
    PlanOptions options_;
    Plan plan_;
    Box seen_;
    std::vector<Culler> cullers_;
    /// The trees find chunks in the order of space. A bit for each puts them back in the scene's.
    std::vector<std::uint64_t> marks_;
    std::vector<std::uint8_t> levels_;  ///< of each chunk, once any is coarse
    std::vector<Suspect> suspects_;
    bool everything_ = false;
};

Plan Planner::run() && {
    plan_.groups.resize(store_.bvhs().size() + 1);
    for (std::size_t group = 0; group < store_.bvhs().size(); ++group) {
        if (const Bvh& bvh = store_.bvhs()[group]; !bvh.empty()) {
            const GroupView groupView =
                view_.group(scene_.transform(group), bvh.extent(bvh.root()).box);
            plan_.groups[group + 1] = groupView.record();
            cullers_.emplace_back(view_, clipper_, groupView);
            visit(bvh, bvh.root());
        }
    }
    if (everything_) {
        const std::size_t first = store_.looseRoom().patches;
        for (std::size_t page = 0; page < store_.pageSizes().size(); ++page) {
            addRun(page, first, store_.pageSizes()[page].patches - first);
        }
    } else {
        addMarkedChunks();
    }

    std::copy_n(clipper_.planes().begin(), plan_.sides.size(), plan_.sides.begin());
    if (has(store_.traits().formats, kAsksForPieces) && view_.fixedPieces == 0) {
        plan_.maxPieces = std::max(plan_.maxPieces, has(store_.traits().formats, format::kOriented)
                                                        ? kMaxRibbonPieces
                                                        : kMaxDetailPieces);
    }
    if (!seen_.empty()) {
        plan_.depthReference = std::clamp(view_.nearDepth, seen_.min.z, seen_.max.z);
    }
    return std::move(plan_);
}

void Planner::visit(const Bvh& bvh, const Bvh::Node& node) {
    const Culler& culler = cullers_.back();
    const Extent& extent = bvh.extent(node);
    const Visibility visibility = culler.visibility(extent.box);
    if (visibility == Visibility::None) {
        return;
    }
    const Box seen = culler.inView(extent.box);
    const auto pieces = visibility == Visibility::All || node.count <= kFewChunks
                            ? culler.fit(extent)
                            : std::nullopt;
    if (!pieces && node.count > 1) {
        visit(bvh, node.left());
        visit(bvh, node.right());
        return;
    }
    if (!pieces) {
        suspects_.push_back({bvh.chunks(node).front(), &extent, cullers_.size() - 1});
    } else {
        allowFor(*pieces, seen);
        if (options_.levelOfDetail && view_.fixedPieces == 0) {
            chooseLod(bvh, node, culler.leastPixelsPerUnit(seen));
        }
        everything_ = node.count == store_.chunks().size() && !plan_.lod && store_.isPacked();
    }
    if (!everything_) {
        for (const std::uint32_t chunk : bvh.chunks(node)) {
            marks_[chunk / 64] |= std::uint64_t{1} << (chunk % 64);
        }
    }
}

/// Gives each chunk the highest level whose chords keep to the tolerance. That depends on the chunk
/// alone, so every tile of a picture finds the same. None is magnified less than `leastScale`.
void Planner::chooseLod(const Bvh& bvh, const Bvh::Node& node, double leastScale) {
    const Extent& extent = bvh.extent(node);
    if (extent.leastChordError * leastScale > view_.chordTolerance) {
        return;
    }
    if (node.count > 1) {
        chooseLod(bvh, node.left(), leastScale);
        chooseLod(bvh, node.right(), leastScale);
        return;
    }
    const Culler& culler = cullers_.back();
    const double scale =
        view_.perspective ? culler.pixelsPerUnit(culler.inView(extent.box)) : leastScale;
    const std::uint32_t index = bvh.chunks(node).front();
    const Chunk& chunk = store_.chunks()[index];
    std::uint8_t level = 0;
    while (level < chunk.chordErrors.size() &&
           chunk.chordErrors.at(level) * scale <= view_.chordTolerance &&
           extent.segmentSize * scale * (2U << level) <= kLongestChord) {
        ++level;
    }
    if (level > 0) {
        levels_.resize(store_.chunks().size());
        levels_[index] = level;
        plan_.lod = true;
        plan_.maxPieces = std::max(plan_.maxPieces, ((chunk.patchCount - 1) >> level) + 1);
    }
}

void Planner::addMarkedChunks() {
    std::ranges::sort(suspects_, {}, &Suspect::chunk);
    auto suspect = suspects_.begin();
    for (std::size_t word = 0; word < marks_.size(); ++word) {
        for (std::uint64_t bits = marks_[word]; bits != 0; bits &= bits - 1) {
            const std::size_t index = 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
            const Chunk& chunk = store_.chunks()[index];
            if (suspect != suspects_.end() && suspect->chunk == index) {
                inspect(*suspect++);
            } else if (plan_.lod && levels_[index] > 0) {
                addRun(chunk.page,
                       chunk.record | std::uint32_t{levels_[index]} << RunRecord::kLevelShift, 1);
            } else {
                addRun(chunk.page, chunk.firstPatch, chunk.patchCount);
            }
        }
    }
}

void Planner::inspect(const Suspect& suspect) {
    const Chunk& chunk = store_.chunks()[suspect.chunk];
    const Culler& culler = cullers_[suspect.culler];
    const CurveView curve = scene_.curve(chunk.curve);
    const ResolvedStyle resolved = store_.resolved(scene_, chunk.curve);
    const SegmentReader reader(curve, resolved, store_.distances(chunk.curve));
    std::size_t next = chunk.firstPatch;
    for (const std::size_t span : spansOf(chunk, curve)) {
        const std::size_t patch = next++;
        const Bezier shape = inView(bezierSegment(curve, span, curve.point(span)),
                                    curve.point(span), culler.group());
        if (clipper_.outOfSight(shape)) {
            continue;
        }
        const Box hull = hullBox(shape);
        if (const auto pieces = clipper_.fit(shape);
            pieces && culler.isPrecise(*suspect.extent, hull)) {
            allowFor(*pieces, hull);
            addRun(chunk.page, patch, 1);
            continue;
        }
        try {
            addParts(chunk, reader, span, culler.group());
        } catch (const Error& error) {
            throw Error(fmt::format("curve {} cannot be drawn: {}", chunk.curve, error.what()));
        }
    }
}

void Planner::addParts(const Chunk& chunk, const SegmentReader& reader, std::size_t span,
                       const GroupView& group) {
    ++plan_.oversizedSegments;
    const ResolvedStyle& resolved = reader.resolved();
    const glm::dvec3& origin = reader.curve().point(span);
    Segment whole;
    reader.read(span, origin, whole);
    const Bezier shape = inView(whole.shape, origin, group);
    for (const Part& part : clipper_.clip(shape)) {
        Segment segment = segmentOfPart(part, whole, resolved, group);
        const bool linear =
            resolved.colorBy == ColorBy::Curvature && part.range.y - part.range.x < 1.0 / 64;
        if (linear) {
            segment.values = {
                curvatureInView(shape, part.range.x, view_, options_.signedCurvature),
                curvatureInView(shape, part.range.y, view_, options_.signedCurvature)};
        }
        allowFor(part.pieces, hullBox(part.shape));
        addLoose(chunk, resolved, segment, linear ? format::kLinearValue : 0);
    }
}

void Planner::addLoose(const Chunk& chunk, const ResolvedStyle& resolved, Segment segment,
                       std::uint32_t flags) {
    ChunkRecord record = chunkRecord(resolved, chunk.curve, store_.dashPattern(resolved));
    record.format &= ~(format::kMatrix | format::kDegreeMask);
    record.format |= flags | static_cast<std::uint32_t>(segment.shape.size() - 1);
    record.patchCount = 1;
    if (!view_.perspective) {  // magnified, a depth can dwarf the part's own size
        const double depth = cartesian(segment.shape.front()).z;
        std::tie(record.originHigh, record.originLow) = highAndLow({0, 0, depth});
        for (glm::dvec4& point : segment.shape) {
            point.z -= depth * point.w;
        }
    }
    const PatchCounts needed{ChunkBlock(record).end, 1, 1};
    if (plan_.batches.empty() || plan_.batches.back().page != chunk.page ||
        !(plan_.batches.back().looseSize + needed).fitsIn(store_.looseRoom())) {
        plan_.batches.push_back({.page = chunk.page});
    }
    Batch& batch = plan_.batches.back();
    const auto index = static_cast<std::uint32_t>(batch.looseSize.patches);
    record.firstPoint = static_cast<std::uint32_t>(batch.looseSize.heap);
    record.firstPatch = index;
    batch.loose.chunks.write(index, 1).front() = record;
    packSegments({record, index, 0, 1}, resolved, {&segment, 1}, batch.loose);
    batch.looseSize = batch.looseSize + needed;
    addRun(chunk.page, index, 1);
}

void Planner::addRun(std::size_t page, std::size_t firstEntry, std::size_t count) {
    if (plan_.batches.empty() || plan_.batches.back().page != page) {
        plan_.batches.push_back({.page = page});
    }
    Batch& batch = plan_.batches.back();
    if (batch.runs.empty() || batch.runs.back().entryIn(batch.slotCount) != firstEntry) {
        batch.runs.push_back({batch.slotCount, static_cast<std::uint32_t>(firstEntry)});
    }
    batch.slotCount += static_cast<std::uint32_t>(count);
}

void Planner::allowFor(std::uint32_t pieces, const Box& seen) {
    plan_.maxPieces = std::max(plan_.maxPieces, pieces);
    seen_.add(seen);
}

}  // namespace

Plan planView(const Scene& scene, const PatchStore& store, const View& view,
              const PlanOptions& options) {
    return Planner(scene, store, view, options).run();
}

}  // namespace batten::detail
