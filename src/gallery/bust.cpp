#include "gallery/bust.h"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace batten::detail {
namespace {

/// A ball that changes size as it sweeps along a quadratic Bezier curve.
struct Limb {
    std::string_view name;
    std::array<glm::dvec3, 3> points;
    std::array<double, 3> widths;
    Color color;
};

constexpr Color kSkin{0xfa, 0xdf, 0xc8};
constexpr Color kCloth{0x2b, 0x5d, 0x6b};

constexpr std::array kLimbs{
    Limb{"head", {{{0, 0, 0}, {0, -0.46, 0.22}, {0, -0.92, 0.44}}}, {2, 1.46, 0.92}, kSkin},
    Limb{"neck", {{{0, -0.6, -0.1}, {0, -1.5, -0.15}, {0, -2.4, -0.3}}}, {0.8, 0.9, 1}, kSkin},
    Limb{"shoulders",
         {{{-1.35, -2.85, -0.3}, {0, -2.55, -0.3}, {1.35, -2.85, -0.3}}},
         {1.15, 2.05, 1.15},
         kCloth},
};

template <typename T>
T blend(const std::array<T, 3>& values, double t) {
    return glm::mix(glm::mix(values[0], values[1], t), glm::mix(values[1], values[2], t), t);
}

}  // namespace

void addBust(Scene& scene) {
    for (const Limb& limb : kLimbs) {
        scene.add(
            {.degree = 2, .points = limb.points},
            {.name = std::string(limb.name),
             .style = {.shape = Shape::Tube, .color = limb.color, .widthUnit = WidthUnit::World}},
            {.widths = limb.widths});
    }
}

glm::dvec3 clearOfBust(glm::dvec3 point, double clearance) {
    for (const Limb& limb : kLimbs) {
        // The limbs are nearly straight, so the foot on the chord will do for the nearest ball.
        const glm::dvec3& start = limb.points.front();
        const glm::dvec3& end = limb.points.back();
        const double t =
            std::clamp(dot(point - start, end - start) / dot(end - start, end - start), 0.0, 1.0);
        const glm::dvec3 centre = blend(limb.points, t);
        const double wanted = (blend(limb.widths, t) / 2) + clearance;
        if (distance(point, centre) < wanted) {
            point = centre + wanted * normalize(point - centre);
        }
    }
    return point;
}

}  // namespace batten::detail
