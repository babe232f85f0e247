#include "lab/scenes.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

#include <fmt/format.h>
#include <glm/trigonometric.hpp>

#include "batten/error.h"
#include "batten/spline/evaluate.h"
#include "batten/tessellate/plan/view.h"
#include "gallery/dice.h"
#include "gallery/turn.h"
#include "lab/cad_sheet.h"
#include "lab/flow.h"

namespace batten::lab {
namespace {

using detail::Dice;
using detail::kTurn;

/// `total` segments as uniform curves of `each` segments, and a shorter last one. `shape` fills in
/// a curve whose points are there but unset.
template <typename Shaper>
Scene uniformCurves(std::size_t total, std::size_t each, int degree, Shaper shape) {
    Scene scene;
    Dice dice(1);
    Curve curve{.degree = degree, .knotStyle = KnotStyle::Uniform};
    for (std::size_t made = 0; made < total; made += each) {
        curve.points.resize(std::min(each, total - made) + static_cast<std::size_t>(degree));
        const Style style = shape(curve, dice);
        scene.add(curve, {.style = style});
    }
    return scene;
}

/// A random walk at one depth, from somewhere in the middle 80% of the strands' picture.
void wander(Curve& curve, Dice& dice, double step, double sharpestTurn) {
    const glm::dvec2 reach = 0.4 * glm::dvec2(kStrandsSize);
    glm::dvec3 place{dice.between(-reach.x, reach.x), dice.between(-reach.y, reach.y),
                     dice.between(-100, 100)};
    double heading = dice.between(0, kTurn);
    for (glm::dvec3& point : curve.points) {
        point = place;
        place += step * glm::dvec3(std::cos(heading), std::sin(heading), 0);
        heading += dice.between(-sharpestTurn, sharpestTurn);
    }
}

Color brightColor(Dice& dice) {
    const auto channel = [&] { return static_cast<std::uint8_t>(dice.between(64, 255)); };
    return {channel(), channel(), channel()};
}

Workload plainStrands(std::size_t segments, int degree) {
    const auto shape = [](Curve& curve, Dice& dice) {
        wander(curve, dice, 8, 0.9);
        return Style{};
    };
    return {uniformCurves(segments, 16, degree, shape), strandsCamera()};
}

Workload coloredStrands(std::size_t segments, int degree) {
    Workload result = plainStrands(segments, degree);
    Dice dice(2);
    for (std::size_t i = 0; i < result.scene.size(); ++i) {
        result.scene.setStyle(i, {.color = brightColor(dice)});
    }
    return result;
}

/// Few segments, each hundreds of pixels long.
Workload sparse(std::size_t segments, int degree) {
    const auto shape = [](Curve& curve, Dice& dice) {
        const glm::dvec2 reach = 0.5 * glm::dvec2(kStrandsSize);
        for (glm::dvec3& point : curve.points) {
            point = {dice.between(-reach.x, reach.x), dice.between(-reach.y, reach.y), 0};
        }
        return Style{};
    };
    return {uniformCurves(segments, 10, degree, shape), strandsCamera()};
}

Workload rational(std::size_t segments, int degree) {
    const auto shape = [](Curve& curve, Dice& dice) {
        wander(curve, dice, 24, 1.5);
        curve.knotStyle = KnotStyle::Clamped;
        curve.weights.resize(curve.points.size());
        std::ranges::generate(curve.weights, [&] { return std::exp2(dice.between(-2, 2)); });
        return Style{};
    };
    return {uniformCurves(segments, 8, degree, shape), strandsCamera()};
}

/// Hairs that leave the top of the unit ball and fall under their weight.
Workload hairTubes(std::size_t segments, int degree) {
    const auto shape = [](Curve& curve, Dice& dice) {
        glm::dvec3 place = glm::normalize(dice.inBall() + glm::dvec3(0, 0.7, 0));
        glm::dvec3 heading = place;
        const double step = 1.6 / static_cast<double>(curve.points.size());
        for (glm::dvec3& point : curve.points) {
            point = place;
            place += step * heading;
            heading = glm::normalize(heading + 0.3 * dice.inBall() - glm::dvec3(0, 0.3, 0));
        }
        return Style{.shape = Shape::Tube,
                     .color = Color{0xc8, 0x8f, 0x55},
                     .width = 0.012,
                     .widthUnit = WidthUnit::World};
    };
    return {uniformCurves(segments, 10, degree, shape),
            {.projection = Projection::Perspective, .eye = {1.5, 1.5, 6}}};
}

/// The strands, a million times larger, around a point that every hundredth of them is moved to
/// pass through. Floats cannot tell the pixels of this view apart.
Workload deepZoom(std::size_t segments, int degree) {
    constexpr glm::dvec2 kCenter{333.3, 111.1};
    Workload result = plainStrands(segments, degree);
    for (std::size_t i = 0; i < result.scene.size(); i += 100) {
        Curve curve = result.scene.worldCurve(i);
        const Domain domain = CurveView(curve).domain();
        const glm::dvec2 passed = evaluate(curve, std::lerp(domain.start, domain.end, 0.47));
        for (glm::dvec3& point : curve.points) {
            point += glm::dvec3(kCenter - passed, 0);
        }
        result.scene.setPoints(i, curve.points);
    }
    const glm::dvec2 half = 0.5e-6 * glm::dvec2(kStrandsSize);
    result.camera = orthographicCamera(kCenter - half, kCenter + half);
    return result;
}

/// The strands, each swaying more towards its tip.
Workload moving(std::size_t segments, int degree) {
    Workload result = plainStrands(segments, degree);
    result.animate = [rest = result.scene](Scene& scene, int frame) {
        std::vector<glm::dvec3> points;
        for (std::size_t i = 0; i < rest.size(); ++i) {
            const double phase = 0.2 * frame + static_cast<double>(i);
            const glm::dvec3 sway = 0.5 * glm::dvec3(std::cos(phase), std::sin(phase), 0);
            points.clear();
            for (const glm::dvec3& point : rest.curve(i).points) {
                points.push_back(point + static_cast<double>(points.size() + 1) * sway);
            }
            scene.setPoints(i, points);
        }
    };
    return result;
}

Workload flowFibres(std::size_t segments, int degree) {
    return flow(segments, degree, {.width = 2});
}

Workload flowTranslucent(std::size_t segments, int degree) {
    return flow(segments, degree, {.color = Color{.a = 64}, .width = 2});
}

/// About half a pixel wide.
Workload flowHair(std::size_t segments, int degree) {
    return flow(segments, degree, {.width = 0.001, .widthUnit = WidthUnit::World});
}

Workload flowTubes(std::size_t segments, int degree) {
    return flow(segments, degree,
                {.shape = Shape::Tube, .width = 0.008, .widthUnit = WidthUnit::World});
}

Workload flowDense(std::size_t segments, int degree) {
    return flow(segments, degree, {.width = 1});
}

Workload flowLit(std::size_t segments, int degree) {
    Workload result = flowFibres(segments, degree);
    result.options.strandLighting = result.options.ambientOcclusion = true;
    return result;
}

/// The fibres, with the first in another style.
Workload withOneOdd(std::size_t segments, int degree, Style style) {
    Workload result = flowFibres(segments, degree);
    style.color = result.scene.info(0).style.color;
    result.scene.setStyle(0, style);
    return result;
}

Workload flowOneDashed(std::size_t segments, int degree) {
    return withOneOdd(segments, degree, {.dashes = {0.01, 0.01}});
}

Workload flowOneTube(std::size_t segments, int degree) {
    return withOneOdd(segments, degree, {.shape = Shape::Tube, .width = 8});
}

struct Entry {
    std::string_view name;
    Workload (*build)(std::size_t segments, int degree);
    std::size_t segments = 100'000;
    int degree = 3;
};

constexpr std::array kWorkloads{
    Entry{"strands", plainStrands},
    Entry{"colored-strands", coloredStrands},
    Entry{"sparse", sparse, 200},
    Entry{"rational", rational, 4'000, 9},
    Entry{"hair-tubes", hairTubes, 20'000},
    Entry{"deep-zoom", deepZoom},
    Entry{"moving", moving},
    Entry{"flow-fibres", flowFibres},
    Entry{"flow-translucent", flowTranslucent},
    Entry{"flow-hair", flowHair},
    Entry{"flow-tubes", flowTubes},
    Entry{"flow-dense", flowDense, 1'000'000},
    Entry{"flow-lit", flowLit},
    Entry{"flow-one-dashed", flowOneDashed},
    Entry{"flow-one-tube", flowOneTube},
    Entry{"cad-sheet", cadSheet, 20'000},
};

}  // namespace

Scene strands(std::size_t segments) {
    return plainStrands(segments, 3).scene;
}

Camera strandsCamera() {
    const glm::dvec2 half = 0.5 * glm::dvec2(kStrandsSize);
    return orthographicCamera(-half, half);
}

Camera nudged(const Camera& camera, const glm::ivec2& size, int frame) {
    // Steps of the golden angle never come round to the same place.
    const double angle = kTurn * (2 - std::numbers::phi) * frame;
    const glm::dvec2 shift = glm::min(3.0 / glm::dvec2(size), 0.01) *  // in sides of the picture
                             glm::dvec2(std::cos(angle), std::sin(angle));
    // This still moves a view so deep that the shift is lost in rounding.
    const double zoom = 1 - 0.0005 * (1 + std::sin(angle + 1));
    const glm::dvec2 shape(static_cast<double>(size.x) / size.y, 1);
    const glm::dmat3 axes = detail::viewAxes(camera);

    Camera result = camera;
    if (camera.projection == Projection::Orthographic) {
        const glm::dvec2 sides = camera.extent.x > 0 ? camera.extent : shape * camera.extent.y;
        const glm::dvec3 step = axes * glm::dvec3(shift * sides, 0);
        result.eye += step;
        result.target += step;
        result.extent *= zoom;
    } else {
        // It turns, because any step of the eye is a leap for whatever is near enough.
        const double distance = glm::dot(camera.target - camera.eye, axes[2]);
        const double height = 2 * distance * std::tan(glm::radians(camera.fovDegrees) / 2);
        result.target += axes * glm::dvec3(shift * shape * height, 0);
        result.fovDegrees *= zoom;
    }
    return result;
}

std::vector<std::string> workloadNames() {
    std::vector<std::string> names(kWorkloads.size());
    std::ranges::transform(kWorkloads, names.begin(), &Entry::name);
    return names;
}

Workload workload(std::string_view name, const Recipe& recipe) {
    const auto* entry = std::ranges::find(kWorkloads, name, &Entry::name);
    if (entry == kWorkloads.end()) {
        throw Error(fmt::format("the lab has no scene '{}'; it has {}", name,
                                fmt::join(workloadNames(), ", ")));
    }
    const std::size_t segments = recipe.segments.value_or(entry->segments);
    const int degree = recipe.degree.value_or(entry->degree);
    if (segments == 0 || segments > kMaxSegments || degree < 1 || degree > kMaxDegree) {
        throw Error(
            fmt::format("a scene has 1 to {} segments of degree 1 to {}, not {} of degree {}",
                        kMaxSegments, kMaxDegree, segments, degree));
    }
    return entry->build(segments, degree);
}

}  // namespace batten::lab
