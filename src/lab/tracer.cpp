#include "lab/tracer.h"

#include <algorithm>
#include <cmath>

#include <glm/trigonometric.hpp>

#include "batten/spline/evaluate.h"
#include "batten/tessellate/vector_math.h"

namespace batten::lab {
namespace {

using detail::Bezier;
using detail::cartesian;

constexpr double kFlatness = 0.002;
/// A double tells no finer parameters apart.
constexpr int kMaxDepth = 52;

}  // namespace

Tracer::Tracer(const Camera& camera, const glm::ivec2& size, double margin)
    : perspective_(camera.projection == Projection::Perspective),
      near_(perspective_ ? camera.nearDistance : 0),
      origin_(perspective_ ? camera.eye : camera.target),
      center_(0.5 * glm::dvec2(size)),
      reach_(center_ + margin) {
    glm::dvec2 focal(perspective_ ? center_.y / std::tan(glm::radians(camera.fovDegrees) / 2)
                                  : size.y / camera.extent.y);
    if (!perspective_ && camera.extent.x > 0) {
        focal.x = size.x / camera.extent.x;
    }
    const glm::dvec3 forward = detail::unit(camera.target - camera.eye);
    const glm::dvec3 right = detail::unit(glm::cross(forward, detail::unit(camera.up)));
    rows_ = {focal.x * right, focal.y * glm::cross(forward, right), forward};
}

bool Tracer::mayShow(const Scene& scene, std::size_t index) const {
    const glm::dmat4& transform = scene.transform(scene.info(index).group);
    unsigned shared = ~0U;
    return std::ranges::any_of(scene.curve(index).points, [&](const glm::dvec3& point) {
        shared &= beyond(see(glm::dvec3(transform * glm::dvec4(point, 1)) - origin_));
        return shared == 0;
    });
}

std::vector<Line> Tracer::trace(const CurveView& curve) const {
    std::vector<Line> chords;
    for (std::size_t span = curve.order() - 1; span < curve.unrolledSize(); ++span) {
        if (!curve.isSegment(span)) {
            continue;
        }
        Bezier seen = detail::bezierSegment(curve, span, origin_);
        for (glm::dvec4& point : seen) {
            point = glm::dvec4(see(cartesian(point)), 1) * point.w;
        }
        Domain part{curve.knot(span), curve.knot(span + 1)};
        if (part.end < curve.domain().end && curve.knot(span + curve.order()) == part.end) {
            part.end = std::nextafter(part.end, part.start);  // on this side of a gap
        }
        refine(curve, seen, part, 0, chords);
    }
    return chords;
}

glm::dvec3 Tracer::see(const glm::dvec3& fromOrigin) const {
    const glm::dvec3 seen = fromOrigin * rows_;
    return {seen.x, seen.y, perspective_ ? seen.z : 1};
}

glm::dvec2 Tracer::pixel(const glm::dvec3& seen) const {
    return center_ + glm::dvec2(seen) / seen.z;
}

unsigned Tracer::beyond(const glm::dvec3& seen) const {
    const glm::dvec2 edge = reach_ * seen.z;
    unsigned bits = 0;
    for (const bool past :
         {seen.x<-edge.x, seen.x> edge.x, seen.y<-edge.y, seen.y> edge.y, seen.z < near_}) {
        bits = 2 * bits + (past ? 1 : 0);
    }
    return bits;
}

bool Tracer::isStraight(const Bezier& seen) const {
    const Line chord{pixel(cartesian(seen.front())), pixel(cartesian(seen.back()))};
    return std::ranges::all_of(seen, [&](const glm::dvec4& point) {
        return chord.distanceTo(pixel(cartesian(point))) <= kFlatness;
    });
}

/// The Bezier hull only says where to cut. Every chord's ends come from de Boor's algorithm.
void Tracer::refine(const CurveView& curve, const Bezier& seen, const Domain& part, int depth,
                    std::vector<Line>& chords) const {
    unsigned shared = ~0U;
    bool inFront = true;
    for (const glm::dvec4& homogeneous : seen) {
        const glm::dvec3 point = cartesian(homogeneous);
        if (!detail::isFinite(point)) {
            return;
        }
        shared &= beyond(point);
        // Without the slack, a curve that lies in the near plane would be cut without end.
        inFront = inFront && point.z >= near_ * (1 - 1e-9);
    }
    if (shared != 0) {
        return;
    }
    if (inFront && (depth == kMaxDepth || isStraight(seen))) {
        const auto at = [&](double u) { return pixel(see(evaluate(curve, u) - origin_)); };
        chords.push_back({at(part.start), at(part.end)});
    } else if (depth < kMaxDepth) {
        const auto [before, after] = seen.split(0.5);
        const double middle = std::lerp(part.start, part.end, 0.5);
        refine(curve, before, {part.start, middle}, depth + 1, chords);
        refine(curve, after, {middle, part.end}, depth + 1, chords);
    }
}

}  // namespace batten::lab
