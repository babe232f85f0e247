// The data that the CPU hands to the shaders, byte for byte as layout.glsl, segment.glsl,
// slots.glsl and vertex.glsl declare it. Internal.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include <glm/mat3x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

namespace batten::detail {

/// The bits of a *format*, which says how a curve is stored and drawn.
namespace format {
inline constexpr std::uint32_t kDegreeMask = 31;
inline constexpr std::uint32_t kMatrix = 1U << 5U;    ///< shared uniform cubic points, not Bezier
inline constexpr std::uint32_t kColors = 1U << 6U;    ///< has a channel of colours
inline constexpr std::uint32_t kWidths = 1U << 7U;    ///< has radii in its channel of frames
inline constexpr std::uint32_t kOriented = 1U << 8U;  ///< a ribbon, with normals in that channel
/// Has measures: for each patch the colour map's value at both ends, and the dash phase and length.
inline constexpr std::uint32_t kMeasured = 1U << 9U;
/// Needs its true corners, as joins and caps that are not round do, and so has for each patch its
/// tangents at both ends and the next patch's first.
inline constexpr std::uint32_t kSharp = 1U << 10U;
inline constexpr std::uint32_t kWorldWidth = 1U << 11U;
inline constexpr std::uint32_t kTube = 1U << 12U;
inline constexpr std::uint32_t kLit = 1U << 13U;
inline constexpr std::uint32_t kDashed = 1U << 14U;
inline constexpr std::uint32_t kMapped = 1U << 15U;
/// Too nearly straight for floats to give its curvature, which the measures then hold.
inline constexpr std::uint32_t kLinearValue = 1U << 16U;
inline constexpr std::uint32_t kMiterJoin = 1U << 17U;
inline constexpr std::uint32_t kBevelJoin = 1U << 18U;
inline constexpr std::uint32_t kButtCap = 1U << 19U;
inline constexpr std::uint32_t kSquareCap = 1U << 20U;
// A vertex has more in its format. vertex.glsl has the rest.
inline constexpr std::uint32_t kHeaded = kMatrix;  ///< see heading.glsl
inline constexpr std::uint32_t kDetailShift = 28;  ///< its texels beyond the plain ones
inline constexpr std::uint32_t kEndShift = 30;     ///< its End
}  // namespace format

/// Whether a format has any of the flags.
[[nodiscard]] constexpr bool has(std::uint32_t bits, std::uint32_t flags) {
    return (bits & flags) != 0;
}

/// How a piece ends.
enum class End : std::uint8_t {
    Round,   ///< in a whole disc, which is right for any round join or cap
    Smooth,  ///< at the curve's normal, where the next piece goes on
    Cap,
    Corner,  ///< as Smooth, and then in a join
};

/// A radius on screen stops growing here, in pixels, where floats can still place its edge.
inline constexpr double kMaxRadius = 32768;

/// Consecutive segments of one curve, whose points are floats measured from one origin.
struct ChunkRecord {
    glm::vec3 originHigh{};  ///< the origin is high + low
    std::uint32_t firstPatch = 0;
    glm::vec3 originLow{};
    std::uint32_t firstPoint = 0;  ///< where its block starts in the heap
    std::uint32_t patchCount = 0;
    std::uint32_t format = 0;
    std::uint32_t curve = 0;  ///< its index when it was stored
    std::uint32_t group = 0;  ///< one more than the scene's; 0 is view space
    std::uint32_t color = 0;
    float radius = 0;
    float miterLimit = 0;
    std::uint32_t dashPattern = 0;
};
static_assert(sizeof(ChunkRecord) == 64);

/// Where the parts of a chunk's block lie in the heap. Each is there only if the format has it.
struct ChunkBlock {
    explicit ChunkBlock(const ChunkRecord& chunk) : points(chunk.firstPoint) {
        const std::size_t patches = chunk.patchCount;
        const bool matrix = has(chunk.format, format::kMatrix);
        stride = matrix ? 1 : (chunk.format & format::kDegreeMask) + 1;
        const std::size_t channel = matrix ? patches + 3 : patches * stride;
        colors = points + channel;
        frames = colors + (has(chunk.format, format::kColors) ? channel : 0);
        measures = frames + (has(chunk.format, format::kWidths | format::kOriented) ? channel : 0);
        tangents = measures + (has(chunk.format, format::kMeasured) ? patches : 0);
        end = tangents + (has(chunk.format, format::kSharp) ? 3 * patches : 0);
    }

    std::size_t stride;  ///< from one patch to the next within a channel
    std::size_t points, colors, frames, measures, tangents, end;
};

/// One segment. From its lowest bit, `bits` holds the start (2), the finish (2), whether it is
/// hidden (1), the pieces that its colours need (5) and its chunk (22).
struct PatchRecord {
    static constexpr std::size_t kMaxChunks = 1U << 22U;
    static constexpr std::uint32_t kMaxShadePieces = 31;

    [[nodiscard]] static std::uint32_t pack(End start, End finish, bool hidden,
                                            std::uint32_t shadePieces, std::uint32_t chunk) {
        return static_cast<std::uint32_t>(start) | static_cast<std::uint32_t>(finish) << 2U |
               (hidden ? 16U : 0U) | shadePieces << 5U | chunk << 10U;
    }
    [[nodiscard]] End start() const { return static_cast<End>(bits & 3U); }
    [[nodiscard]] End finish() const { return static_cast<End>(bits >> 2U & 3U); }
    [[nodiscard]] bool hidden() const { return has(bits, 16); }
    [[nodiscard]] std::uint32_t shadePieces() const { return bits >> 5U & kMaxShadePieces; }
    [[nodiscard]] std::uint32_t chunk() const { return bits >> 10U; }

    std::uint32_t bits = 0;
    float edgeBend = 0;  ///< how much more the edges bend than the centre line, in the width's unit
};

/// Takes a group's points p to view space, as toView (p - anchor) + anchorInView.
struct GroupRecord {
    glm::mat3x4 toView{1};
    glm::vec4 anchorHigh{};
    glm::vec4 anchorLow{};
    glm::vec4 anchorInView{};
};
static_assert(sizeof(GroupRecord) == 96);

/// Consecutive patches or, above level 0, consecutive chunks that are drawn as chords across
/// 2^level segments. Each takes one slot.
struct RunRecord {
    static constexpr std::uint32_t kLevelShift = 29;

    /// What lies in a slot of the run, with the level in its top bits.
    [[nodiscard]] std::uint32_t entryIn(std::uint32_t slot) const {
        return firstEntry + (slot - firstSlot);
    }

    /// Where the vertices of a slot of the run go.
    [[nodiscard]] std::uint32_t texelOf(std::uint32_t slot, std::uint32_t slotTexels) const {
        return firstTexel + (slot - firstSlot) * slotTexels;
    }

    std::uint32_t firstSlot = 0;
    std::uint32_t firstEntry = 0;
    std::uint32_t firstTexel = 0;
    /// Added to a ChunkRecord's curve, so that curves can come and go before it.
    std::uint32_t curveShift = 0;
};

/// What one invocation takes on: up to kStripSize consecutive pieces of one slot, or all those of
/// kPackedSlots small ones.
struct StripRecord {
    std::uint32_t firstTexel = 0;  ///< of its vertices
    std::uint32_t pieces = 0;
};
inline constexpr std::uint32_t kStripSize = 8;
inline constexpr std::uint32_t kPackedSlots = 8;

/// The tile rasteriser sorts pieces in squares of this many pixels.
inline constexpr int kBinSide = 32;
/// Up to this radius, in pixels, it takes short cuts with a stroke. See mask.comp.
inline constexpr double kThinStroke = 2;
/// Among how many invocations it may share the rows of bins that a strip reaches.
inline constexpr std::array<std::uint32_t, 3> kSpreads{1, 8, 64};

/// Each dash as its start and end, in periods. Unused ones start past 1.
using DashRecord = std::array<glm::vec2, 4>;

/// Only its first vertexTexels() texels are stored.
struct VertexRecord {
    glm::vec2 pixel{};  ///< from the view's axis, y up
    float depth = 0;
    float radius = 0;
    std::uint32_t color = 0;
    std::uint32_t curve = 0;
    std::uint32_t format = 0;
    std::uint32_t extra = 0;  ///< see vertex.glsl
    glm::vec3 tangent{};
    float dash = 0;
    glm::vec3 normal{};
    float value = 0;
    glm::vec3 nextTangent{};
    float miterLimit = 0;
};
static_assert(sizeof(VertexRecord) == 80);
inline constexpr std::size_t kTexelBytes = 16;
inline constexpr std::uint32_t kPlainVertexTexels = 2;

/// How much of a VertexRecord some formats need.
[[nodiscard]] constexpr std::uint32_t vertexTexels(std::uint32_t formats) {
    using namespace format;
    if (has(formats, kSharp)) {
        return 5;
    }
    if (has(formats, kTube | kMapped)) {
        return 4;
    }
    return has(formats, kColors | kWidths | kLit | kDashed) ? 3 : kPlainVertexTexels;
}

inline constexpr std::size_t kPaletteSize = 17;

struct FrameBlock {
    std::array<glm::vec4, kPaletteSize> palette{};
    std::array<glm::vec4, 4> planes{};  ///< what lies on the negative side of one is not drawn
    glm::mat3x4 viewToWorld{1};         ///< for directions
    glm::vec4 hostPlane{};              ///< see View::depthPlane
    glm::vec2 hostRange{};              ///< this and the other host fields are those of Host
    glm::vec2 focal{};
    glm::vec2 tileOrigin{};  ///< the viewport's lower left corner, from the view's axis
    glm::vec2 tileSize{};
    glm::vec2 valueRange{};  ///< the palette's first value, and one over the distance to its last
    float meanFocal = 0;
    float depthReference = 0;  ///< stored depths are finest here
    float worldScale = 0;      ///< view units in a world unit
    float tolerance = 0;
    std::uint32_t fixedPieces = 0;
    std::uint32_t colorBy = 0;
    std::uint32_t signedCurvature = 0;
    std::uint32_t perspective = 0;
    std::uint32_t onlyColor = 0;  ///< opaque; of a view whose curves share it
    float dotRadius = 0;          ///< in pixels, of the marks on emitted vertices
    float hostStep = 0;
    std::uint32_t hostGreaterWins = 0;
    std::uint32_t hostTests = 0;
    std::uint32_t hostWrites = 0;
};
static_assert(sizeof(FrameBlock) % 16 == 0);

}  // namespace batten::detail
