#include <cmath>
#include <numbers>
#include <vector>

#include "gallery/exhibits.h"
#include "gallery/palette.h"

namespace batten::detail {
namespace {

glm::dvec2 onCircle(double angle) {
    return {std::sin(angle), std::cos(angle)};
}

}  // namespace

gallery::Exhibit knotExhibit() {
    constexpr int kLaps = 3;
    constexpr int kCoils = 5;
    constexpr int kPoints = 12 * kCoils;
    Curve knot{.closed = true};
    std::vector<Color> colors;
    for (int i = 0; i < kPoints; ++i) {
        const double angle = 2 * std::numbers::pi * i / kPoints;
        // Two circles that turn against each other give the knot without a torus's tight bends.
        const glm::dvec2 plan = onCircle(kLaps * angle) + 0.47 * onCircle((kLaps - kCoils) * angle);
        knot.points.emplace_back(plan, 0.52 * std::sin(kCoils * angle));
        colors.push_back(palette::ramp(0.5 + (0.56 * std::cos(angle))));
    }

    gallery::Exhibit exhibit{
        .camera = Camera{.projection = Projection::Perspective, .eye = {0.16, 0.02, 1}},
        .options = {.ambientOcclusion = true}};
    exhibit.scene.add(
        knot,
        {.name = "torus knot",
         .style = {.shape = Shape::Tube, .width = 0.35, .widthUnit = WidthUnit::World}},
        {.colors = colors});
    return exhibit;
}

}  // namespace batten::detail
