#include "lab/flow.h"

#include <algorithm>

#include <glm/mat3x3.hpp>
#include <glm/trigonometric.hpp>

#include "gallery/dice.h"

namespace batten::lab {
namespace {

/// Each component of the heading is a plane wave.
glm::dvec3 headingAt(const glm::dvec3& place) {
    constexpr glm::dmat3 kWaves{0.2, -0.2, 1.0, 0.2, -0.9, 0.6, 2.1, 1.5, -1.1};
    constexpr glm::dvec3 kPhases{5.9, 5.1, 0};
    return glm::sin(kWaves * place + kPhases);
}

}  // namespace

Workload flow(std::size_t segments, int degree, const Style& style) {
    constexpr std::size_t kSegmentsInFibre = 16;
    constexpr double kStep = 0.02;
    Workload result{
        .camera = {.projection = Projection::Perspective, .eye = {0.9, 0.6, 3}, .fovDegrees = 40}};
    result.options.background = {0, 0, 0};
    detail::Dice dice(3);
    const auto channel = [&] { return static_cast<std::uint8_t>(dice.between(40, 255)); };
    Curve curve{.degree = degree, .knotStyle = KnotStyle::Uniform};
    for (std::size_t made = 0; made < segments; made += kSegmentsInFibre) {
        curve.points.resize(std::min(kSegmentsInFibre, segments - made) +
                            static_cast<std::size_t>(degree));
        glm::dvec3 place{dice.between(-1.3, 1.3), dice.between(-0.7, 0.7), dice.between(-0.7, 0.7)};
        const glm::dvec3 drift = 0.67 * dice.inBall();
        for (glm::dvec3& point : curve.points) {
            point = place;
            place += kStep * glm::normalize(headingAt(place) + drift + 0.34 * dice.inBall());
        }
        Style own = style;
        own.color = Color{channel(), channel(), channel(), style.color.value_or(Color{}).a};
        result.scene.add(curve, {.style = own});
    }
    return result;
}

}  // namespace batten::lab
