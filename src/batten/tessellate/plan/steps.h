// Where a segment is cut into pieces. Twins: steps.glsl and choose_steps.glsl. Internal.
#pragma once

#include <cstdint>

#include "batten/tessellate/plan/view_segment.h"

namespace batten::detail {

/// The most pieces that depth, width or colour can add up to; shape can ask for more.
inline constexpr std::uint32_t kMaxDetailPieces = 32;
/// The same for a ribbon that follows normals, whose outline is made of its edges' chords.
inline constexpr std::uint32_t kMaxRibbonPieces = 128;

struct Steps {
    std::uint32_t count = 0;
    /// The pieces in each quarter of the parameter, a byte each. 0 for even steps throughout.
    std::uint32_t quarters = 0;

    /// The parameter of vertex i, from 0 to count.
    [[nodiscard]] double parameter(std::uint32_t i) const;
};

/// A segment on screen: control points (wx, wy, w), with x and y in pixels and w positive.
using Projected = Bernstein<glm::dvec3>;

/// A number M such that a step of h in the parameter strays at most M h^2 / 8 from its chord.
[[nodiscard]] double bendBound(const Projected& h);

/// The even steps that hold a bend to a tolerance.
[[nodiscard]] double piecesFor(double bend, double tolerance);

/// Steps that keep within the tolerance, in at least `atLeast` pieces.
[[nodiscard]] Steps flatten(Projected h, double tolerance, double atLeast);

/// The steps that a frame draws a segment in: none if it is out of sight.
[[nodiscard]] Steps chooseSteps(const ViewSegment& segment, const FrameBlock& frame);

}  // namespace batten::detail
