// Evenly spaced places along the curves, with their tangents and curvatures. Internal.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "batten/scene/scene.h"
#include "batten/spline/bezier.h"

namespace batten::detail {

/// A segment in world space, measured from a point near it.
struct WorldSegment {
    WorldSegment(const Scene& scene, std::size_t curve, std::size_t span);

    [[nodiscard]] glm::dvec3 controlPoint(std::size_t i) const {
        return origin + cartesian(shape[i]);
    }

    glm::dvec3 origin;
    Bezier shape;
    bool afterGap;  ///< its first knot stands more than p times, so the curve may jump there
};

/// In world space.
struct Sample {
    glm::dvec3 position{};
    glm::dvec3 tangent{};  ///< of unit length, or zero where the curve stands still
    glm::dvec3 bend{};     ///< towards the centre of curvature, and as long as the curvature
    bool major = false;    ///< one of the evenly spaced
    bool afterGap = false;
};

struct Density {
    double majorsPerSize = 1;  ///< along a length of Sampler::typicalSize()
    /// Steps from one major sample to the next. If more than one, the samples trace the curve, and
    /// both ends of every segment are among them.
    std::size_t steps = 1;
    /// Roughly the most samples in all. A larger scene gets fewer, down to a quarter, and after
    /// that only some of its stretches get any.
    double budget = 0;
};

/// It holds on to the scene.
class Sampler {
public:
    /// Takes the samples of one stretch of a curve, and the size of that curve.
    using Visitor = std::function<void(std::span<const Sample>, double)>;

    explicit Sampler(const Scene& scene);

    /// A curve's size is the diagonal of the box around its control points. This is the median,
    /// weighted by length, so neither specks nor the distances between curves sway it.
    [[nodiscard]] double typicalSize() const { return typicalSize_; }

    void visit(const Density& density, const Visitor& visitor) const;

private:
    /// Consecutive spans of one curve.
    struct Stretch {
        std::size_t curve = 0;
        std::size_t firstSpan = 0;
        std::size_t spanCount = 0;
        double length = 0;  ///< of its control polygon, which is near enough
        double curveSize = 0;
    };

    void survey(std::size_t index);

    const Scene& scene_;
    std::vector<Stretch> stretches_;
    double length_ = 0;
    double typicalSize_ = 0;
};

}  // namespace batten::detail
