// What one view draws, and bounds on the work that it takes. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "batten/tessellate/patches/staged_table.h"
#include "batten/tessellate/patches/traits.h"
#include "batten/tessellate/plan/view.h"

namespace batten::detail {

/// Bounds on what some slots ask of the GPU. Buffers are sized by them, so nothing is read back.
struct Demand {
    void add(const Demand& other);

    /// The most bins that one piece reaches.
    [[nodiscard]] double binsPerPiece() const;
    /// The most bins that all the pieces reach between them, counting a bin once for each.
    [[nodiscard]] double binEntries() const;
    /// Which of kSpreads suits the pieces.
    [[nodiscard]] std::size_t spread() const;
    /// Alike for slots that may share a batch: they are of one class, and of much the same cost.
    [[nodiscard]] std::uint32_t key() const;

    Traits traits{};
    bool lod = false;             ///< some slots are whole chunks
    std::uint32_t maxPieces = 1;  ///< even steps that are enough for any slot
    std::size_t slots = 0;
    double pieceSize = 0;  ///< in pixels, as are the next two: of the longest piece
    double reach = 0;      ///< of paint from a centre line
    double length = 0;     ///< of all the pieces together
};

/// The tables that some slots read: a page, with the parts of oversized segments, in view space,
/// at its start.
struct PatchSource {
    std::size_t page = 0;
    PatchTables loose{};
    PatchCounts looseSize{};
};

/// Consecutive entries of one source, as RunRecord has them.
struct PlanRun {
    std::uint32_t source = 0;
    std::uint32_t demand = 0;  ///< its index in the plan
    std::uint32_t firstEntry = 0;
    std::uint32_t count = 0;
    std::uint32_t curveShift = 0;
};

struct Plan {
    /// Of all that is in view.
    [[nodiscard]] Demand total() const;

    std::vector<PlanRun> runs{};  ///< in the scene's order
    std::vector<PatchSource> sources{};
    std::vector<Demand> demands{};  ///< one for each key
    std::vector<GroupRecord> groups{};
    SidePlanes sides{};
    double depthReference = 1;  ///< the depth in sight that is closest to 0
    std::size_t oversizedSegments = 0;
};

}  // namespace batten::detail
