#include "batten/tessellate/plan/view_segment.h"

#include <algorithm>

#include "batten/tessellate/patches/segment.h"

namespace batten::detail {

ViewSegment::ViewSegment(const PatchTables& tables, std::span<const GroupRecord> groups,
                         std::size_t patch)
    : heap(tables.heap.values()),
      record(tables.patches.values()[patch]),
      chunk(tables.chunks.values()[record.chunk()]),
      block(chunk),
      place(patch - chunk.firstPatch),
      toView(groups[chunk.group].toView),
      origin(groups[chunk.group].anchorInView),
      points(channel(block.points)) {
    const GroupRecord& group = groups[chunk.group];
    origin += toView * ((glm::dvec3(chunk.originHigh) - glm::dvec3(group.anchorHigh)) +
                        (glm::dvec3(chunk.originLow) - glm::dvec3(group.anchorLow)));
    for (glm::dvec4& point : points) {
        point = {toView * glm::dvec3(point), point.w};
    }
}

Bezier ViewSegment::channel(std::size_t start) const {
    Bezier c((chunk.format & format::kDegreeMask) + 1);
    std::ranges::copy(heap.subspan(start + place * block.stride, c.size()), c.begin());
    if (!has(chunk.format, format::kMatrix)) {
        return atLeastCubic(c);
    }
    Bezier bezier(4);
    bezier[0] = (c[0] + 4.0 * c[1] + c[2]) / 6.0;
    bezier[1] = (2.0 * c[1] + c[2]) / 3.0;
    bezier[2] = (c[1] + 2.0 * c[2]) / 3.0;
    bezier[3] = (c[1] + 4.0 * c[2] + c[3]) / 6.0;
    return bezier;
}

}  // namespace batten::detail
