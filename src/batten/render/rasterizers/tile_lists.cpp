#include "batten/render/rasterizers/tile_lists.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include <glm/packing.hpp>

#include "batten/render/bindings.h"
#include "batten/render/evaluators/draw.h"

namespace batten::detail {
namespace {

/// As in bins.glsl.
constexpr std::uint32_t kTileGroupSize = 64;
constexpr std::uint32_t kEntriesInBlock = 32;
constexpr std::uint32_t kPartBlocks = 256;
constexpr std::uint32_t kGroupsInRow = 4096;
constexpr std::uint32_t kMostTilesInBin = 64;
constexpr std::size_t kBinBytes = (3 + 2 * (kKernels + 1)) * sizeof(GLuint);
constexpr std::size_t kShares = 4;
constexpr std::size_t kEntryBytes = 2 * sizeof(GLuint);

struct RegionBlock {
    glm::ivec2 origin;
    glm::ivec2 size;
    std::uint32_t blockRoom;
    std::uint32_t tileRoom;
    glm::ivec2 spares;
    glm::vec4 backdrop;
    std::array<glm::uvec4, kSpreads.size()> binGroups;
};

glm::uvec4 binGroupsOf(const StripRanges& strips, std::size_t spread) {
    return {groupsOver(strips.at(spread).y), kSpreads.at(spread), 0};
}

void barrier() {
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_TEXTURE_FETCH_BARRIER_BIT |
                    GL_COMMAND_BARRIER_BIT);
}

}  // namespace

glm::uvec2 groupsOver(std::uint32_t strips) {
    const std::uint32_t groups = groupsOf(strips, kTileGroupSize);
    return {std::min(groups, kGroupsInRow), groupsOf(groups, kGroupsInRow)};
}

ListRoom::ListRoom(const BinRegion& region, const gl::Limits& limits) {
    const double bins = region.size.x * region.size.y;
    double entries = 0;
    for (const Demand& demand : region.plan->demands) {
        entries += std::min(demand.binEntries(),
                            bins * static_cast<double>(demand.slots) * demand.maxPieces);
    }
    // Every list starts a block. Any one list must fit, and beyond that room only saves rounds.
    const double total = std::ceil(entries / kEntriesInBlock) + bins;
    const std::uint32_t longest = groupsOf(PlanLoad(*region.plan).pieces, kEntriesInBlock);
    const double ample = static_cast<double>(limits.bufferBytes) / (96.0 * kEntriesInBlock);
    blocks = std::max(longest, static_cast<std::uint32_t>(std::min(total, ample)));
    spares = longest > kPartBlocks ? blocks / kPartBlocks : 0;
    merges = static_cast<std::uint32_t>(std::bit_width(longest - 1));
    // A round leaves off only where the next list does not fit. So any two in a row take more than
    // there is room for, and each takes a list at least.
    rounds = static_cast<std::size_t>(
        total <= blocks ? 1 : std::min(2 * std::floor(total / blocks) + 1, bins));
}

void TileLists::begin(const BinRegion& region, const ListRoom& room, const StripRanges& strips,
                      const Target& target, const Features& features) {
    features_ = features;
    strips_ = strips;
    merges_ = room.merges;
    bins_ = static_cast<std::uint32_t>(region.size.x * region.size.y);
    const RegionBlock block{
        region.origin,
        region.size,
        room.blocks,
        (bins_ + room.spares) * kMostTilesInBin,
        target.spares,
        glm::unpackUnorm4x8(packed(target.backdrop)),
        {binGroupsOf(strips, 0), binGroupsOf(strips, 1), binGroupsOf(strips, 2)}};
    region_.stream(std::as_bytes(std::span(&block, 1)));
    region_.bind(GL_UNIFORM_BUFFER, 1);

    control_.grow(sizeof(Commands) + 2 * sizeof(GLuint) + bins_ * kBinBytes);
    // A merge looks a little past the end of its list.
    entries_.grow((2 * std::size_t{room.blocks} + 1) * kEntriesInBlock * kEntryBytes);
    items_.grow((3 * std::size_t{room.blocks} + groupsOf(kKernels * block.tileRoom + bins_, 4)) *
                kTexelBytes);
    cursors_.grow(kShares * bins_ * sizeof(GLuint));
    control_.fillWithZeros(0, control_.size());
    cursors_.fillWithZeros(0, cursors_.size());
    cursors_.bind(GL_SHADER_STORAGE_BUFFER, binding::kCursors);
    control_.bind(GL_SHADER_STORAGE_BUFFER, binding::kControl);
    entries_.bind(GL_SHADER_STORAGE_BUFFER, binding::kEntries);
    items_.bind(GL_SHADER_STORAGE_BUFFER, binding::kItems);
    if (!features.shortTextures) {
        entries_.bindTexels(texels::kEntries, GL_RG32UI);
        items_.bindTexels(texels::kItems, GL_RGBA32UI);
    }
    glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, control_.name());
    bin(true);
}

void TileLists::bin(bool counting) {
    barrier();
    Features features = features_.forBins();
    features.counting = counting;
    context_.programs.use({"bin.comp"}, features);
    for (std::size_t spread = 0; spread < strips_.size(); ++spread) {
        if (strips_.at(spread).y == 0) {
            continue;
        }
        const glm::uvec2& range = strips_.at(spread);
        glUniform3ui(0, range.x, range.y, groupsOf(range.y, kShares));
        if (counting) {
            const glm::uvec4 groups = binGroupsOf(strips_, spread);
            glDispatchCompute(groups.x, groups.y, groups.z);
        } else {
            glDispatchComputeIndirect(static_cast<GLintptr>(offsetof(Commands, fill) +
                                                            spread * sizeof(Commands::Command)));
        }
    }
}

void TileLists::nextRound() {
    const Features common = features_.forLists();
    Features sorting = common;
    sorting.depthTested = features_.depthTested;
    barrier();
    context_.programs.use({"round.comp"}, common);
    glDispatchCompute(1, 1, 1);
    bin(false);
    context_.programs.use({"sort.comp"}, sorting);
    dispatchAfterBarrier(offsetof(Commands, blocks));
    for (std::uint32_t pass = 0; pass < merges_; ++pass) {
        context_.programs.use({"merge.comp"}, sorting);
        glUniform1ui(0, pass);
        dispatchAfterBarrier(offsetof(Commands, merge) + pass * sizeof(Commands::Command));
    }
    context_.programs.use({"mask.comp"}, features_.forBins());
    dispatchAfterBarrier(offsetof(Commands, blocks));
    context_.programs.use({"gather.comp"}, common);
    dispatchAfterBarrier(offsetof(Commands, gather));
}

void dispatchAfterBarrier(std::size_t command) {
    barrier();
    glDispatchComputeIndirect(static_cast<GLintptr>(command));
}

}  // namespace batten::detail
