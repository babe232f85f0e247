#include "batten/render/rasterizers/regions.h"

#include <algorithm>
#include <array>

namespace batten::detail {
namespace {

/// One bin's list may hold every piece. Two copies of it must fit the least storage block that
/// OpenGL allows, and 18 merges must sort it.
constexpr std::size_t kMaxPieces = 8'000'000;
/// As many as 3840x2160 pixels have.
constexpr int kMaxBins = 8192;

class Splitter {
public:
    Splitter(const Frame& frame, const gl::Limits& limits)
        : frame_(frame),
          wantedTexels_(2 * limits.bufferBytes / kTexelBytes),
          mostTexels_(hasShortTextures(limits)
                          ? (std::size_t{1} << 27U) / kTexelBytes
                          : std::min<std::size_t>(limits.bufferTexels, 1U << 26U)) {}

    /// Returns false if some part does not fit.
    bool add(const BinRegion& region, bool crowded) {
        const PlanLoad load(*region.plan);
        const bool fits = load.texels <= mostTexels_ && load.pieces <= kMaxPieces;
        const bool tooWide = region.size.x * region.size.y > kMaxBins;
        // Once it comes to splitting, smaller regions cost little more time and save memory.
        const std::size_t wanted = crowded ? wantedTexels_ / 4 : wantedTexels_;
        if (tooWide || ((!fits || load.texels > wanted) && region.size != glm::ivec2(1))) {
            const std::array<BinRegion, 2> halves = halvesOf(region);
            // What reaches both halves is evaluated twice.
            const std::size_t together =
                PlanLoad(*halves[0].plan).texels + PlanLoad(*halves[1].plan).texels;
            if (tooWide || 10 * together <= (fits ? 14 : 19) * load.texels) {
                return add(halves[0], !tooWide) && add(halves[1], !tooWide);
            }
        }
        if (load.pieces > 0) {
            regions_.push_back(region);
        }
        return fits;
    }

    [[nodiscard]] std::vector<BinRegion> take() { return std::move(regions_); }

private:
    [[nodiscard]] std::array<BinRegion, 2> halvesOf(const BinRegion& whole) const {
        const int axis = whole.size.y > whole.size.x ? 1 : 0;
        std::array halves{whole, whole};
        halves[0].size[axis] /= 2;
        halves[1].origin[axis] += halves[0].size[axis];
        halves[1].size[axis] -= halves[0].size[axis];
        for (BinRegion& half : halves) {
            const glm::ivec2 origin = kBinSide * half.origin;
            half.plan = std::make_shared<Plan>(frame_.planPart(
                {origin, glm::min(kBinSide * half.size, frame_.tile.size - origin)}));
        }
        return halves;
    }

    const Frame& frame_;
    std::size_t wantedTexels_;
    std::size_t mostTexels_;
    std::vector<BinRegion> regions_;
};

}  // namespace

bool hasShortTextures(const gl::Limits& limits) {
    return limits.bufferTexels < 1U << 24U;
}

PlanLoad::PlanLoad(const Plan& plan) {
    for (const Demand& demand : plan.demands) {
        texels += demand.slots * (demand.maxPieces + 1) * vertexTexels(demand.traits.formats);
        pieces += demand.slots * demand.maxPieces;
    }
}

std::optional<std::vector<BinRegion>> splitIntoRegions(const Frame& frame,
                                                       const gl::Limits& limits) {
    Splitter splitter(frame, limits);
    // The frame outlives its regions, so they need not own its plan.
    const std::shared_ptr<const Plan> whole(std::shared_ptr<void>(), &frame.plan);
    if (!splitter.add({.size = (frame.tile.size + kBinSide - 1) / kBinSide, .plan = whole},
                      false)) {
        return std::nullopt;
    }
    return splitter.take();
}

}  // namespace batten::detail
