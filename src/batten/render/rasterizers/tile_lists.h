// Gives every tile of a region its pieces, in order of depth. Twin: bins.glsl. Internal.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "batten/render/context.h"
#include "batten/render/rasterizers/regions.h"

namespace batten::detail {

/// The strips of each of kSpreads lie together.
using StripRanges = std::array<glm::uvec2, kSpreads.size()>;

/// The work groups, in rows, that give each strip an invocation.
[[nodiscard]] glm::uvec2 groupsOver(std::uint32_t strips);

/// What blends a tile: the cheapest that suits all its pieces. See kindOf in mask.comp.
enum class Kernel : std::uint8_t { Plain, Shaded, Tube, Outline, General };
inline constexpr std::size_t kKernels = 5;

/// How much room a region's lists get.
struct ListRoom {
    ListRoom(const BinRegion& region, const gl::Limits& limits);

    std::uint32_t blocks = 0;  ///< of entries
    std::uint32_t spares = 0;  ///< squares of the image, for the later parts of long lists
    std::uint32_t merges = 0;  ///< that are enough for the longest list
    std::size_t rounds = 0;    ///< that are enough for all the entries
};

/// Pieces are counted into bins of 32 pixels a side. Then, in each *round*, as many bins as there
/// is room for are filled and sorted, their lists are cut down to tiles by masks, and the tiles are
/// gathered by the kernel that they need.
///
/// The CPU issues as many rounds as the plan's bounds could call for. The GPU writes their
/// commands, so those that it does not need do nothing, and nothing is read back.
class TileLists {
public:
    /// In Control, with the indirect commands at their offsets.
    struct Commands {
        using Command = glm::uvec4;
        std::array<Command, kSpreads.size()> fill;
        Command blocks;
        Command gather;
        std::array<Command, 18> merge;
        std::array<Command, kKernels> tiles;
        Command stack;
    };

    explicit TileLists(RenderContext& context) : context_(context) {}

    /// What the kernels must know of the image.
    struct Target {
        glm::ivec2 spares;  ///< the spare squares lie in rows of x, from row y on
        Color backdrop;     ///< opaque or wholly clear
    };

    /// Binds the lists, and counts the pieces of the bound strips.
    void begin(const BinRegion& region, const ListRoom& room, const StripRanges& strips,
               const Target& target, const Features& features);

    /// Leaves the round's commands bound for dispatch.
    void nextRound();

    [[nodiscard]] std::size_t gpuBytes() const {
        return control_.size() + cursors_.size() + entries_.size() + items_.size();
    }

private:
    void bin(bool counting);

    RenderContext& context_;
    Features features_;
    StripRanges strips_{};
    std::uint32_t merges_ = 0;
    std::uint32_t bins_ = 0;
    gl::Buffer region_{"region"};
    gl::Buffer control_{"bins and commands"};
    gl::Buffer cursors_{"cursors"};
    gl::Buffer entries_{"bin entries"};
    gl::Buffer items_{"blocks and tiles"};
};

/// Waits for the passes before, and dispatches by the command at an offset in TileLists::Commands.
void dispatchAfterBarrier(std::size_t command);

}  // namespace batten::detail
