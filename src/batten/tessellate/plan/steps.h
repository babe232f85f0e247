// Where a segment is cut into pieces. Twins: steps.glsl and choose_steps.glsl. Internal.
#pragma once

#include <cstdint>

#include "batten/tessellate/patches/bvh.h"
#include "batten/tessellate/plan/view_segment.h"

namespace batten::detail {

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

/// Bounds the pieces that the edges and colours of some segments call for, where a unit of their
/// group covers up to `pixelsPerUnit` and a unit of width in the world up to `pixelsPerWidth`.
[[nodiscard]] std::uint32_t detailPiecesFor(const Extent& extent, double pixelsPerUnit,
                                            double pixelsPerWidth, double tolerance);

/// The steps that a frame draws a segment in: none if it is out of sight.
[[nodiscard]] Steps chooseSteps(const ViewSegment& segment, const FrameBlock& frame,
                                std::uint32_t maxPieces);

}  // namespace batten::detail
