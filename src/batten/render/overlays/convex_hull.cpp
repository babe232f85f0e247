#include "batten/render/overlays/convex_hull.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

/// Where a point lies around a line.
struct Bearing {
    double angle;
    double doubt;  ///< how far rounding may have turned it
};

/// Whether some gap between neighbouring bearings is clearly wider than a half turn.
bool leaveHalfTurnFree(std::vector<Bearing> bearings) {
    if (bearings.empty()) {
        return true;
    }
    std::ranges::sort(bearings, {}, &Bearing::angle);
    bearings.push_back({bearings.front().angle + 2 * std::numbers::pi, bearings.front().doubt});
    return std::ranges::adjacent_find(bearings, [](const Bearing& a, const Bearing& b) {
               return b.angle - a.angle > std::numbers::pi + a.doubt + b.doubt;
           }) != bearings.end();
}

/// Seen along an edge, the hull is a wedge narrower than a half turn; seen along a line within a
/// face it is exactly a half turn. That holds in any dimension, so no case is special. Distances
/// count in units of `grain`, below which points are the same.
bool isEdge(const Edge& edge, std::span<const glm::dvec3> points, double grain) {
    const glm::dvec3 along = unit(edge[1] - edge[0]);
    const double length = glm::dot(edge[1] - edge[0], along) / grain;
    const glm::dvec3 right = perpendicular(along);
    const glm::dvec3 up = glm::cross(along, right);
    std::vector<Bearing> bearings;
    for (const glm::dvec3& point : points) {
        const glm::dvec3 seen = (point - edge[0]) / grain * glm::dmat3(right, up, along);
        if (const double distance = std::hypot(seen.x, seen.y); distance > 1) {
            bearings.push_back({std::atan2(seen.y, seen.x), 1 / distance});
        } else if (seen.z < -0.5 || seen.z > length + 0.5) {
            return false;  // it is part of something longer
        }
    }
    return leaveHalfTurnFree(std::move(bearings));
}

}  // namespace

std::vector<Edge> hullEdges(std::span<const glm::dvec3> points) {
    Box box;
    for (const glm::dvec3& point : points) {
        box.add(point);
    }
    const double grain =
        1e-10 * largestMagnitude(box.size()) + 4e-15 * largestMagnitude(box.center());

    std::vector<glm::dvec3> distinct;
    for (const glm::dvec3& point : points) {
        if (std::ranges::all_of(distinct, [&](const glm::dvec3& other) {
                return largestMagnitude(point - other) > 4 * grain;
            })) {
            distinct.push_back(point);
        }
    }

    std::vector<Edge> edges;
    for (std::size_t i = 0; i < distinct.size(); ++i) {
        for (std::size_t j = i + 1; j < distinct.size(); ++j) {
            if (const Edge edge{distinct[i], distinct[j]}; isEdge(edge, distinct, grain)) {
                edges.push_back(edge);
            }
        }
    }
    return edges;
}

}  // namespace batten::detail
