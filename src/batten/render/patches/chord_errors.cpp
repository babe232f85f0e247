#include "batten/render/patches/chord_errors.h"

#include <algorithm>
#include <cmath>

#include <glm/geometric.hpp>

namespace batten::detail {

// Two chords lie no farther from the chord across both than the point between them does. So each
// level adds one distance for each pair to the errors of the level below, and all the levels
// together cost about one distance a segment.
ChordErrors chordErrors(std::span<glm::dvec3> ends, double sag, double drift) {
    ChordErrors errors = kNoChords;
    double error = sag;
    for (std::size_t level = 0; level < errors.size() && ends.size() > 2; ++level) {
        double squared = 0;
        for (std::size_t i = 0; i + 2 < ends.size(); i += 2) {
            const glm::dvec3 chord = ends[i + 2] - ends[i];
            const glm::dvec3 offset = ends[i + 1] - ends[i];
            const double along = glm::dot(offset, chord) / std::max(glm::dot(chord, chord), 1e-300);
            const glm::dvec3 miss = offset - std::clamp(along, 0.0, 1.0) * chord;
            squared = std::max(squared, glm::dot(miss, miss));
            ends[i / 2] = ends[i];
        }
        // An odd chord out goes on to the next level as it is.
        const std::size_t kept = ends.size() / 2 + 1;
        if (ends.size() % 2 == 0) {
            ends[kept - 2] = ends[ends.size() - 2];
        }
        ends[kept - 1] = ends.back();
        ends = ends.first(kept);
        error += std::sqrt(squared);
        errors.at(level) =
            static_cast<float>(std::fmin(error + drift * static_cast<double>(2U << level), 1e38));
    }
    return errors;
}

}  // namespace batten::detail
