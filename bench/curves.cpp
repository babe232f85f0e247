#include "curves.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <random>
#include <stdexcept>

#include <glm/glm.hpp>

#include "batten/spline/evaluate.h"

namespace batten::bench {
namespace {

/// Knot insertion by the rule of Lane and Riesenfeld: repeat each point `factor` times, then
/// average runs of `factor` neighbours, once for each degree.
Curve refinedCurve(const CurveView& curve, std::size_t factor) {
    Curve fine{.knotStyle = KnotStyle::Uniform};
    std::vector<glm::dvec3>& points = fine.points;
    for (const glm::dvec3& point : curve.points) {
        points.insert(points.end(), factor, point);
    }
    for (int pass = 0; pass < fine.degree; ++pass) {
        const std::size_t count = points.size() - factor + 1;
        for (std::size_t i = 0; i < count; ++i) {
            const auto run = std::span(points).subspan(i, factor);
            points[i] = std::accumulate(run.begin(), run.end(), glm::dvec3(0)) /
                        static_cast<double>(factor);
        }
        points.resize(count);
    }
    return fine;
}

void requireSameShape(const CurveView& coarse, const CurveView& fine) {
    const std::size_t samples = fine.segmentCount() + 1;  // one in each segment, at varying places
    for (std::size_t i = 0; i <= samples; ++i) {
        const double t = static_cast<double>(i) / static_cast<double>(samples);
        const auto at = [t](const CurveView& curve) {
            return evaluate(curve, std::lerp(curve.domain().start, curve.domain().end, t));
        };
        if (glm::distance(at(coarse), at(fine)) > 1e-9) {
            throw std::logic_error("refinement moved a curve");
        }
    }
}

/// A copy of the curve at a random place within `reach` of the origin, wholly outside `clearing`.
Curve scattered(const CurveView& curve, const glm::dvec2& reach, const glm::dvec2& clearing,
                std::mt19937& random) {
    std::uniform_real_distribution<double> unit(-1, 1);
    Curve copy{.knotStyle = KnotStyle::Uniform};
    do {
        const glm::dvec3 shift{reach.x * unit(random) - curve.point(0).x,
                               reach.y * unit(random) - curve.point(0).y, 0};
        copy.points.clear();
        for (const glm::dvec3& point : curve.points) {
            copy.points.push_back(point + shift);
        }
    } while (std::ranges::any_of(copy.points, [&](const glm::dvec3& point) {
        return std::abs(point.x) < clearing.x && std::abs(point.y) < clearing.y;
    }));
    return copy;
}

}  // namespace

Scene colored(const Scene& scene) {
    std::mt19937 random(1);
    const auto channel = [&] { return static_cast<std::uint8_t>(64 + random() % 192); };
    Scene result;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        // One full channel lets the picture be compared with a white one.
        std::array<std::uint8_t, 3> rgb{channel(), channel(), channel()};
        rgb.at(i % 3) = 255;
        result.add(scene.curve(i), {.style = {.color = Color{rgb[0], rgb[1], rgb[2]}}});
    }
    return result;
}

Scene refined(const Scene& scene, std::size_t factor) {
    Scene result;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        const Curve fine = refinedCurve(scene.curve(i), factor);
        requireSameShape(scene.curve(i), fine);
        result.add(fine);
    }
    return result;
}

Scene unevenlyKnotted(const Scene& scene) {
    std::mt19937 random(2);
    std::uniform_real_distribution<double> jitter(-0.05, 0.05);
    Scene result;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        CurveView curve = scene.curve(i);
        std::vector<double> knots(curve.points.size() + curve.order());
        for (std::size_t k = 0; k < knots.size(); ++k) {
            knots[k] = curve.knot(k) + jitter(random);
        }
        curve.knots = knots;
        result.add(curve);
    }
    return result;
}

Scene surrounded(const Scene& scene, std::size_t factor, const Camera& camera) {
    std::mt19937 random(3);
    std::vector<std::size_t> order(scene.size() * factor);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::shuffle(order, random);

    const glm::dvec2 half = camera.extent / 2.0;
    const glm::dvec2 reach = half * std::sqrt(static_cast<double>(factor));
    const glm::dvec2 clearing = half * 1.1;  // leaves the camera room to move
    Scene result;
    for (const std::size_t i : order) {
        if (i < scene.size()) {
            result.add(scene.curve(i));
        } else {
            result.add(scattered(scene.curve(i % scene.size()), reach, clearing, random));
        }
    }
    return result;
}

}  // namespace batten::bench
