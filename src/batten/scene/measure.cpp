#include "batten/scene/measure.h"

#include <cstddef>
#include <vector>

#include <glm/mat3x3.hpp>

#include "batten/spline/bezier_measure.h"
#include "batten/spline/measure.h"

namespace batten {
namespace {

/// The curve with `move` applied to its points, which `storage` then holds.
template <typename Move>
CurveView moved(CurveView curve, std::vector<glm::dvec3>& storage, const Move& move) {
    storage.clear();
    for (const glm::dvec3& point : curve.points) {
        storage.push_back(move(point));
    }
    curve.points = storage;
    return curve;
}

}  // namespace

double length(const Scene& scene) {
    double total = 0;
    std::vector<glm::dvec3> storage;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        // Where a curve lies adds nothing to its length, and far from zero it would cost digits.
        const CurveView curve = scene.curve(i);
        const glm::dmat3 linear(scene.transform(scene.info(i).group));
        total += length(moved(curve, storage, [&](const glm::dvec3& point) {
            return linear * (point - curve.points.front());
        }));
    }
    return total;
}

Box bounds(const Scene& scene) {
    Box box;
    std::vector<glm::dvec3> storage;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        const glm::dmat4& toWorld = scene.transform(scene.info(i).group);
        detail::enclose(box, moved(scene.curve(i), storage, [&](const glm::dvec3& point) {
                            return glm::dvec3(toWorld * glm::dvec4(point, 1));
                        }));
    }
    return box;
}

}  // namespace batten
