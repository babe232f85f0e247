// Judges whole subtrees of one group from their extents. Internal.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "batten/tessellate/patches/bvh.h"
#include "batten/tessellate/plan/clipper.h"

namespace batten::detail {

enum class Visibility : std::uint8_t { None, Some, All };

/// Every answer errs on the side of a closer look. It holds on to the view and the clipper.
class Culler {
public:
    Culler(const View& view, const Clipper& clipper, const GroupView& group);

    [[nodiscard]] const GroupView& group() const { return group_; }
    [[nodiscard]] Visibility visibility(const Box& box) const;
    [[nodiscard]] Box inView(const Box& box) const;

    /// Even steps that are enough for each of the segments, if all of them suit the GPU.
    [[nodiscard]] std::optional<std::uint32_t> fit(const Extent& extent) const;

    /// The most pixels that a unit of the group can cover within `seen`, a box in view space.
    [[nodiscard]] double pixelsPerUnit(const Box& seen) const {
        return stretch_ * magnification(seen);
    }

    /// The least that pixelsPerUnit gives for any box within `seen`.
    [[nodiscard]] double leastPixelsPerUnit(const Box& seen) const {
        return pixelsPerUnit({{0, 0, seen.max.z}, {0, 0, seen.max.z}});
    }

    /// Whether the floats stored for an extent are fine enough for what lies in `seen`.
    [[nodiscard]] bool isPrecise(const Extent& extent, const Box& seen) const;

private:
    /// The least and the greatest value over a box of a plane that is measured from the anchor.
    [[nodiscard]] glm::dvec2 range(const glm::dvec4& plane, const Box& box) const;
    [[nodiscard]] glm::dvec4 fromView(const glm::dvec4& plane) const;
    [[nodiscard]] double slope(const Box& seen) const;
    [[nodiscard]] double magnification(const Box& seen) const;

    const View& view_;
    const Clipper& clipper_;
    GroupView group_;
    double stretch_ = 0;  ///< the most that the group's matrix lengthens a vector by
    std::vector<glm::dvec4> planes_;
};

}  // namespace batten::detail
