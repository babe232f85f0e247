// The axes are a scanner's: x to the right, y forward and z up.
#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "gallery/dice.h"
#include "gallery/exhibits.h"

namespace batten::detail {
namespace {

using Points = std::vector<glm::dvec3>;

/// A place on the right half's surface, by its angles forward and sideways from the top.
glm::dvec3 cortex(double forward, double sideways) {
    return {0.72 * std::sin(sideways), std::cos(sideways) * std::sin(forward),
            0.72 * std::cos(sideways) * std::cos(forward)};
}

// Each tract is a family of control polygons in the right half, with u and v from -1 to 1.

Points callosum(double u, double v) {
    const double forward = 1.6 * u;
    const glm::dvec3 middle(0, 0.42 * std::sin(forward), 0.2 * std::cos(forward));
    const glm::dvec3 end = cortex(forward, 0.32 + (0.2 * v));
    const glm::dvec3 bend = glm::mix(middle, end, 0.25) + glm::dvec3(0.2, 0, 0);
    const glm::dvec3 mirror(-1, 1, 1);
    return {end,
            bend,
            middle + glm::dvec3(0.13, 0, 0),
            middle - glm::dvec3(0.13, 0, 0),
            mirror * bend,
            mirror * end};
}

Points coronaRadiata(double u, double v) {
    return {{0.05 + (0.03 * v), -0.27 + (0.04 * u), -0.8},
            {0.06 + (0.04 * v), -0.14 + (0.07 * u), -0.5},
            {0.24 + (0.02 * v), -0.03 + (0.1 * u), -0.2},
            {0.34 + (0.02 * v), 0.33 * u, 0.18 - (0.1 * u * u)},
            cortex(1.05 * u, 0.7 + (0.3 * v))};
}

Points arcuate(double u, double v) {
    return {{0.56 + (0.06 * v), 0.52, 0.08 + (0.12 * u)},
            {0.46, 0.25, 0.24 + (0.03 * u)},
            {0.47 + (0.03 * v), -0.3, 0.28 + (0.03 * u)},
            {0.52 + (0.03 * v), -0.5 - (0.03 * u), -0.02},
            {0.56, -0.25, -0.2 - (0.03 * u)},
            {0.66 + (0.04 * v), 0.05, -0.26 - (0.1 * u)}};
}

Points longitudinal(double u, double v) {
    return {{0.3 + (0.13 * v), 0.85, -0.1 + (0.12 * u)},
            {0.33, 0.4, -0.14 + (0.03 * u)},
            {0.43 + (0.02 * v), 0.1, -0.32 + (0.02 * u)},
            {0.45 + (0.03 * v), -0.45, -0.24 + (0.05 * u)},
            {0.27 + (0.12 * v), -0.92, -0.18 + (0.14 * u)}};
}

Points cingulum(double u, double v) {
    const glm::dvec3 offset(0.08 + (0.025 * v), 0, 0.025 * u);
    return {offset + glm::dvec3(0, 0.5 + (0.1 * u), -0.15), offset + glm::dvec3(0, 0.66, 0.15),
            offset + glm::dvec3(0, 0.1, 0.38), offset + glm::dvec3(0, -0.6, 0.25),
            offset + glm::dvec3(0.1, -0.5, -0.25)};
}

struct Tract {
    std::string_view name;
    Points (*course)(double u, double v);
    int bundles;  ///< in each half
};

constexpr std::array kTracts{
    Tract{"corpus callosum", callosum, 30},   Tract{"corona radiata", coronaRadiata, 22},
    Tract{"arcuate fasciculus", arcuate, 10}, Tract{"longitudinal fasciculus", longitudinal, 12},
    Tract{"cingulum", cingulum, 4},
};

/// Moves each point at random by up to `inside`, and the two ends by up to `ends`.
Points strayed(Points points, double inside, double ends, Dice& dice) {
    const glm::dvec3 drift = dice.inBall();
    for (std::size_t i = 0; i < points.size(); ++i) {
        const bool end = i == 0 || i + 1 == points.size();
        points[i] += (end ? ends : inside) * (drift + 0.6 * dice.inBall());
    }
    return points;
}

void addBundle(Scene& scene, const Tract& tract, double u, double side, Dice& dice) {
    constexpr int kFibres = 9;
    Points course = strayed(tract.course(u, dice.between(-1, 1)), 0.02, 0.04, dice);
    for (glm::dvec3& point : course) {
        point.x *= side;
    }
    for (int fibre = 0; fibre < kFibres; ++fibre) {
        scene.add(Curve{.points = strayed(course, 0.016, 0.04, dice)},
                  {.name = std::string(tract.name),
                   .style = {.width = 0.006, .widthUnit = WidthUnit::World}});
    }
}

}  // namespace

gallery::Exhibit fibresExhibit() {
    gallery::Exhibit exhibit{.camera = Camera{.projection = Projection::Perspective,
                                              .eye = {1, 0.42, 0.08},
                                              .up = {0, 0, 1},
                                              .fovDegrees = 8},
                             .options = {.colorMap = {.by = ColorBy::Direction},
                                         .strandLighting = true,
                                         .ambientOcclusion = true}};
    Dice dice(5);
    for (const Tract& tract : kTracts) {
        for (const double side : {-1.0, 1.0}) {
            for (int bundle = 0; bundle < tract.bundles; ++bundle) {
                const double share = (bundle + dice.between(0, 1)) / tract.bundles;
                addBundle(exhibit.scene, tract, (2 * share) - 1, side, dice);
            }
        }
    }
    return exhibit;
}

}  // namespace batten::detail
