// One segment of a curve, in double, with all that is drawn along it. Internal.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <glm/vec2.hpp>

#include "batten/spline/bezier.h"
#include "batten/tessellate/gpu_layout.h"
#include "batten/tessellate/patches/resolved_style.h"

namespace batten::detail {

struct Segment {
    /// Channels are multiplied by the shape's weights, and empty where the style has none.
    Bezier shape;
    Bezier colors;  ///< red, green, blue, opacity
    Bezier frames;  ///< normal, radius
    End start = End::Round;
    End finish = End::Round;
    bool hidden = false;
    /// Unit vectors, for a sharp style: at the start, at the finish, and just past the finish.
    std::array<glm::dvec3, 3> tangents{};
    glm::dvec2 distances{0};  ///< of its ends from the curve's start, if the style needs them
    /// At its ends: the colour map's value or, by speed, the factor that makes a derivative one.
    glm::dvec2 values{0};
};

/// The unit tangent at an end of a Bezier curve, along the first leg that has a length. Zero if
/// the curve is a point. A leg below `rounding` times the coordinates has none.
[[nodiscard]] glm::dvec3 startTangent(const Bezier& shape, double rounding = 1e-13);
[[nodiscard]] glm::dvec3 finishTangent(const Bezier& shape, double rounding = 1e-13);

/// A point of a curve with its first two derivatives.
struct LocalMotion {
    glm::dvec3 position, velocity, acceleration;
};

[[nodiscard]] LocalMotion motionAt(const Bezier& shape, double t);

/// Lines and conics as cubics; any other degree as it is.
[[nodiscard]] Bezier atLeastCubic(const Bezier& curve);

/// The distance from the curve's start to each knot from knot p on.
[[nodiscard]] std::vector<double> knotDistances(const CurveView& curve);

/// Reads the segments of one curve. It holds on to its arguments.
class SegmentReader {
public:
    SegmentReader(const CurveView& curve, const ResolvedStyle& resolved,
                  std::span<const double> distances)
        : curve_(curve), resolved_(resolved), distances_(distances) {}

    [[nodiscard]] const CurveView& curve() const { return curve_; }
    [[nodiscard]] const ResolvedStyle& resolved() const { return resolved_; }

    /// Fills `segment`, with points measured from `origin`.
    void read(std::size_t span, const glm::dvec3& origin, Segment& segment) const;

    /// The channels' values at an unrolled control point.
    [[nodiscard]] glm::dvec4 colorAt(std::size_t point) const;
    [[nodiscard]] glm::dvec4 frameAt(std::size_t point) const;

    /// How a round stroke ends where `span` meets the one before (-1) or after (1): its knots tell.
    [[nodiscard]] End roundEnd(std::size_t span, int side) const;

    /// The next segment on one side that is more than a point, round the seam if there is one.
    [[nodiscard]] std::optional<std::size_t> neighbour(std::size_t span, int side) const;

    /// Whether a segment is a point that the round ends beside it cover. It reads only its radii.
    [[nodiscard]] bool isSpare(std::size_t span, const Segment& segment) const;

private:
    [[nodiscard]] bool isPoint(std::size_t span) const;
    [[nodiscard]] bool standsForCurve(std::size_t span) const;
    [[nodiscard]] glm::dvec3 tangentBeside(std::size_t span, int side) const;
    void readSharpEnds(std::size_t span, Segment& segment) const;
    void readMeasures(std::size_t span, Segment& segment) const;

    CurveView curve_;
    const ResolvedStyle& resolved_;
    std::span<const double> distances_;
};

}  // namespace batten::detail
