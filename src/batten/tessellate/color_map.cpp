#include "batten/tessellate/color_map.h"

#include <algorithm>
#include <cmath>
#include <vector>

#include "batten/spline/evaluate.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

using Stops = std::array<std::uint32_t, kPaletteSize>;

/// Viridis (van der Walt and Smith) and the cool-to-warm map (Moreland), at sixteenths.
constexpr Stops kViridis{0x440154, 0x48186a, 0x472d7b, 0x424086, 0x3b528b, 0x33638d,
                         0x2c728e, 0x26828e, 0x21918c, 0x1fa088, 0x28ae80, 0x3fbc73,
                         0x5ec962, 0x84d44b, 0xaddc30, 0xd8e219, 0xfde725};
constexpr Stops kDiverging{0x3b4cc0, 0x4e68d8, 0x6282ea, 0x779af7, 0x8db0fe, 0xa3c2fe,
                           0xb9d0f9, 0xccd9ed, 0xdddcdc, 0xecd3c5, 0xf5c4ac, 0xf7b093,
                           0xf4987a, 0xeb7d62, 0xdd5f4b, 0xca3b37, 0xb40426};

/// Speeds or curvatures at a fixed number of places, spread evenly over the chunks.
std::vector<double> sampleScene(const Scene& scene, const PatchStore& store, ColorBy by,
                                bool signedCurvature) {
    constexpr std::size_t kSamples = 2048;
    constexpr double kGoldenRatio = 0.6180339887498949;
    std::vector<double> values;
    for (std::size_t i = 0; i < kSamples && !store.chunks().empty(); ++i) {
        const Chunk& chunk = store.chunks()[i * store.chunks().size() / kSamples];
        const CurveView curve = scene.curve(chunk.curve);
        const double along = glm::fract((static_cast<double>(i) + 0.5) * kGoldenRatio);
        const double u =
            std::lerp(curve.knot(chunk.firstSpan), curve.knot(chunk.lastSpan + 1), along);
        const std::vector<glm::dvec3> local = derivatives(curve, u, 2);
        const glm::dmat3 toWorld(scene.transform(scene.info(chunk.curve).group));
        const double value = by == ColorBy::Speed ? glm::length(toWorld * local[1])
                                                  : curvature(toWorld * local[1],
                                                              toWorld * local[2], signedCurvature);
        if (std::isfinite(value)) {
            values.push_back(std::abs(value));
        }
    }
    std::ranges::sort(values);
    return values;
}

}  // namespace

std::array<glm::vec4, kPaletteSize> paletteStops(Palette palette) {
    std::array<glm::vec4, kPaletteSize> stops{};
    std::ranges::transform(
        palette == Palette::Viridis ? kViridis : kDiverging, stops.begin(), [](std::uint32_t rgb) {
            return glm::vec4(rgb >> 16U, rgb >> 8U & 255U, rgb & 255U, 255) / 255.0F;
        });
    return stops;
}

double curvature(const glm::dvec3& velocity, const glm::dvec3& acceleration, bool withSign) {
    const double speed = glm::length(velocity);
    if (speed == 0) {
        return 0;
    }
    const glm::dvec3 turn = glm::cross(velocity / speed, acceleration / speed);
    return (withSign ? turn.z : glm::length(turn)) / speed;
}

double curvatureInView(const Bezier& shape, double t, const View& view, bool withSign) {
    const LocalMotion motion = motionAt(shape, t);
    return curvature(view.toWorld * motion.velocity, view.toWorld * motion.acceleration, withSign) *
           view.scale;
}

glm::dvec2 automaticRange(const Scene& scene, const PatchStore& store, ColorBy by,
                          bool signedCurvature) {
    double top = 1;
    if (by == ColorBy::Length) {
        top = store.traits().longest;
    } else if (by == ColorBy::Curvature || by == ColorBy::Speed) {
        const std::vector<double> values = sampleScene(scene, store, by, signedCurvature);
        top = values.empty() ? 0 : values[values.size() * (by == ColorBy::Speed ? 99 : 90) / 100];
        // Where nearly everything is straight, what is left of the curvature is rounding.
        const double size = values.empty() ? 0 : largestMagnitude(store.worldBox(scene).size());
        top = by == ColorBy::Curvature && size > 0 ? std::max(top, 1 / size) : top;
    }
    top = std::isnormal(top) ? top : 1;
    return {by == ColorBy::Curvature && signedCurvature ? -top : 0, top};
}

}  // namespace batten::detail
