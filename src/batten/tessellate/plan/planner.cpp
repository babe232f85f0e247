#include "batten/tessellate/plan/planner.h"

#include <algorithm>
#include <bit>
#include <memory>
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

/// The BVH is followed down to the leaves unless its segments are this small, in pixels. So a few
/// large ones do not raise the bounds of all the rest.
constexpr double kSmallPiece = 96;
constexpr double kSmallReach = 12;

class Planner {
public:
    Planner(const Scene& scene, const PatchStore& store, const View& view,
            const PlanOptions& options)
        : scene_(scene),
          store_(store),
          view_(view),
          clipper_(view, store.traits()),
          options_(options),
          marks_((store.chunks().size() + 63) / 64),
          // NOLINTNEXTLINE(*-avoid-c-arrays)
          verdicts_(std::make_unique_for_overwrite<Verdict[]>(store.chunks().size())),
          sourceOfPage_(store.pages().used().size(), kNoSource) {}

    Plan run() &&;

private:
    static constexpr std::uint32_t kNoSource = ~0U;

    /// A chunk whose segments are judged one by one.
    struct Suspect {
        std::uint32_t chunk;
        const Extent* extent;
        std::size_t culler;
    };
    /// How a chunk is drawn.
    struct Verdict {
        std::uint16_t demand;
        std::uint8_t level;
    };

    void visit(const Bvh& bvh, const Bvh::Node& node);
    void accept(const Bvh& bvh, const Bvh::Node& node, const Demand& demand, double leastScale);
    [[nodiscard]] std::uint8_t levelOf(const Chunk& chunk, const Extent& extent,
                                       double scale) const;
    [[nodiscard]] Demand demandOf(const Extent& extent, const Box& seen, double scale,
                                  std::uint32_t pieces) const;
    [[nodiscard]] std::uint16_t allowFor(const Demand& demand);
    void mark(std::uint32_t chunk, Verdict verdict);
    void addMarkedChunks();
    void inspect(const Suspect& suspect);
    void addParts(const Chunk& chunk, const SegmentReader& reader, std::size_t span,
                  const GroupView& group);
    void addLoose(const Chunk& chunk, const ResolvedStyle& resolved, const Part& part,
                  Segment segment, std::uint32_t flags);
    std::uint32_t sourceFor(std::size_t page, const PatchCounts& loose = {});
    void addRun(const PlanRun& run);

    const Scene& scene_;
    const PatchStore& store_;
    const View& view_;
    Clipper clipper_;
    PlanOptions options_;
    Plan plan_;
    Box seen_;
    std::vector<Culler> cullers_;
    /// The BVHs find chunks in the order of space. A bit for each puts them back in the scene's.
    std::vector<std::uint64_t> marks_;
    /// Only those of marked chunks are set, so that chunks out of sight cost nothing.
    std::unique_ptr<Verdict[]> verdicts_;  // NOLINT(*-avoid-c-arrays)
    std::vector<Suspect> suspects_;
    std::vector<std::uint32_t> keys_;  ///< of the plan's demands
    std::vector<std::uint32_t> sourceOfPage_;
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
        const Pages& pages = store_.pages();
        const std::size_t first = pages.looseRoom().patches;
        for (std::size_t page = 0; page < pages.used().size(); ++page) {
            addRun({.source = sourceFor(page),
                    .firstEntry = static_cast<std::uint32_t>(first),
                    .count = static_cast<std::uint32_t>(pages.used()[page].patches - first)});
        }
    } else {
        addMarkedChunks();
    }

    std::copy_n(clipper_.planes().begin(), plan_.sides.size(), plan_.sides.begin());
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
    const bool whole =
        (visibility == Visibility::All || node.count <= kFewChunks) && extent.traits.isOneClass();
    if (const auto pieces = whole ? culler.fit(extent) : std::nullopt) {
        const Box seen = culler.inView(extent.box);
        const Demand demand = demandOf(extent, seen, culler.pixelsPerUnit(seen), *pieces);
        if (node.count == 1 || (demand.pieceSize <= kSmallPiece && demand.reach <= kSmallReach &&
                                (demand.maxPieces < kStripSize || view_.fixedPieces > 0))) {
            seen_.add(seen);
            accept(bvh, node, demand, culler.leastPixelsPerUnit(seen));
            return;
        }
    }
    if (node.count > 1) {
        visit(bvh, node.left());
        visit(bvh, node.right());
    } else {
        suspects_.push_back({bvh.chunks(node).front(), &extent, cullers_.size() - 1});
        mark(suspects_.back().chunk, {});
    }
}

/// Marks a subtree's chunks, each at its level of detail. `demand` is that of the subtree or of one
/// around it, in which nothing is magnified less than `leastScale`.
void Planner::accept(const Bvh& bvh, const Bvh::Node& node, const Demand& demand,
                     double leastScale) {
    const Extent& extent = bvh.extent(node);
    const bool mayMerge = options_.levelOfDetail && view_.fixedPieces == 0 &&
                          extent.leastChordError * leastScale <= view_.chordTolerance;
    if (mayMerge && node.count > 1) {
        accept(bvh, node.left(), demand, leastScale);
        accept(bvh, node.right(), demand, leastScale);
        return;
    }
    Demand own = demand;
    own.slots = extent.segments;
    own.length *= static_cast<double>(own.slots) / static_cast<double>(demand.slots);
    std::uint8_t level = 0;
    if (mayMerge) {
        const Culler& culler = cullers_.back();
        const double scale =
            view_.perspective ? culler.pixelsPerUnit(culler.inView(extent.box)) : leastScale;
        level = levelOf(store_.chunks()[bvh.chunks(node).front()], extent, scale);
        if (level > 0) {
            own.lod = true;
            own.slots = 1;
            own.maxPieces = ((extent.segments - 1) >> level) + 1;
            own.pieceSize = extent.segmentSize * scale * (1U << level);
        }
    }
    const Verdict verdict{allowFor(own), level};
    everything_ = node.count == store_.chunks().size() && level == 0 && store_.isPacked();
    if (!everything_) {
        for (const std::uint32_t chunk : bvh.chunks(node)) {
            mark(chunk, verdict);
        }
    }
}

/// The highest level whose chords keep to the tolerance. That depends on the chunk alone, so every
/// tile of a picture finds the same.
std::uint8_t Planner::levelOf(const Chunk& chunk, const Extent& extent, double scale) const {
    std::uint8_t level = 0;
    while (level < chunk.chordErrors.size() &&
           chunk.chordErrors.at(level) * scale <= view_.chordTolerance &&
           extent.segmentSize * scale * (2U << level) <= kLongestChord) {
        ++level;
    }
    return level;
}

/// For segments within `seen`, whose shapes need `pieces` and whose unit covers up to `scale`.
Demand Planner::demandOf(const Extent& extent, const Box& seen, double scale,
                         std::uint32_t pieces) const {
    const double pixelsPerWidth = view_.scale * view_.pixelsPerUnit(seen.min.z);
    const std::uint32_t detail =
        view_.fixedPieces > 0
            ? 0
            : detailPiecesFor(extent, scale, pixelsPerWidth, view_.chordTolerance);
    const double size = std::fmin(extent.segmentSize * scale, clipper_.largestSize());
    // No curve is longer than its control polygon, whose every leg lies within the hull.
    return {.traits = extent.traits,
            .maxPieces = std::max(pieces, detail),
            .slots = extent.segments,
            .pieceSize = size,
            .reach = reachOnScreen(extent.traits, seen, view_),
            .length = size * extent.traits.maxDegree() * extent.segments};
}

/// Adds to the plan's demand of the same key, and returns its index.
std::uint16_t Planner::allowFor(const Demand& demand) {
    const std::uint32_t key = demand.key();
    const auto index = static_cast<std::size_t>(std::ranges::find(keys_, key) - keys_.begin());
    if (index == keys_.size()) {
        keys_.push_back(key);
        plan_.demands.emplace_back();
    }
    plan_.demands[index].add(demand);
    return static_cast<std::uint16_t>(index);
}

void Planner::mark(std::uint32_t chunk, Verdict verdict) {
    marks_[chunk / 64] |= std::uint64_t{1} << (chunk % 64);
    verdicts_[chunk] = verdict;
}

void Planner::addMarkedChunks() {
    std::ranges::sort(suspects_, {}, &Suspect::chunk);
    auto suspect = suspects_.begin();
    for (std::size_t word = 0; word < marks_.size(); ++word) {
        for (std::uint64_t bits = marks_[word]; bits != 0; bits &= bits - 1) {
            const std::size_t index = 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
            if (suspect != suspects_.end() && suspect->chunk == index) {
                inspect(*suspect++);
                continue;
            }
            const Chunk& chunk = store_.chunks()[index];
            const auto [demand, level] = verdicts_[index];
            const std::uint32_t merged = chunk.record | std::uint32_t{level}
                                                            << RunRecord::kLevelShift;
            addRun({sourceFor(chunk.page), demand, level > 0 ? merged : chunk.firstPatch,
                    level > 0 ? 1 : chunk.patchCount, chunk.curve - chunk.storedCurve});
        }
    }
}

void Planner::inspect(const Suspect& suspect) {
    const Chunk& chunk = store_.chunks()[suspect.chunk];
    const Culler& culler = cullers_[suspect.culler];
    const CurveView curve = scene_.curve(chunk.curve);
    const ResolvedStyle resolved = store_.resolved(scene_, chunk.curve);
    const SegmentReader reader(curve, resolved, store_.distances(chunk.curve));
    Extent own = *suspect.extent;
    own.segments = 1;
    std::uint32_t next = chunk.firstPatch;
    for (const std::size_t span : spansOf(chunk, curve)) {
        const std::uint32_t patch = next++;
        const Bezier shape = inView(bezierSegment(curve, span, curve.point(span)),
                                    curve.point(span), culler.group());
        if (clipper_.outOfSight(shape)) {
            continue;
        }
        const Box hull = hullBox(shape);
        if (const auto pieces = clipper_.fit(shape);
            pieces && culler.isPrecise(*suspect.extent, hull)) {
            own.segmentSize = screenSize(shape, view_);
            seen_.add(hull);
            addRun({sourceFor(chunk.page), allowFor(demandOf(own, hull, 1, *pieces)), patch, 1,
                    chunk.curve - chunk.storedCurve});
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
        addLoose(chunk, resolved, part, segment, linear ? format::kLinearValue : 0);
    }
}

void Planner::addLoose(const Chunk& chunk, const ResolvedStyle& resolved, const Part& part,
                       Segment segment, std::uint32_t flags) {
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
    const std::uint32_t from = sourceFor(chunk.page, needed);
    PatchSource& source = plan_.sources[from];
    const auto index = static_cast<std::uint32_t>(source.looseSize.patches);
    record.firstPoint = static_cast<std::uint32_t>(source.looseSize.heap);
    record.firstPatch = index;
    source.loose.chunks.write(index, 1).front() = record;
    Extent extent = packSegments({record, index, 0, 1}, resolved, {&segment, 1}, source.loose);
    source.looseSize = source.looseSize + needed;

    extent.traits = store_.traits(chunk.curve);
    extent.traits.bezier = true;
    extent.segments = 1;
    extent.segmentSize = screenSize(part.shape, view_);
    const Box hull = hullBox(part.shape);
    seen_.add(hull);
    addRun({from, allowFor(demandOf(extent, hull, 1, part.pieces)), index, 1});
}

/// A source of the page that has room for some more loose patches.
std::uint32_t Planner::sourceFor(std::size_t page, const PatchCounts& loose) {
    std::uint32_t& source = sourceOfPage_[page];
    if (source == kNoSource ||
        !(plan_.sources[source].looseSize + loose).fitsIn(store_.pages().looseRoom())) {
        source = static_cast<std::uint32_t>(plan_.sources.size());
        plan_.sources.push_back({.page = page});
    }
    return source;
}

void Planner::addRun(const PlanRun& run) {
    if (!plan_.runs.empty()) {
        PlanRun& last = plan_.runs.back();
        if (last.source == run.source && last.demand == run.demand &&
            last.curveShift == run.curveShift && last.firstEntry + last.count == run.firstEntry) {
            last.count += run.count;
            return;
        }
    }
    plan_.runs.push_back(run);
}

}  // namespace

Plan planView(const Scene& scene, const PatchStore& store, const View& view,
              const PlanOptions& options) {
    return Planner(scene, store, view, options).run();
}

}  // namespace batten::detail
