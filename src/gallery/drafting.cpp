#include "gallery/drafting.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <numbers>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "batten/spline/evaluate.h"

namespace batten::detail {

Curve filleted(std::span<const Corner> corners) {
    const glm::dvec2 start = 0.5 * (corners.back().place + corners.front().place);
    Curve outline{.degree = 2, .points = {{start, 0}}, .weights = {1}, .knots = {0, 0, 0}};
    const auto conicTo = [&outline](const glm::dvec2& apex, double weight, const glm::dvec2& end) {
        outline.points.insert(outline.points.end(), {{apex, 0}, {end, 0}});
        outline.weights.insert(outline.weights.end(), {weight, 1});
        outline.knots.insert(outline.knots.end(), 2, outline.knots.back() + 1);
    };
    const auto lineTo = [&](const glm::dvec2& end) {
        conicTo(0.5 * (glm::dvec2(outline.points.back()) + end), 1, end);
    };

    const std::size_t count = corners.size();
    for (std::size_t i = 0; i < count; ++i) {
        const auto& [place, radius] = corners[i];
        const glm::dvec2 in = normalize(place - corners[(i + count - 1) % count].place);
        const glm::dvec2 out = normalize(corners[(i + 1) % count].place - place);
        // An arc that turns by 2a touches the sides r tan a from the corner, whose weight is cos a.
        const double half = std::acos(dot(in, out)) / 2;
        const double setback = radius * std::tan(half);
        lineTo(place - setback * in);
        if (radius > 0) {
            conicTo(place, std::cos(half), place + setback * out);
        }
    }
    lineTo(start);
    outline.knots.push_back(outline.knots.back());
    return outline;
}

std::vector<Curve> hatching(const Curve& outline, double spacing) {
    constexpr int kChordsPerSegment = 16;
    const auto level = [spacing](const glm::dvec3& point) {
        return (point.y - point.x) / (std::numbers::sqrt2 * spacing);
    };

    // Where each line crosses the outline. A chord owns its lower end only, so counts are even.
    std::map<int, std::vector<glm::dvec3>> crossings;
    const CurveView view = outline;
    const auto chords = static_cast<int>(view.segmentCount()) * kChordsPerSegment;
    const auto vertex = [&](int i) {
        const Domain domain = view.domain();
        return evaluate(view, std::lerp(domain.start, domain.end, 1.0 * (i % chords) / chords));
    };
    for (int i = 0; i < chords; ++i) {
        const glm::dvec3 a = vertex(i);
        const glm::dvec3 b = vertex(i + 1);
        const auto [low, high] = std::minmax({level(a), level(b)});
        for (auto line = static_cast<int>(std::ceil(low)); line < high; ++line) {
            crossings[line].push_back(mix(a, b, (line - level(a)) / (level(b) - level(a))));
        }
    }

    std::vector<Curve> lines;
    for (auto& [line, points] : crossings) {
        std::ranges::sort(points, {}, [](const glm::dvec3& point) { return point.x; });
        for (std::size_t i = 0; i + 1 < points.size(); i += 2) {
            lines.push_back({.degree = 1, .points = {points[i], points[i + 1]}});
        }
    }
    return lines;
}

}  // namespace batten::detail
