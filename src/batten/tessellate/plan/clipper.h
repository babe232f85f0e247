// Judges single segments in view space, and cuts up those that the GPU cannot take whole. Internal.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "batten/tessellate/patches/segment.h"
#include "batten/tessellate/patches/traits.h"
#include "batten/tessellate/plan/view.h"

namespace batten::detail {

/// A segment that needs more even steps is split: its parts need far fewer between them.
inline constexpr double kMaxEvenPieces = 128;

/// A stretch of an oversized segment, in view space.
struct Part {
    Bezier shape;
    glm::dvec2 range{0, 1};     ///< of the segment's own parameter
    glm::bvec2 clipped{false};  ///< which ends lie on the near plane
    std::uint32_t pieces = 0;   ///< even steps that are enough
};

/// The size in pixels of a shape that lies in front of the near plane.
[[nodiscard]] double screenSize(const Bezier& shape, const View& view);

/// Bounds what reach.glsl finds for curves whose centre lines lie in `seen`, a box in view space.
[[nodiscard]] double reachOnScreen(const Traits& traits, const Box& seen, const View& view);

class Clipper {
public:
    Clipper(const View& view, const Traits& traits);

    /// What lies behind any of these cannot reach the tile. The first four are the sides, with
    /// room for the widest curve.
    [[nodiscard]] const std::vector<glm::dvec4>& planes() const { return planes_; }

    /// A segment that is larger on screen, in pixels, is mostly out of the picture.
    [[nodiscard]] double largestSize() const { return largestSize_; }

    [[nodiscard]] bool outOfSight(const Bezier& shape) const;

    /// Even steps that are enough for a segment, if the GPU can take it as it is.
    [[nodiscard]] std::optional<std::uint32_t> fit(const Bezier& shape) const;

    /// The visible parts of a segment, in order, each of which fits. The cost grows with the
    /// logarithm of the magnification. Throws Error if doubles cannot hold the segment.
    [[nodiscard]] std::vector<Part> clip(const Bezier& shape) const;

private:
    [[nodiscard]] std::optional<Part> frontOf(const Part& part) const;
    [[nodiscard]] bool isSpeck(const Bezier& shape) const;

    const View& view_;
    std::vector<glm::dvec4> planes_;
    double largestSize_;
};

/// A curve measured from `origin` in a group's coordinates, in view space.
[[nodiscard]] Bezier inView(Bezier shape, const glm::dvec3& origin, const GroupView& group);

/// The part as a segment of its own. `whole` is the segment in its group's coordinates.
[[nodiscard]] Segment segmentOfPart(const Part& part, const Segment& whole,
                                    const ResolvedStyle& resolved, const GroupView& group);

}  // namespace batten::detail
