#include "batten/tessellate/patches/chord_errors.h"

#include <algorithm>
#include <cmath>

#include <glm/geometric.hpp>

namespace batten::detail {
namespace {

// `ends` are the chunk's start and each segment's finish, which this uses up. No segment strays
// more than `sag` from its own chord, and `drift` is added for each segment that a chord spans.
//
// Two chords lie no farther from the chord across both than the point between them does. So each
// level adds one distance for each pair to the errors of the level below, and all the levels
// together cost about one distance a segment.
ChordErrors errorsOfPolyline(std::span<glm::dvec3> ends, double sag, double drift) {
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

/// Colours and widths are sampled at the chords' ends alone. An eighth of a chord's length keeps it
/// within two pixels, and the radius must not change by more than the tolerance along it.
double driftOf(const SegmentReader& reader, std::span<const std::size_t> spans,
               const Extent& extent) {
    const std::uint32_t bits = reader.resolved().format;
    double drift = has(bits, format::kColors | format::kMapped) ? extent.segmentSize / 8 : 0;
    if (has(bits, format::kWidths)) {
        for (std::size_t i = spans.front() + 2 - reader.curve().order(); i <= spans.back(); ++i) {
            drift = std::max(drift, std::abs(reader.frameAt(i).w - reader.frameAt(i - 1).w));
        }
    }
    return drift;
}

}  // namespace

ChordErrors chordErrors(const SegmentReader& reader, std::span<const std::size_t> spans,
                        const glm::dvec3& origin, std::span<const Segment> segments,
                        const Extent& extent) {
    const ResolvedStyle& resolved = reader.resolved();
    const bool pixelWidths =
        has(resolved.format, format::kWidths) && !has(resolved.format, format::kWorldWidth);
    if (has(resolved.format, format::kSharp | format::kDashed) || pixelWidths) {
        return kNoChords;
    }
    std::array<glm::dvec3, kChunkSize + 1> ends;
    double gap = 0;
    if (resolved.sharesPoints) {
        const auto point = [&](std::size_t i) {
            return reader.curve().point(spans.front() - 3 + i) - origin;
        };
        for (std::size_t i = 0; i <= spans.size(); ++i) {
            ends[i] = (point(i) + 4.0 * point(i + 1) + point(i + 2)) * (1.0 / 6);
        }
    } else {
        for (std::size_t i = 0; i < spans.size(); ++i) {
            const glm::dvec3 start = cartesian(segments[i].shape.front());
            gap = i > 0 ? std::max(gap, glm::distance(start, ends[i])) : 0;
            ends[i] = start;
            ends[i + 1] = cartesian(segments[i].shape.back());
        }
    }
    return errorsOfPolyline(std::span(ends).first(spans.size() + 1), extent.bend / 8 + gap,
                            driftOf(reader, spans, extent));
}

}  // namespace batten::detail
