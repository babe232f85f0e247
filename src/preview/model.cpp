#include "preview/model.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <numbers>

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include "batten/tessellate/vector_math.h"

namespace batten::preview {
namespace {

constexpr Color kBare{0, 0, 0, 0};
constexpr Color kPale{255, 255, 255, 150};

void addFacet(Model& model, const std::array<glm::dvec3, 3>& corners, const Color& paint) {
    for (const glm::dvec3& corner : corners) {
        model.vertices.push_back({corner, paint});
        model.radius = std::max(model.radius, glm::length(corner));
    }
}

/// A cylinder or a cone, with its ends closed.
void addRod(Model& model, const glm::dvec3& from, double fromRadius, const glm::dvec3& to,
            double toRadius, const Color& paint = kBare) {
    constexpr int kSides = 20;
    const glm::dvec3 axis = glm::normalize(to - from);
    const glm::dvec3 x = glm::normalize(detail::perpendicular(axis));
    const auto spoke = [&](int side) {
        const double angle = 2 * std::numbers::pi * (side % kSides) / kSides;
        return std::cos(angle) * x + std::sin(angle) * glm::cross(axis, x);
    };
    for (int side = 0; side < kSides; ++side) {
        const glm::dvec3 a = from + fromRadius * spoke(side);
        const glm::dvec3 b = from + fromRadius * spoke(side + 1);
        const glm::dvec3 c = to + toRadius * spoke(side + 1);
        const glm::dvec3 d = to + toRadius * spoke(side);
        addFacet(model, {from, a, b}, paint);
        addFacet(model, {a, b, c}, paint);
        if (toRadius > 0) {
            addFacet(model, {a, c, d}, paint);
            addFacet(model, {to, c, d}, paint);
        }
    }
}

/// A triangle that thickens to `bulge` at its middle, so that it shows edge on.
void addFin(Model& model, const std::array<glm::dvec3, 3>& corners, const glm::dvec3& bulge) {
    const glm::dvec3 middle = (corners[0] + corners[1] + corners[2]) / 3.0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        for (const glm::dvec3& peak : {middle + bulge, middle - bulge}) {
            addFacet(model, {corners.at(i), corners.at((i + 1) % corners.size()), peak}, kPale);
        }
    }
}

}  // namespace

Model arrowModel() {
    Model model;
    addRod(model, {0, 0, 0.5}, 0.06, {0, 0, -0.1}, 0.06);
    addRod(model, {0, 0, -0.1}, 0.17, {0, 0, -0.5}, 0);
    addFin(model, {{{0, 0.04, 0.12}, {0, 0.04, 0.48}, {0, 0.32, 0.5}}}, {0.03, 0, 0});
    return model;
}

Model frustumModel(double fovDegrees) {
    constexpr double kEdge = 0.016;
    const double slope = std::tan(glm::radians(fovDegrees) / 2);
    const glm::dvec3 far = glm::normalize(glm::dvec3(slope * 16 / 9, slope, -1));
    const std::array<glm::dvec3, 4> corners{
        {far, {-far.x, far.y, far.z}, {-far.x, -far.y, far.z}, {far.x, -far.y, far.z}}};
    Model model;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        addRod(model, {0, 0, 0}, kEdge, corners.at(i), kEdge);
        if (far.y > kEdge / 4) {  // or else the rods from the eye hide it
            addRod(model, corners.at(i), kEdge, corners.at((i + 1) % corners.size()), kEdge);
        }
    }
    const double base = far.y + 3 * kEdge;
    addFin(model, {{{-0.2, base, far.z}, {0.2, base, far.z}, {0, base + 0.22, far.z}}},
           {0, 0, 0.03});
    return model;
}

Model axesModel() {
    constexpr std::array<Color, 3> kColors{{{240, 80, 80}, {80, 205, 100}, {80, 140, 255}}};
    Model model;
    for (int i = 0; i < 3; ++i) {
        glm::dvec3 axis(0);
        axis[i] = 1;
        const Color& color = kColors.at(static_cast<std::size_t>(i));
        addRod(model, 0.05 * axis, 0.045, 0.7 * axis, 0.045, color);
        addRod(model, 0.7 * axis, 0.11, axis, 0, color);
    }
    addRod(model, {0, 0, 0.1}, 0.13, {0, 0, -0.35}, 0);
    return model;
}

}  // namespace batten::preview
