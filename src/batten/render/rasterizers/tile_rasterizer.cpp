#include "batten/render/rasterizers/tile_rasterizer.h"

#include <algorithm>
#include <bit>
#include <cstddef>

#include "batten/render/bindings.h"

namespace batten::detail {
namespace {

constexpr Color kNoColor{0, 0, 0, 0};
/// As in depth.glsl.
constexpr float kUntouched = 2e30F;

/// Whether some piece of one class may call for a kernel; see kindOf in mask.comp. Leaving one out
/// saves building it.
bool mayNeed(Kernel kernel, const Demand& demand, const Features& features, bool longLists) {
    using namespace format;
    const Traits& traits = demand.traits;
    const bool tubes = has(traits.formats, kTube);
    const bool tapered = has(traits.formats, kWidths | kWorldWidth);
    const bool wide = traits.pixelReach > kThinStroke;
    switch (kernel) {
    case Kernel::Plain:
        // Of the shaded class, curves that vary only in width may still have plain pieces, and
        // any outlined curve may have some between its joins.
        return has(traits.formats, kSharp | kDashed)
                   ? has(traits.formats, kSharp) && !features.depthTested
                   : !tubes && (has(traits.formats, kWidths) ||
                                !has(traits.formats, kColors | kMapped | kLit));
    case Kernel::Shaded:
        return !tubes && (has(traits.formats, kColors | kMapped | kLit) || tapered ||
                          features.backed || (wide && features.depthTested && features.merged));
    case Kernel::Tube:
        return tubes;
    case Kernel::Outline:
        return has(traits.formats, kSharp | kDashed);
    case Kernel::General:
        break;
    }
    return tapered || has(traits.formats, kMapped | kTube | kOriented) ||
           (has(traits.formats, kDashed) && longLists) ||
           (wide && features.depthTested && traits.seeThrough);
}

/// Short hairlines of one colour.
bool needsNoLists(const Demand& demand, const Features& features) {
    return features.hairlines && !features.manyColors && !features.hosted && demand.spread() == 0;
}

}  // namespace

bool TileRasterizer::draw(const Frame& frame, Evaluator& evaluator,
                          std::optional<Color> background) {
    const auto regions = [&] {
        const StageClock::Scope stage(context_.clock, FrameStage::Plan);
        return splitIntoRegions(frame, context_.limits);
    }();
    if (!regions) {
        return false;
    }
    std::uint32_t spareCount = 0;
    for (const BinRegion& region : *regions) {
        spareCount = std::max(spareCount, ListRoom(region, context_.limits).spares);
    }
    // The image grows by many squares at a time, so that it is seldom made anew.
    constexpr int kSquaresAtOnce = 256;
    const glm::ivec2 bins = (frame.tile.size + kBinSide - 1) / kBinSide;
    const glm::ivec2 spares(spareCount > 0 ? std::max(bins.x, 16) : bins.x, bins.y);
    const auto spareRows = static_cast<int>(
        groupsOf(std::size_t{groupsOf(spareCount, kSquaresAtOnce)} * kSquaresAtOnce,
                 static_cast<std::size_t>(spares.x)));
    const glm::ivec2 size = kBinSide * glm::ivec2(spares.x, bins.y + spareRows);
    constexpr int kGuaranteedSide = 16384;
    if (std::max(size.x, size.y) > std::max(context_.limits.framebufferSide, kGuaranteedSide)) {
        return false;
    }

    const StageClock::Scope stage(context_.clock, FrameStage::Rasterise);
    // Ambient occlusion must shade the curves before they go over anything.
    const Color backdrop = frame.features.occluded ? kNoColor : background.value_or(kNoColor);
    const bool keepsDepths =
        frame.features.occluded || has(frame.store.traits().formats, format::kTube);
    image_.prepare(size, GL_RGBA8, keepsDepths);
    image_.color().fill(packed(background.value_or(kNoColor)));
    image_.color().bindImage(image::kColor, GL_R32UI);
    if (frame.features.occluded) {
        image_.surface().fill(std::bit_cast<GLuint>(kUntouched));
    }
    if (keepsDepths) {
        image_.surface().bindImage(image::kSurface, GL_R32F);
    }
    frame.buffers.bindDashPatterns();
    Features common = frame.features;
    common.ordered = false;
    common.tiled = true;
    common.shortTextures = hasShortTextures(context_.limits);
    common.tileGroups = context_.tuning.tileGroups.value_or(!context_.softwareDriver);
    for (const BinRegion& region : *regions) {
        const StripRanges strips = evaluate(frame, *region.plan, evaluator, common);
        const Demand demand = region.plan->total();
        const Features features =
            withStyles(common, demand, vertexTexels(demand.traits.formats)).forPieces();
        if (needsNoLists(demand, features)) {
            plot(strips.front().y, features);
            continue;
        }
        const ListRoom room(region, context_.limits);
        lists_.begin(region, room, strips, {spares, backdrop}, features);
        for (std::size_t round = 0; round < room.rounds; ++round) {
            lists_.nextRound();
            blend(*region.plan, features, room.spares > 0);
        }
    }
    if (background) {
        image_.replaceTarget(frame, *background, context_);
    } else {
        image_.show(frame, true, context_);
    }
    return true;
}

StripRanges TileRasterizer::evaluate(const Frame& frame, const Plan& plan, Evaluator& evaluator,
                                     const Features& common) {
    const std::vector<Batch> batches = batchByClass(plan, evaluator.packsStrips());
    std::vector<Draw> draws = drawsOf(plan, batches);
    StripRanges ranges{};
    std::uint32_t strips = 0;
    for (std::size_t spread = 0; spread < ranges.size(); ++spread) {
        const std::uint32_t first = strips;
        for (Draw& draw : draws) {
            if (draw.batch->demand.spread() == spread) {
                draw.firstStrip = strips;
                strips += draw.strips();
            }
        }
        ranges.at(spread) = {first, strips - first};
    }
    strips_.bind(PlanLoad(plan).texels, strips, common.shortTextures);
    for (const Draw& draw : draws) {
        evaluator.evaluate(
            frame, draw, withStyles(common, draw.batch->demand, draw.batch->vertexTexels), strips_);
        ++frame.stats.drawCalls;
    }
    return ranges;
}

void TileRasterizer::plot(std::uint32_t strips, const Features& features) {
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_TEXTURE_FETCH_BARRIER_BIT |
                    GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    context_.programs.use({"plot.comp"}, features.forLists());
    glUniform1ui(0, strips);
    const glm::uvec2 groups = groupsOver(strips);
    glDispatchCompute(groups.x, groups.y, 1);
}

void TileRasterizer::blend(const Plan& plan, const Features& features, bool stacks) {
    using Commands = TileLists::Commands;
    constexpr std::size_t kLongestDashedList = 1536;  // as in mask.comp
    const bool longLists = PlanLoad(plan).pieces > kLongestDashedList;
    const auto run = [&](Kernel kernel, std::string_view shader, const Features& used) {
        if (std::ranges::any_of(plan.demands, [&](const Demand& demand) {
                return mayNeed(kernel, demand, features, longLists);
            })) {
            context_.programs.use({shader}, used);
            dispatchAfterBarrier(offsetof(Commands, tiles) +
                                 static_cast<std::size_t>(kernel) * sizeof(Commands::Command));
        }
    };
    Features general = features;
    general.manyColors = general.merged = true;
    run(Kernel::General, "general.comp", general);
    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);  // for the backings that it leaves
    run(Kernel::Plain, "strands.comp", features.forStrands(false, false));
    run(Kernel::Shaded, "strands.comp", features.forStrands(true, false));
    run(Kernel::Tube, "strands.comp", features.forStrands(true, true));
    run(Kernel::Outline, "outlines.comp", features.forOutlines());
    if (stacks) {
        glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
        context_.programs.use({"stack.comp"}, features.forLists());
        dispatchAfterBarrier(offsetof(Commands, stack));
        // The next round uses the spares again.
        glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
    }
}

}  // namespace batten::detail
