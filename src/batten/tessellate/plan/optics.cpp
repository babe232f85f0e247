#include "batten/tessellate/plan/optics.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

#include "batten/error.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

/// Shaders count pixels from the axis, in floats. An axis farther than this from the picture's
/// centre is bent towards it by a shear, which moves no centre line but squashes tubes a little.
constexpr double kFarthestAxis = 8192;

/// The rows of a matrix that takes a point to its pixel and its share of the depth, each times w.
struct ClipRows {
    glm::dvec4 x, y, depth, w;

    [[nodiscard]] bool inPerspective() const { return glm::dvec3(w) != glm::dvec3(0); }

    void divide(double by) {
        x /= by;
        y /= by;
        depth /= by;
        w /= by;
    }
};

ClipRows rowsOf(const glm::dmat4& toClip, const ClipConvention& convention,
                const glm::ivec2& size) {
    const glm::dmat4 row = glm::transpose(toClip);
    return {.x = 0.5 * size.x * row[0],
            .y = (convention.yDown ? -0.5 : 0.5) * size.y * row[1],
            .depth = convention.zeroToOne ? row[2] : 0.5 * (row[2] + row[3]),
            .w = row[3]};
}

/// The point where three affine functions vanish.
glm::dvec3 commonZero(const glm::dvec4& a, const glm::dvec4& b, const glm::dvec4& c) {
    return -glm::dvec3(a.w, b.w, c.w) * glm::inverse(glm::dmat3(a, b, c));
}

/// How much two functions magnify a plane with a given normal: the root of the ratio of areas.
double magnification(const glm::dvec3& x, const glm::dvec3& y, const glm::dvec3& normal) {
    return std::sqrt(std::abs(glm::determinant(glm::dmat3(x, y, unit(normal)))));
}

/// w grows along the axis, and the eye is where x, y and w all vanish. What x and y have of w
/// moves the axis off centre, and the rest of them is the focal length. Those two come from `lens`,
/// the projection alone, since an uneven scale in the view would pass for another lens.
Optics perspectiveOptics(ClipRows& rows, ClipRows lens) {
    lens.divide(glm::length(glm::dvec3(lens.w)));
    const glm::dvec2 axisPixel = glm::clamp(glm::dvec3(lens.w) * glm::dmat2x3(lens.x, lens.y),
                                            -kFarthestAxis, kFarthestAxis);
    const double focal = magnification(lens.x, lens.y, lens.w);
    rows.divide(magnification(rows.x, rows.y, rows.w) / focal);
    return {.perspective = true,
            .origin = commonZero(rows.x, rows.y, rows.w),
            .axes = {(rows.x - axisPixel.x * rows.w) / focal,
                     (rows.y - axisPixel.y * rows.w) / focal, rows.w},
            .focal = glm::dvec2(focal),
            .axisPixel = axisPixel};
}

/// It looks square on to the planes of equal depth, away from what the depth test keeps, and `lens`
/// says how much depth is as long as a pixel. If depth is the same all along a line of sight, it
/// looks along that.
Optics parallelOptics(ClipRows& rows, ClipRows lens, bool nearIsHigh) {
    rows.divide(rows.w.w);
    lens.divide(lens.w.w);
    const glm::dvec3 sight = unit(glm::cross(unit(rows.y), unit(rows.x)));
    const glm::dvec3 deeper = nearIsHigh ? -rows.depth : rows.depth;
    const bool deepens = std::abs(glm::dot(sight, unit(deeper))) > 1e-9;
    const double focal = magnification(rows.x, rows.y, deepens ? deeper : sight);
    const double pixelsPerDepth =
        magnification(lens.x, lens.y, lens.depth) / glm::length(glm::dvec3(lens.depth));
    const glm::dvec3 forward = deepens ? deeper * (pixelsPerDepth / focal) : sight;
    return {.origin = commonZero(rows.x / focal, rows.y / focal, {forward, 0}),
            .axes = {rows.x / focal, rows.y / focal, forward},
            .focal = glm::dvec2(focal)};
}

/// The least distance at which the clip volume begins, in any corner of the picture: the near plane
/// may be oblique. Along a ray the depth is a + depth.w / distance, which leaves the volume at one
/// end as the distance shrinks.
double nearDistanceOf(const ClipOptics& clip, const glm::ivec2& size) {
    const glm::dvec4& depth = clip.depth;
    const double end = depth.w < 0 ? 0 : 1;
    double reciprocal = 0;
    for (const glm::dvec2& corner : {glm::dvec2(-1, -1), {1, -1}, {-1, 1}, {1, 1}}) {
        const glm::dvec2 slope =
            (0.5 * corner * glm::dvec2(size) - clip.optics.axisPixel) / clip.optics.focal;
        const double a = glm::dot(glm::dvec2(depth), slope) + depth.z;
        reciprocal = std::max(reciprocal, (end - a) / depth.w);
    }
    return reciprocal > 0 ? 1 / reciprocal : 1;  // if the volume is empty, any will do
}

bool allFinite(const glm::dmat4& m) {
    return std::ranges::all_of(std::array{m[0], m[1], m[2], m[3]}, [](const glm::dvec4& column) {
        return isFinite(glm::dvec3(column)) && std::isfinite(column.w);
    });
}

}  // namespace

glm::dmat3 viewAxes(const Camera& camera) {
    const glm::dvec3 forward = unit(camera.target - camera.eye);
    const glm::dvec3 right = unit(glm::cross(forward, unit(camera.up)));
    return {right, glm::cross(right, forward), forward};
}

Optics opticsOf(const Camera& camera, const glm::ivec2& size) {
    const bool perspective = camera.projection == Projection::Perspective;
    const glm::dmat3 axes = viewAxes(camera);
    glm::dvec2 focal(perspective ? 0.5 * size.y / std::tan(glm::radians(camera.fovDegrees) / 2)
                                 : size.y / camera.extent.y);
    if (!perspective && camera.extent.x > 0) {
        focal.x = size.x / camera.extent.x;
    }
    return {.perspective = perspective,
            .origin = perspective ? camera.eye : camera.target,
            .axes = axes,
            .toWorld = axes,
            .focal = focal,
            .nearDistance = camera.nearDistance,
            .target = camera.target};
}

ClipOptics opticsOf(const Matrices& matrices, const ClipConvention& convention,
                    const glm::ivec2& size) {
    const glm::dmat4 worldToClip = matrices.projection * matrices.view;
    if (!allFinite(worldToClip)) {
        throw Error("the view and projection matrices must be finite");
    }
    ClipRows rows = rowsOf(worldToClip, convention, size);
    const bool perspective = rows.inPerspective();
    ClipRows lens = rowsOf(matrices.projection, convention, size);
    lens = lens.inPerspective() == perspective ? lens : rows;
    if (!perspective && rows.w.w <= 0) {
        throw Error("the view and projection matrices give no point a positive w");
    }
    ClipOptics clip{perspective ? perspectiveOptics(rows, lens)
                                : parallelOptics(rows, lens, convention.nearIsHigh)};
    Optics& optics = clip.optics;
    optics.toWorld = glm::inverse(glm::transpose(optics.axes));
    clip.depth = {glm::dvec3(rows.depth) * optics.toWorld,
                  glm::dot(rows.depth, glm::dvec4(optics.origin, 1))};
    if (!allFinite(glm::dmat4(optics.toWorld)) || !isFinite(optics.origin) ||
        std::abs(glm::determinant(glm::dmat3(unit(optics.axes[0]), unit(optics.axes[1]),
                                             unit(optics.axes[2])))) < 1e-12) {
        throw Error(
            "the view and projection matrices flatten space, so they have no line of sight");
    }
    if (perspective) {
        const double rounding =
            1e-15 * glm::dot(glm::abs(rows.depth), glm::dvec4(glm::abs(optics.origin), 1));
        if (std::abs(clip.depth.w) <= rounding) {
            throw Error("a perspective projection needs a near plane at a distance from the eye");
        }
        optics.nearDistance = nearDistanceOf(clip, size);
    }
    return clip;
}

}  // namespace batten::detail
