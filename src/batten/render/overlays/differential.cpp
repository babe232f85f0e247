#include "batten/render/overlays/differential.h"

#include <algorithm>
#include <vector>

#include "batten/render/overlays/marks.h"
#include "batten/render/overlays/sampler.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

constexpr Density kArrows{.majorsPerSize = 10, .steps = 1, .budget = 20'000};
constexpr Density kTeeth{.majorsPerSize = 90, .steps = 4, .budget = 100'000};
constexpr Density kTrialTeeth{.majorsPerSize = 200, .steps = 1, .budget = 8'000};

// Lengths as shares of the typical curve's size.
constexpr double kArrowLength = 0.06;
constexpr double kTallTooth = 0.06;
constexpr double kLongestTooth = 0.18;

/// A curve that turns by less, in radians over its own size, is straight but for rounding.
constexpr double kStraight = 1e-6;

bool isStraight(const Sample& sample, double curveSize) {
    return glm::length(sample.bend) * curveSize < kStraight;
}

/// `side` is the unit direction in which the head spreads.
void addArrow(Marks& marks, const glm::dvec3& from, const glm::dvec3& shaft,
              const glm::dvec3& side) {
    const glm::dvec3 barb = 0.085 * glm::length(shaft) * side;
    marks.line(from, from + shaft);
    marks.moveTo(from + 0.8 * shaft + barb);
    marks.lineTo(from + shaft);
    marks.lineTo(from + 0.8 * shaft - barb);
}

void addArrows(Scene& guides, const Sampler& sampler, bool flat, const Overlays& overlays,
               const Theme& theme) {
    Marks tangents;
    Marks normals;
    sampler.visit(kArrows, [&](std::span<const Sample> samples, double curveSize) {
        const double length = std::min(kArrowLength * sampler.typicalSize(), curveSize / 2);
        for (const Sample& sample : samples) {
            const glm::dvec3& tangent = sample.tangent;
            if (tangent == glm::dvec3(0)) {
                continue;
            }
            const bool hasNormal = flat || !isStraight(sample, curveSize);
            const glm::dvec3 normal =
                unit(flat ? glm::dvec3(-tangent.y, tangent.x, 0) : sample.bend);
            if (overlays.tangents) {
                addArrow(tangents, sample.position, length * tangent,
                         hasNormal ? normal : perpendicular(tangent));
            }
            if (overlays.normals && hasNormal) {
                addArrow(normals, sample.position, length * normal, tangent);
            }
        }
    });
    normals.addTo(guides, theme.normals, 1.4);
    tangents.addTo(guides, theme.tangents, 1.4);
}

/// The curvature that nine tenths of the length stays below, so that a cusp does not set the scale.
double highCurvature(const Sampler& sampler) {
    // Nearly straight curves are to have short teeth, not magnified rounding.
    const double least = 0.25 / sampler.typicalSize();
    std::vector<double> curvatures{least};
    sampler.visit(kTrialTeeth, [&](std::span<const Sample> samples, double curveSize) {
        for (const Sample& sample : samples) {
            if (!isStraight(sample, curveSize)) {
                curvatures.push_back(std::max(glm::length(sample.bend), least));
            }
        }
    });
    std::ranges::sort(curvatures);
    return curvatures[curvatures.size() * 9 / 10];
}

/// Teeth point away from the centre of curvature, so that they do not cross. One scale serves all
/// the curves, so that the comb shows whether two of them meet with the same curvature.
void addComb(Scene& guides, const Sampler& sampler, const Color& color) {
    const double scale = kTallTooth * sampler.typicalSize() / highCurvature(sampler);
    Marks teeth;
    Marks envelope;
    sampler.visit(kTeeth, [&](std::span<const Sample> samples, double curveSize) {
        const double longest = std::min(kLongestTooth * sampler.typicalSize(), curveSize);
        const auto tipOf = [&](const Sample& sample) {
            return sample.position -
                   std::min(scale * glm::length(sample.bend), longest) * unit(sample.bend);
        };
        bool drawing = false;
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const Sample& sample = samples[i];
            const bool straight = isStraight(sample, curveSize);
            if (sample.major && !straight) {
                teeth.line(sample.position, tipOf(sample));
            }
            // The envelope breaks at gaps, corners and cusps, and would only hide a straight.
            const bool joins = i > 0 && !sample.afterGap &&
                               glm::dot(samples[i - 1].tangent, sample.tangent) > 0.7 &&
                               !(straight && isStraight(samples[i - 1], curveSize));
            if (joins && !drawing) {
                envelope.moveTo(tipOf(samples[i - 1]));
            }
            if (joins) {
                envelope.lineTo(tipOf(sample));
            }
            drawing = joins;
        }
    });
    teeth.addTo(guides, withOpacity(color, 0.5), 1);
    envelope.addTo(guides, color, 1.4);
}

}  // namespace

void addDifferentialGuides(Scene& guides, const Scene& scene, bool flat, const Overlays& overlays,
                           const Theme& theme) {
    const bool arrows = overlays.tangents || overlays.normals;
    if (!arrows && !overlays.comb) {
        return;
    }
    const Sampler sampler(scene);
    if (overlays.comb) {
        addComb(guides, sampler, theme.comb);
    }
    if (arrows) {
        addArrows(guides, sampler, flat, overlays, theme);
    }
}

}  // namespace batten::detail
