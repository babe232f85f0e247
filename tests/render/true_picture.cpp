#include "true_picture.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <map>
#include <utility>

#include "support/pictures.h"

namespace batten::test {
namespace {

constexpr std::size_t kSamples = 32;
constexpr double kMiss = std::numeric_limits<double>::infinity();

/// A lattice, with every sample in a row and a column of its own.
glm::dvec2 samplePlace(std::size_t sample) {
    return (glm::dvec2(sample, sample * 7 % kSamples) + 0.5) / double{kSamples};
}

/// What one curve gives one pixel.
struct Paint {
    std::array<double, kSamples> depths{};
    std::array<double, kSamples> distances{};  ///< from the centre line
    glm::dvec3 color{};
    double opacity = 0;
    std::size_t curve = 0;  ///< settles ties in depth

    Paint() {
        depths.fill(kMiss);
        distances.fill(kMiss);
    }

    [[nodiscard]] double share() const {
        return 1 - static_cast<double>(std::ranges::count(depths, kMiss)) / kSamples;
    }
    [[nodiscard]] double nearest() const { return std::ranges::min(depths); }
};

void paintSample(Paint& paint, std::size_t sample, const glm::dvec2& place, const Chord& chord,
                 const Style& style, const Lens& lens) {
    const Nearest foot = nearestOn({&chord, 1}, place);
    const glm::dvec3& centre = foot.sample.position;
    const double scale = lens.pixelsPerUnit(centre);
    const double radius = style.width / 2 * (style.widthUnit == WidthUnit::World ? scale : 1);
    double& depth = paint.depths.at(sample);
    if (style.shape != Shape::Tube) {
        if (foot.distance <= radius && foot.distance < paint.distances.at(sample)) {
            paint.distances.at(sample) = foot.distance;
            depth = lens.depth(centre);
        }
    } else if (foot.distance <= 2 * radius) {
        const Lens::Ray ray = lens.rayThrough(place);
        const double along = glm::dot(centre - ray.origin, ray.direction);
        const double miss = glm::distance(centre, ray.origin + along * ray.direction);
        if (const double squared = std::pow(radius / scale, 2) - miss * miss; squared >= 0) {
            depth = std::min(depth,
                             lens.depth(ray.origin + (along - std::sqrt(squared)) * ray.direction));
        }
    }
}

/// By the index of each pixel that the curve comes near.
std::map<int, Paint> paintsOf(const CurveView& curve, const Style& style, const Lens& lens) {
    std::map<int, Paint> paints;
    const glm::ivec2 size(lens.size());
    for (const Chord& chord : trace(curve, lens)) {
        const double scale =
            style.widthUnit == WidthUnit::World ? lens.pixelsPerUnit(chord.start.position) : 1;
        const double reach = 0.6 * style.width * scale;
        const glm::ivec2 low(glm::floor(glm::min(chord.start.pixel, chord.end.pixel) - reach));
        const glm::ivec2 high(glm::floor(glm::max(chord.start.pixel, chord.end.pixel) + reach));
        for (int y = std::max(low.y, 0); y <= std::min(high.y, size.y - 1); ++y) {
            for (int x = std::max(low.x, 0); x <= std::min(high.x, size.x - 1); ++x) {
                Paint& paint = paints[y * size.x + x];
                for (std::size_t sample = 0; sample < kSamples; ++sample) {
                    paintSample(paint, sample, glm::dvec2(x, y) + samplePlace(sample), chord, style,
                                lens);
                }
            }
        }
    }
    return paints;
}

glm::dvec3 blendShares(const std::vector<Paint>& paints) {
    glm::dvec3 color(0);
    for (const Paint& paint : paints) {
        color = glm::mix(color, paint.color, paint.opacity * paint.share());
    }
    return color;
}

glm::dvec3 blendSample(const std::vector<Paint>& paints, std::size_t sample) {
    std::vector<const Paint*> covering;
    for (const Paint& paint : paints) {
        if (paint.depths.at(sample) != kMiss) {
            covering.push_back(&paint);
        }
    }
    std::ranges::sort(covering, {}, [&](const Paint* paint) {
        return std::pair(-paint->depths.at(sample), paint->curve);
    });
    glm::dvec3 color(0);
    for (const Paint* paint : covering) {
        color = glm::mix(color, paint->color, paint->opacity);
    }
    return color;
}

glm::dvec3 channelsOf(const Color& color) {
    return {color.r, color.g, color.b};
}

}  // namespace

FloatImage::FloatImage(const glm::ivec2& sides)
    : size(sides), pixels(static_cast<std::size_t>(sides.x) * static_cast<std::size_t>(sides.y)) {}

FloatImage::FloatImage(const Image& image) : FloatImage(glm::ivec2(image.width, image.height)) {
    for (int i = 0; i < size.x * size.y; ++i) {
        pixels[i] = channelsOf(colorAt(image, glm::ivec2(i % size.x, i / size.x)));
    }
}

double blurredDifference(const FloatImage& one, const FloatImage& other) {
    double sum = 0;
    for (int y = 1; y + 1 < one.size.y; ++y) {
        for (int x = 1; x + 1 < one.size.x; ++x) {
            glm::dvec3 blurred(0);
            for (int i = 0; i < 9; ++i) {
                const glm::ivec2 step(i % 3 - 1, i / 3 - 1);
                const int pixel = (y + step.y) * one.size.x + x + step.x;
                blurred += (2 - std::abs(step.x)) * (2 - std::abs(step.y)) / 16.0 *
                           (one.pixels[pixel] - other.pixels[pixel]);
            }
            sum += glm::dot(glm::abs(blurred), glm::dvec3(1.0 / 3));
        }
    }
    return sum / ((one.size.x - 2) * (one.size.y - 2));
}

TruePictures truePictures(const Scene& scene, const Lens& lens, const Shading& shading) {
    const FloatImage black{glm::ivec2(lens.size())};
    std::vector<std::vector<Paint>> lists(black.pixels.size());
    for (std::size_t index = 0; index < scene.size(); ++index) {
        const Style& style = scene.info(index).style;
        const Image alone = style.shape == Shape::Tube ? shading(index) : Image{};
        for (auto& [pixel, paint] : paintsOf(scene.curve(index), style, lens)) {
            const glm::ivec2 place(pixel % black.size.x, pixel / black.size.x);
            paint.color =
                channelsOf(alone.rgba.empty() ? style.color.value() : colorAt(alone, place));
            paint.opacity = style.color.value().a / 255.0;
            paint.curve = index;
            lists[pixel].push_back(paint);
        }
    }
    TruePictures pictures{black, black, black};
    for (std::size_t pixel = 0; pixel < lists.size(); ++pixel) {
        std::vector<Paint>& paints = lists[pixel];
        for (std::size_t sample = 0; sample < kSamples; ++sample) {
            pictures.sampled.pixels[pixel] += blendSample(paints, sample) / double{kSamples};
        }
        pictures.unsorted.pixels[pixel] = blendShares(paints);
        std::ranges::sort(paints, {}, [](const Paint& paint) {
            return std::pair(-paint.nearest(), paint.curve);
        });
        pictures.byShares.pixels[pixel] = blendShares(paints);
    }
    return pictures;
}

}  // namespace batten::test
