// A scene's patches, kept where a back end reads them and in step with its edits. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <ranges>
#include <vector>

#include "batten/tessellate/patches/bvh.h"
#include "batten/tessellate/patches/chord_errors.h"
#include "batten/tessellate/patches/edit_reach.h"
#include "batten/tessellate/patches/pages.h"
#include "batten/tessellate/patches/segment.h"

namespace batten::detail {

/// Up to kChunkSize consecutive segments of one curve.
struct Chunk {
    glm::dvec3 origin{0};
    std::size_t firstSpan = 0;
    std::size_t lastSpan = 0;
    std::uint32_t curve = 0;
    std::uint32_t storedCurve = 0;  ///< as its ChunkRecord has it
    std::uint32_t page = 0;
    std::uint32_t leaf = 0;  ///< in its group's BVH
    std::uint32_t patchCount = 0;
    /// Where its records start in its page.
    std::uint32_t firstPoint = 0;
    std::uint32_t firstPatch = 0;
    std::uint32_t record = 0;
    /// How far they may grow there.
    std::uint32_t pointRoom = 0;
    std::uint32_t patchRoom = 0;
    ChordErrors chordErrors = kNoChords;
};

/// The spans of a chunk's segments.
[[nodiscard]] inline auto spansOf(const Chunk& chunk, const CurveView& curve) {
    return std::views::iota(chunk.firstSpan, chunk.lastSpan + 1) |
           std::views::filter(
               [curve](std::size_t span) { return curve.knots.empty() || curve.isSegment(span); });
}

/// A scene's patches start out in its order. Curves that are added, and chunks that an edit makes
/// too large for their places, go to further pages.
class PatchStore {
public:
    struct Changes {
        bool any = false;
        std::size_t convertedSegments = 0;
        std::size_t uploadedBytes = 0;
        std::size_t surveyedCurves = 0;  ///< how often all of a curve was read, to find its style
    };

    /// No table is larger than `bufferBytes`. They stay in main memory if there is no sink, or if
    /// the styling asks for that.
    explicit PatchStore(std::size_t bufferBytes, TableSink* sink = nullptr);

    /// Catches up with the scene, converting as little as it can.
    Changes sync(const Scene& scene, const Styling& styling);

    [[nodiscard]] const Styling& styling() const { return styling_; }
    [[nodiscard]] Traits traits() const;
    [[nodiscard]] const Traits& traits(std::size_t curve) const { return curves_[curve].traits; }
    [[nodiscard]] const std::vector<Chunk>& chunks() const { return chunks_; }
    [[nodiscard]] const Pages& pages() const { return pages_; }
    /// Whether the pages hold the scene's patches in order, and nothing else.
    [[nodiscard]] bool isPacked() const { return packed_; }
    /// One a group.
    [[nodiscard]] const std::vector<Bvh>& bvhs() const { return bvhs_; }
    [[nodiscard]] std::size_t segmentCount() const { return segmentCount_; }
    [[nodiscard]] const std::vector<DashRecord>& dashPatterns() const { return dashRecords_; }

    /// The style that a curve is stored with, in constant time.
    [[nodiscard]] ResolvedStyle resolved(const Scene& scene, std::size_t curve) const;
    [[nodiscard]] std::uint32_t dashPattern(const ResolvedStyle& resolved) const;
    /// Empty unless the curve's style needs lengths.
    [[nodiscard]] std::span<const double> distances(std::size_t curve) const;

    /// A box in world space around every control point.
    [[nodiscard]] Box worldBox(const Scene& scene) const;

private:
    struct CurveEntry {
        std::size_t firstChunk = 0;
        std::size_t chunkCount = 0;
        std::uint32_t format = 0;
        bool sharesPoints = false;
        Traits traits{};
    };
    /// For each group.
    using Leaves = std::vector<std::vector<Bvh::Leaf>>;

    void rebuild(const Scene& scene);
    [[nodiscard]] ResolvedStyle survey(const Scene& scene, std::size_t index);
    static void cut(const CurveView& curve, std::size_t index, const ResolvedStyle& resolved,
                    SpanRange spans, std::vector<Chunk>& chunks);
    void place(Chunk& chunk, std::uint32_t format, std::uint32_t patchRoom);
    void appendCurve(const Scene& scene);
    void convertCurve(const Scene& scene, std::size_t index, Leaves& leaves);
    void buildBvhs(const Leaves& leaves);
    void buildBvh(std::size_t group, std::span<const Bvh::Leaf> leaves);
    void admit(const CurveView& curve, std::size_t index, const ResolvedStyle& resolved);

    // Following edits; see patch_edits.cpp and curve_list.cpp. False means that a rebuild is the
    // better way.
    bool follow(const Scene& scene, std::span<const Edit> edits);
    /// Leaves in `others` the edits of the curves that stay, by their new indices.
    bool followList(const Scene& scene, std::span<const Edit> edits, std::vector<Edit>& others);
    bool followCurve(const Scene& scene, std::span<const Edit> edits);
    bool followParts(const Scene& scene, const ResolvedStyle& resolved,
                     std::span<const Edit> edits);
    bool rechunk(const Scene& scene, std::size_t index, const SegmentReader& reader,
                 SpanRange spans);
    void reallocate(std::span<Chunk> fresh, std::span<const Chunk> old, std::uint32_t format);
    void splice(std::size_t group, std::size_t index, std::size_t first, std::size_t oldCount,
                std::span<const Chunk> fresh, std::vector<Bvh::Leaf> leaves);
    void rewriteSpans(const Scene& scene, std::size_t index, const SegmentReader& reader,
                      std::size_t firstSpan, std::size_t lastSpan);
    Extent write(Chunk& chunk, std::size_t group, const SegmentReader& reader, std::size_t first,
                 std::span<const std::size_t> spans);
    void findSpans(const Chunk& chunk, const CurveView& curve);

    Pages pages_;
    EditLog::Bookmark bookmark_;
    Styling styling_;
    std::size_t segmentCount_ = 0;
    bool packed_ = true;
    std::size_t splices_ = 0;  ///< in this sync
    Changes changes_;

    std::vector<CurveEntry> curves_;
    std::vector<Chunk> chunks_;
    std::vector<Bvh> bvhs_;
    std::map<std::size_t, std::vector<double>> distances_;
    std::map<std::vector<double>, std::uint32_t> dashIndices_;
    std::vector<DashRecord> dashRecords_;

    std::vector<std::size_t> spans_;  ///< of the chunk in hand
    std::vector<Segment> segments_;
};

}  // namespace batten::detail
