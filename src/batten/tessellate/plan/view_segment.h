// One stored patch as a rational Bezier curve in view space. Twin: segment.glsl. Internal.
#pragma once

#include <cstddef>
#include <span>

#include <glm/mat3x3.hpp>

#include "batten/spline/bezier.h"
#include "batten/tessellate/patches/staged_table.h"

namespace batten::detail {

/// It reads arrays that are in main memory, and holds on to them.
struct ViewSegment {
    ViewSegment(const PatchTables& tables, std::span<const GroupRecord> groups, std::size_t patch);

    /// The segment's Bernstein coefficients in the channel that begins at `start`.
    [[nodiscard]] Bezier channel(std::size_t start) const;

    [[nodiscard]] glm::dvec3 controlPoint(std::size_t i) const {
        return cartesian(points[i]) + origin;
    }

    std::span<const glm::vec4> heap;
    const PatchRecord& record;
    const ChunkRecord& chunk;
    ChunkBlock block;
    std::size_t place;  ///< within its chunk
    glm::dmat3 toView;
    glm::dvec3 origin;
    Bezier points;  ///< from the origin, along the view's axes; a cubic at least
};

}  // namespace batten::detail
