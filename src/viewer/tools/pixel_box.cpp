#include "viewer/tools/pixel_box.h"

#include <algorithm>
#include <functional>
#include <numeric>

#include "batten/spline/bezier_piece.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {

PixelBox::PixelBox(const Viewport& viewport, const glm::dvec2& a, const glm::dvec2& b)
    : viewport_(viewport), low_(glm::min(a, b)), high_(glm::max(a, b)) {}

unsigned PixelBox::beyond(const glm::dvec3& seen) const {
    unsigned bits = 0;
    for (const double inside :
         {seen.x - low_.x * seen.z, high_.x * seen.z - seen.x, seen.y - low_.y * seen.z,
          high_.y * seen.z - seen.y, viewport_.inside(seen, 0, 0)}) {
        bits = 2 * bits + (inside >= 0 ? 0 : 1);
    }
    return bits;
}

bool PixelBox::contains(const glm::dvec3& point) const {
    return beyond(viewport_.homogeneous(point)) == 0;
}

bool PixelBox::mayTouch(const Box& box) const {
    unsigned common = ~0U;
    return std::ranges::any_of(corners(box), [&](const glm::dvec3& corner) {
        common &= beyond(viewport_.homogeneous(corner));
        return common == 0;
    });
}

/// `piece` has homogeneous pixels for its Cartesian points.
bool PixelBox::touches(const Bezier& piece, int depth) const {
    unsigned common = ~0U;
    for (const glm::dvec4& point : piece) {
        common &= beyond(cartesian(point));
    }
    if (common != 0) {
        return false;
    }
    if (depth == kMaxHalvings || beyond(cartesian(piece.front())) == 0) {
        return true;
    }
    const auto [first, second] = halveShape(piece);
    return touches(first, depth + 1) || touches(second, depth + 1);
}

bool PixelBox::touches(const CurveView& curve, const glm::dmat4& transform) const {
    const auto seen = [&](const glm::dvec3& point) {
        return viewport_.homogeneous(transform * glm::dvec4(point, 1));
    };
    // A segment lies in the hull of its points, so it is out if they are all beyond one side.
    Bernstein<unsigned> latest(curve.order());
    for (std::size_t i = 0; i < curve.unrolledSize(); ++i) {
        latest[i % curve.order()] = beyond(seen(curve.point(i)));
        if (i + 1 < curve.order() ||
            std::reduce(latest.begin(), latest.end(), ~0U, std::bit_and()) != 0 ||
            !curve.isSegment(i)) {
            continue;
        }
        Bezier piece = bezierSegment(curve, i, curve.point(i));
        for (glm::dvec4& point : piece) {
            point = {seen(curve.point(i) + cartesian(point)) * point.w, point.w};
        }
        if (touches(piece, 0)) {
            return true;
        }
    }
    return false;
}

std::vector<std::size_t> PixelBox::curvesTouched(const Scene& scene) const {
    std::vector<std::size_t> curves;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        if (touches(scene.curve(i), scene.transform(scene.info(i).group))) {
            curves.push_back(i);
        }
    }
    return curves;
}

}  // namespace batten::detail
