#include "batten/render/overlays/grid.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <limits>

#include "batten/render/overlays/marks.h"
#include "batten/render/overlays/round_numbers.h"
#include "batten/render/overlays/theme.h"
#include "batten/tessellate/plan/view.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kMostLines = 1024;  ///< in each direction
constexpr int kFadeSteps = 24;       ///< along a line in perspective

/// The opacity of lines that lie so many times the smallest visible gap apart. It depends on
/// nothing else, so no line jumps when a zoom passes a power of ten.
double opacityAt(double gaps) {
    const double decades = std::log10(std::max(gaps, 1.0));
    return 0.13 * std::min(decades, 1.75);
}

int largestAxis(const glm::dvec3& v) {
    const glm::dvec3 size = glm::abs(v);
    if (size.y >= size.x && size.y >= size.z) {
        return 1;
    }
    return size.z >= size.x ? 2 : 0;
}

/// Draws lines that run along the world's axes.
class Draughtsman {
public:
    Draughtsman(const Camera& camera, const RenderOptions& options, const Ground& ground);

    /// The grid lines that are spaced along `across` and run along the plane's other axis.
    void rule(Marks& marks, int across, const Color& color) const;

    /// The negative half is fainter.
    void drawAxis(Marks& marks, int axis, const Color& color) const;

private:
    /// Of a point in view space.
    using Opacity = std::function<double(const glm::dvec3&)>;

    /// Draws what shows of `point` + t `axis`, for t in `range`.
    void draw(Marks& marks, const glm::dvec3& point, int axis, glm::dvec2 range, const Color& color,
              const Opacity& opacity) const;
    [[nodiscard]] glm::dvec2 clip(const glm::dvec3& start, int axis, glm::dvec2 range) const;

    /// A world unit along an axis, in view space.
    [[nodiscard]] glm::dvec3 step(int axis) const {
        return glm::transpose(view_.axes)[axis] * view_.scale;
    }
    /// The same on screen, at a point in view space.
    [[nodiscard]] glm::dvec2 stepOnScreen(int axis, const glm::dvec3& at) const;
    /// The pixels between grid lines a world unit apart, at a point in view space.
    [[nodiscard]] double gapAt(int across, const glm::dvec3& at) const;

    View view_;
    int normal_;
    glm::dvec3 focus_{0};  ///< where the camera looks at the plane
    double depth_ = 0;     ///< of the focus
    double radius_ = 0;    ///< in perspective, how far from the focus the lines fade out
};

Draughtsman::Draughtsman(const Camera& camera, const RenderOptions& options, const Ground& ground)
    : view_(camera, options, {.size = options.size}, Box{camera.target, camera.target}),
      normal_(ground.normal) {
    const glm::dvec3 forward = view_.axes[2];
    const double height = view_.origin[normal_] - ground.height;
    const double hit = forward[normal_] == 0 ? 0 : -height / forward[normal_];
    depth_ = hit;
    if (view_.perspective) {
        // A glance along the plane meets it far away or never, and then the target sets the scale.
        const double farthest =
            std::max(glm::dot(camera.target - camera.eye, forward), 4 * std::abs(height));
        depth_ = hit > 0 ? std::min(hit, farthest) : farthest;
        const double corner = 0.5 * glm::length(glm::dvec2(view_.picture)) / view_.meanFocal;
        radius_ = 2.2 * depth_ * std::min(corner, 2.0);
    }
    focus_ = view_.origin + depth_ * forward;
    focus_[normal_] = ground.height;
}

glm::dvec2 Draughtsman::stepOnScreen(int axis, const glm::dvec3& at) const {
    const glm::dvec3 d = step(axis);
    const glm::dvec2 receding = view_.perspective ? view_.project(at) * d.z : glm::dvec2(0);
    return (view_.focal * glm::dvec2(d) - receding) / view_.divisor(at.z);
}

double Draughtsman::gapAt(int across, const glm::dvec3& at) const {
    const glm::dvec3 along = unit({stepOnScreen(3 - normal_ - across, at), 0});
    return std::abs(glm::cross(along, {stepOnScreen(across, at), 0}).z);
}

void Draughtsman::rule(Marks& marks, int across, const Color& color) const {
    const glm::dvec2 picture(view_.picture);
    const double smallestGap = std::max(6.0, glm::length(picture) / 300);
    const double gap = view_.perspective ? view_.meanFocal / depth_ : gapAt(across, glm::dvec3(0));
    const double reach = view_.perspective ? radius_ : 0.5 * glm::length(picture) / gap;
    // Lines must be visibly apart, not too many, and on coordinates that doubles tell apart.
    const double least =
        std::max({smallestGap / gap, 2 * reach / kMostLines, 4e-16 * std::abs(focus_[across])});
    if (!std::isnormal(least) || !std::isfinite(10 * reach) || !isFinite(focus_)) {
        return;
    }
    const auto exponent = static_cast<int>(std::ceil(std::log10(least)));
    const double spacing = timesPowerOfTen(1, exponent);
    const auto first = static_cast<std::int64_t>(std::ceil((focus_[across] - reach) / spacing));
    const auto last = static_cast<std::int64_t>(std::floor((focus_[across] + reach) / spacing));
    for (std::int64_t i = first; i <= last; ++i) {
        // A line is as strong as the coarsest level that it belongs to.
        std::int64_t level = 1;
        while (level < 1000 && i % (10 * level) == 0) {
            level *= 10;
        }
        glm::dvec3 point = focus_;
        point[across] = timesPowerOfTen(static_cast<double>(i), exponent);
        draw(marks, point, 3 - normal_ - across, {-kInfinity, kInfinity}, color,
             [&](const glm::dvec3& at) {
                 return opacityAt(gapAt(across, at) * spacing * static_cast<double>(level) /
                                  smallestGap);
             });
    }
}

void Draughtsman::drawAxis(Marks& marks, int axis, const Color& color) const {
    // Measured from beside the view and not from zero, which may be a billion pictures away.
    glm::dvec3 point(0);
    point[axis] = view_.origin[axis];
    // An axis that passes close by the eye would be a stray line at some chance angle.
    const double seen =
        view_.perspective
            ? glm::smoothstep(0.01, 0.05, largestMagnitude(view_.origin - point) / depth_)
            : 1;
    draw(marks, point, axis, {-kInfinity, -point[axis]}, color,
         [&](const auto&) { return 0.4 * seen; });
    draw(marks, point, axis, {-point[axis], kInfinity}, color,
         [&](const auto&) { return 0.9 * seen; });
}

glm::dvec2 Draughtsman::clip(const glm::dvec3& start, int axis, glm::dvec2 range) const {
    const auto keepInside = [&](const glm::dvec4& plane) {
        const double inside = glm::dot(plane, glm::dvec4(start, 1));
        const double rate = glm::dot(glm::dvec3(plane), step(axis));
        if (rate > 0) {
            range.x = std::max(range.x, -inside / rate);
        } else if (rate < 0) {
            range.y = std::min(range.y, -inside / rate);
        } else if (inside < 0) {
            range = {0, 0};
        }
    };
    std::ranges::for_each(view_.sides(2, 0), keepInside);
    if (view_.perspective) {
        keepInside({0, 0, 1, -view_.nearDepth});
    }
    return range;
}

void Draughtsman::draw(Marks& marks, const glm::dvec3& point, int axis, glm::dvec2 range,
                       const Color& color, const Opacity& opacity) const {
    const glm::dvec3 fromFocus = point - focus_;
    if (view_.perspective) {
        glm::dvec3 aside = fromFocus / radius_;
        aside[axis] = 0;
        const double half = radius_ * std::sqrt(std::max(1 - glm::dot(aside, aside), 0.0));
        range = {std::max(range.x, -fromFocus[axis] - half),
                 std::min(range.y, -fromFocus[axis] + half)};
    }
    const glm::dvec3 start = view_.toView(point);
    range = clip(start, axis, range);
    if (range.x >= range.y) {
        return;
    }
    const int steps = view_.perspective ? kFadeSteps : 1;
    for (int i = 0; i <= steps; ++i) {
        const double t = std::lerp(range.x, range.y, static_cast<double>(i) / steps);
        const glm::dvec3 at = start + t * step(axis);
        const glm::dvec3 pixel(view_.project(at) + 0.5 * glm::dvec2(view_.picture), 0);
        if (!isFinite(pixel)) {
            return;  // seen end on
        }
        glm::dvec3 away = fromFocus;
        away[axis] += t;
        const double fade =
            view_.perspective ? 1 - glm::smoothstep(0.25, 1.0, glm::length(away / radius_)) : 1;
        const Color faded = withOpacity(color, fade * opacity(at));
        if (i == 0) {
            marks.moveTo(pixel, faded);
        } else {
            marks.lineTo(pixel, faded);
        }
    }
}

}  // namespace

Ground groundFor(const Camera& camera, const Box& sceneBox) {
    if (isPlaneDrawing(sceneBox)) {
        return {};
    }
    // An orthographic elevation sees a floor edge on, and gets the wall that it faces instead.
    const glm::dvec3 forward = viewAxes(camera)[2];
    const int up = largestAxis(camera.up);
    if (camera.projection == Projection::Orthographic && std::abs(forward[up]) < 1e-3) {
        return {.normal = largestAxis(forward), .flat = false};
    }
    const double sign = camera.up[up] > 0 ? 1 : -1;
    const double lowest = std::min(sign * sceneBox.min[up], sign * sceneBox.max[up]);
    const double size = largestMagnitude(sceneBox.size());
    const double step = std::pow(10.0, std::floor(std::log10(size / 4)));
    const bool stands = lowest > -size / 100 && lowest < size / 2;
    return {up, stands ? 0 : sign * step * std::floor(lowest / step), false};
}

Scene gridFor(const Camera& camera, const RenderOptions& options, const Ground& ground) {
    const Theme& theme = themeFor(options.background);
    const Draughtsman draughtsman(camera, options, ground);
    Scene scene;
    if (options.overlays.grid) {
        Marks lines;
        draughtsman.rule(lines, (ground.normal + 1) % 3, theme.ink);
        draughtsman.rule(lines, (ground.normal + 2) % 3, theme.ink);
        lines.addTo(scene, theme.ink, 1);
    }
    for (int axis = 0; options.overlays.axes && axis < (ground.flat ? 2 : 3); ++axis) {
        const Color& color = theme.axes.at(static_cast<std::size_t>(axis));
        Marks line;
        draughtsman.drawAxis(line, axis, color);
        line.addTo(scene, color, 1.5);
    }
    return scene;
}

}  // namespace batten::detail
