#include "gallery/studies.h"

#include <numbers>
#include <vector>

#include <fmt/format.h>

#include "gallery/palette.h"

namespace batten::detail {

using palette::kCoral;
using palette::kMuted;
using palette::kSand;
using palette::kTeal;
using palette::ramp;

void drawEnds(const Canvas& canvas) {
    const std::vector<glm::dvec3> points{{-0.55, -0.8, 0}, {-1, 0.05, 0}, {-0.6, 0.8, 0},
                                         {0, 0.1, 0},      {0.6, 0.8, 0}, {1, 0.05, 0},
                                         {0.55, -0.8, 0}};
    canvas.polygon(points);
    canvas.stroke("clamped", {.points = points}, {kSand, 2});
    canvas.stroke("closed", {.points = points, .closed = true}, {kTeal, 2});
    canvas.stroke("uniform", {.points = points, .knotStyle = KnotStyle::Uniform}, {kCoral, 4.5});
    canvas.dots(points);
    canvas.caption("ENDS", {{"CLOSED", kTeal}, {"CLAMPED", kSand}, {"UNIFORM", kCoral}});
}

void drawDegrees(const Canvas& canvas) {
    const std::vector<glm::dvec3> points{{-1, -0.8, 0},  {-0.85, 0.8, 0}, {-0.2, 0.8, 0},
                                         {0.2, -0.8, 0}, {0.85, -0.8, 0}, {1, 0.8, 0}};
    const auto color = [](int degree) { return ramp((degree - 1) / 4.0); };
    for (int degree = 1; degree <= 5; ++degree) {
        canvas.stroke(fmt::format("degree {}", degree), {.degree = degree, .points = points},
                      {color(degree), degree == 1 ? 1.2 : 2});
    }
    canvas.dots(points);
    canvas.caption(
        "DEGREE",
        {{"1", color(1)}, {"2", color(2)}, {"3", color(3)}, {"4", color(4)}, {"5", color(5)}});
}

void drawMultiplicity(const Canvas& canvas) {
    const std::vector<glm::dvec3> points{{-1, 0.1, 0}, {-0.9, -0.8, 0}, {-0.3, -0.8, 0},
                                         {0, 0.8, 0},  {0.3, -0.8, 0},  {0.9, -0.8, 0},
                                         {1, 0.1, 0}};
    canvas.polygon(points);
    canvas.stroke("single knot", {.points = points, .knots = {0, 0, 0, 0, 1, 2, 3, 4, 4, 4, 4}},
                  {kTeal});
    canvas.stroke("double knot", {.points = points, .knots = {0, 0, 0, 0, 2, 2, 3, 4, 4, 4, 4}},
                  {kSand});
    canvas.stroke("triple knot", {.points = points, .knots = {0, 0, 0, 0, 2, 2, 2, 4, 4, 4, 4}},
                  {kCoral});
    canvas.dots(points);
    canvas.caption("KNOTS", {{"SINGLE", kTeal}, {"DOUBLE", kSand}, {"TRIPLE", kCoral}});
}

void drawConics(const Canvas& canvas) {
    const std::vector<glm::dvec3> points{{-1, -0.8, 0}, {0, 0.8, 0}, {1, -0.8, 0}};
    canvas.polygon(points);
    // With middle weight w the curve reaches w / (1 + w) of the way to the apex, so these weights
    // space the curves evenly. The parabola, w = 1, is the one halfway.
    constexpr int kSteps = 12;
    for (int step = 1; step < kSteps; ++step) {
        const double weight = static_cast<double>(step) / (kSteps - step);
        const Pen pen =
            2 * step == kSteps ? Pen{kSand, 2.6} : Pen{weight < 1 ? kTeal : kCoral, 1.4};
        canvas.stroke(fmt::format("weight {:.3g}", weight),
                      {.degree = 2, .points = points, .weights = {1, weight, 1}}, pen);
    }
    canvas.dots(points);
    canvas.caption("WEIGHTS", {{"ELLIPSE", kTeal}, {"PARABOLA", kSand}, {"HYPERBOLA", kCoral}});
}

void drawCircles(const Canvas& canvas) {
    // Each polygon but the first has its corners on the circle before it.
    const Curve outer = exactCircle({0, 0, 0}, 0.8, 4);
    const Curve middle = exactCircle({0, 0, 0}, 0.8 * std::numbers::sqrt3 / 2, 6);
    const Curve inner = exactCircle({0, 0, 0}, 0.8 * std::numbers::sqrt3 / 4, 3);
    for (const Curve* circle : {&outer, &middle, &inner}) {
        canvas.polygon(circle->points);
    }
    canvas.stroke("circle of 4 arcs", outer, {kTeal});
    canvas.stroke("circle of 6 arcs", middle, {kSand});
    canvas.stroke("circle of 3 arcs", inner, {kCoral});
    for (const Curve* circle : {&outer, &middle, &inner}) {
        canvas.dots(std::span(circle->points).subspan(1));
    }
    canvas.caption("EXACT CIRCLES", {{"4", kTeal}, {"6", kSand}, {"3", kCoral}, {"ARCS", kMuted}});
}

}  // namespace batten::detail
