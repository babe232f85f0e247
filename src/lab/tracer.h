// What a camera should show of a curve, by the reference evaluator. Internal.
#pragma once

#include <cstddef>
#include <vector>

#include <glm/mat3x3.hpp>

#include "batten/render/camera.h"
#include "batten/scene/scene.h"
#include "batten/spline/bezier.h"
#include "lab/line_set.h"

namespace batten::lab {

/// It projects and culls for itself, so that a fault in the renderer's view cannot hide.
class Tracer {
public:
    /// It covers the picture and `margin` pixels around it.
    Tracer(const Camera& camera, const glm::ivec2& size, double margin);

    /// A quick test on the control points. If it fails, trace() gives nothing.
    [[nodiscard]] bool mayShow(const Scene& scene, std::size_t index) const;

    /// Chords within 0.002 pixels of a curve in world space, wherever it is covered and in front
    /// of the near plane.
    [[nodiscard]] std::vector<Line> trace(const CurveView& curve) const;

private:
    /// A point is *seen* as (x, y, w): it shows at (x, y) / w pixels from the picture's centre.
    [[nodiscard]] glm::dvec3 see(const glm::dvec3& fromOrigin) const;
    [[nodiscard]] glm::dvec2 pixel(const glm::dvec3& seen) const;
    /// A bit for each side of what is covered that a point lies beyond.
    [[nodiscard]] unsigned beyond(const glm::dvec3& seen) const;
    [[nodiscard]] bool isStraight(const detail::Bezier& seen) const;
    void refine(const CurveView& curve, const detail::Bezier& seen, const Domain& part, int depth,
                std::vector<Line>& chords) const;

    bool perspective_;
    double near_;  ///< the least w
    glm::dvec3 origin_;
    glm::dvec2 center_, reach_;
    glm::dmat3 rows_{1};  ///< that give x, y and w
};

}  // namespace batten::lab
