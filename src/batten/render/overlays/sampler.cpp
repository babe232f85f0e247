#include "batten/render/overlays/sampler.h"

#include <algorithm>
#include <cmath>

#include "batten/tessellate/patches/segment.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

constexpr std::size_t kSpansPerStretch = 256;
constexpr double kMostStepsPerStretch = 16384;
constexpr double kMostThinning = 4;
constexpr int kMostHalvings = 40;

/// How far along a stretch a parameter of one of its segments lies.
struct Milestone {
    std::size_t segment = 0;
    double t = 0;
    double distance = 0;
};

double polygonLength(const Bezier& shape) {
    double sum = 0;
    for (std::size_t i = 1; i < shape.size(); ++i) {
        sum += glm::distance(cartesian(shape[i - 1]), cartesian(shape[i]));
    }
    return sum;
}

/// Appends milestones up to the end of `part`, which covers the next 2^-halvings of the parameter.
/// Halving until the parts are short follows the curve however unevenly its weights pace it.
void measure(const Bezier& part, int halvings, double longest, std::vector<Milestone>& road) {
    if (halvings < kMostHalvings && polygonLength(part) > longest) {
        const auto [before, after] = part.split(0.5);
        measure(before, halvings + 1, longest, road);
        measure(after, halvings + 1, longest, road);
        return;
    }
    const Milestone last = road.back();
    road.push_back(
        {last.segment, last.t + std::ldexp(1.0, -halvings),
         last.distance + glm::distance(cartesian(part.front()), cartesian(part.back()))});
}

Sample sampleAt(const WorldSegment& segment, double t, bool major) {
    const auto [position, velocity, acceleration] = motionAt(segment.shape, t);
    Sample sample{.position = segment.origin + position, .major = major};
    const double speed = glm::length(velocity);
    const glm::dvec3 turn = acceleration / speed / speed;
    // Any slower, and rounding decides the direction.
    if (speed > 1e-12 * polygonLength(segment.shape) && isFinite(turn)) {
        sample.tangent = unit(velocity);
        sample.bend = turn - glm::dot(turn, sample.tangent) * sample.tangent;
    }
    return sample;
}

/// Cuts the road into `count` equal steps, of which every `steps`th ends on a major sample.
std::vector<Sample> samplesAlong(std::span<const WorldSegment> segments,
                                 std::span<const Milestone> road, std::size_t count,
                                 std::size_t steps) {
    const double length = road.back().distance;
    const auto distanceOf = [&](std::size_t step) {
        return length * (static_cast<double>(step) / static_cast<double>(count));
    };
    std::vector<Sample> samples;
    std::size_t step = 0;
    for (std::size_t i = 1; i < road.size(); ++i) {
        const Milestone& from = road[i - 1];
        const Milestone& to = road[i];
        const WorldSegment& segment = segments[to.segment];
        if (steps > 1 && from.t == 0) {
            samples.push_back(sampleAt(segment, 0, false));
            samples.back().afterGap = segment.afterGap;
        }
        for (; to.distance > from.distance && step <= count && distanceOf(step) <= to.distance;
             ++step) {
            const double share = (distanceOf(step) - from.distance) / (to.distance - from.distance);
            samples.push_back(sampleAt(segment, std::lerp(from.t, to.t, share), step % steps == 0));
        }
        if (steps > 1 && to.t == 1) {
            samples.push_back(sampleAt(segment, 1, false));
        }
    }
    return samples;
}

}  // namespace

WorldSegment::WorldSegment(const Scene& scene, std::size_t curve, std::size_t span) {
    const CurveView local = scene.curve(curve);
    const glm::dmat4& toWorld = scene.transform(scene.info(curve).group);
    origin = toWorld * glm::dvec4(local.point(span), 1);
    shape = bezierSegment(local, span, local.point(span));
    for (glm::dvec4& point : shape) {
        point = {glm::dmat3(toWorld) * glm::dvec3(point), point.w};
    }
    afterGap = local.knot(span + 1 - local.order()) == local.knot(span);
}

Sampler::Sampler(const Scene& scene) : scene_(scene) {
    for (std::size_t index = 0; index < scene.size(); ++index) {
        survey(index);
    }
    std::vector<Stretch> bySize = stretches_;
    std::ranges::sort(bySize, {}, &Stretch::curveSize);
    double passed = 0;
    for (const Stretch& stretch : bySize) {
        typicalSize_ = passed <= length_ / 2 ? stretch.curveSize : typicalSize_;
        passed += stretch.length;
    }
}

void Sampler::survey(std::size_t index) {
    const Curve world = scene_.worldCurve(index);
    const CurveView curve = world;
    Box box;
    for (const glm::dvec3& point : curve.points) {
        box.add(point);
    }
    const std::size_t degree = curve.order() - 1;
    for (std::size_t first = degree; first < curve.unrolledSize(); first += kSpansPerStretch) {
        Stretch stretch{.curve = index,
                        .firstSpan = first,
                        .spanCount = std::min(kSpansPerStretch, curve.unrolledSize() - first),
                        .curveSize = glm::length(box.size())};
        for (std::size_t i = first - degree + 1; i < first + stretch.spanCount; ++i) {
            stretch.length += glm::distance(curve.point(i - 1), curve.point(i));
        }
        if (std::isnormal(stretch.length) && std::isnormal(stretch.curveSize)) {
            stretches_.push_back(stretch);
            length_ += stretch.length;
        }
    }
}

void Sampler::visit(const Density& density, const Visitor& visitor) const {
    const auto steps = static_cast<double>(density.steps);
    const double finest = typicalSize_ / density.majorsPerSize;
    const double spacing =
        std::clamp(steps * length_ / density.budget, finest, kMostThinning * finest);
    const auto stepsIn = [&](double length) {
        return steps * std::clamp(std::round(length / spacing), 1.0,
                                  std::floor(kMostStepsPerStretch / steps));
    };
    const auto costOf = [&](const Stretch& stretch) {
        return stepsIn(stretch.length) + 1 +
               (density.steps > 1 ? 2 * static_cast<double>(stretch.spanCount) : 0);
    };
    double cost = 0;
    for (const Stretch& stretch : stretches_) {
        cost += costOf(stretch);
    }

    double credit = 0;
    for (const Stretch& stretch : stretches_) {
        // Every stretch earns its share of the budget, and one that is sampled spends its cost.
        const bool sampled = credit >= 0;
        credit += costOf(stretch) * (density.budget / cost - (sampled ? 1 : 0));
        if (!sampled) {
            continue;
        }
        std::vector<WorldSegment> segments;
        std::vector<Milestone> road;
        for (std::size_t i = 0; i < stretch.spanCount; ++i) {
            if (scene_.curve(stretch.curve).isSegment(stretch.firstSpan + i)) {
                road.push_back({segments.size(), 0, road.empty() ? 0 : road.back().distance});
                segments.emplace_back(scene_, stretch.curve, stretch.firstSpan + i);
                measure(segments.back().shape, 0,
                        stretch.length / std::max(stepsIn(stretch.length), 16.0) / 2, road);
            }
        }
        if (!road.empty()) {
            const auto count = static_cast<std::size_t>(stepsIn(road.back().distance));
            visitor(samplesAlong(segments, road, count, density.steps), stretch.curveSize);
        }
    }
}

}  // namespace batten::detail
