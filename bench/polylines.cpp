#include "polylines.h"

#include <algorithm>
#include <span>

#include <glm/glm.hpp>

#include "batten/spline/bezier.h"

namespace batten::bench {
namespace {

constexpr int kSamplesPerSegment = 32;

bool chordFits(std::span<const glm::dvec3> samples, double tolerance) {
    const glm::dvec2 chord(samples.back() - samples.front());
    return std::ranges::all_of(samples, [&](const glm::dvec3& sample) {
        const glm::dvec2 offset(sample - samples.front());
        const double along = std::clamp(glm::dot(offset, chord) / glm::dot(chord, chord), 0.0, 1.0);
        return glm::distance(offset, along * chord) <= tolerance;
    });
}

}  // namespace

std::vector<glm::dvec3> evenPolyline(const CurveView& curve, int chords) {
    std::vector<glm::dvec3> samples;
    for (std::size_t span = curve.order() - 1; span < curve.unrolledSize(); ++span) {
        const detail::Bezier segment = detail::bezierSegment(curve, span, glm::dvec3(0));
        for (int i = samples.empty() ? 0 : 1; i <= chords; ++i) {
            samples.push_back(detail::cartesian(segment(1.0 * i / chords)));
        }
    }
    return samples;
}

std::vector<glm::dvec3> sparsePolyline(const CurveView& curve, double tolerance) {
    const std::vector<glm::dvec3> samples = evenPolyline(curve, kSamplesPerSegment);
    std::vector<glm::dvec3> vertices{samples.front()};
    for (std::span rest(samples); rest.size() > 1;) {
        std::size_t count = 2;
        while (count < rest.size() && chordFits(rest.first(count + 1), tolerance)) {
            ++count;
        }
        rest = rest.subspan(count - 1);
        vertices.push_back(rest.front());
    }
    return vertices;
}

}  // namespace batten::bench
