// What drawing some curves calls for, summed over a curve, a subtree or a view. Internal.
#pragma once

#include <bit>
#include <cstdint>

#include "batten/tessellate/patches/resolved_style.h"

namespace batten::detail {

struct Traits {
    Traits() = default;
    /// Reads all of the curve's widths and colours.
    explicit Traits(const ResolvedStyle& resolved);

    void add(const Traits& other);

    /// Whether one shader suits all the curves, with nothing in it that some do not need.
    [[nodiscard]] bool isOneClass() const { return std::has_single_bit(classes); }
    /// 3, 7 or kMaxDegree. Shaders index arrays of this size, so small degrees stay quick.
    [[nodiscard]] int maxDegree() const;

    std::uint32_t formats = 0;  ///< every flag that some curve has
    std::uint32_t color = 0;    ///< of one of the curves, made opaque
    float pixelReach = 0;       ///< how far paint can lie from a centre line, in each unit
    float worldReach = 0;
    double longest = 0;  ///< of the curves, when they are coloured by length
    /// A bit for each pair of a style class and a class of degrees.
    std::uint16_t classes = 0;
    bool bezier = false;       ///< some patches are not in matrix form
    bool polylines = false;    ///< some curves are of degree 1
    bool wideStrokes = false;  ///< wide enough that trimming their quads pays
    bool seeThrough = false;   ///< some colour is translucent
    bool faded = false;        ///< some curve may be thinner than a pixel
    bool manyColors = false;
};

}  // namespace batten::detail
