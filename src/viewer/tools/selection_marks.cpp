#include "viewer/tools/selection_marks.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "batten/spline/locate.h"
#include "batten/tessellate/vector_math.h"
#include "editor/operations.h"
#include "viewer/tools/drag.h"

namespace batten::detail {
namespace {

using editor::PointRef;
using editor::worldPoint;

// In pixels of an ordinary screen.
constexpr float kHandleRadius = 4;
constexpr float kRoomForAHandle = 20;  // from one point to the next; with less, handles shrink
constexpr float kLeastRoom = 8;        // with less, they and their polygon are left out

/// Lines along both sides of a curve, just clear of it unless it is very wide.
void paintOutline(Painter& painter, const Workbench& bench, std::size_t index, const Domain& part,
                  ImU32 color) {
    constexpr double kWidest = 12;
    constexpr double kClearance = 2;
    const Scene& scene = bench.scene();
    const Style& own = scene.info(index).style;
    const StyleOverride& all = bench.options.style;
    const std::span<const double> widths = scene.attributes(index).widths;
    const CurveView curve = scene.curve(index);
    const std::size_t near = curve.wrap(locateSpan(curve, part.start, {}).span);
    double width = all.width.value_or(widths.empty() ? own.width : widths[near]);
    if ((all.width ? all.widthUnit : own.widthUnit) == WidthUnit::World) {
        width /= painter.scale() * painter.viewport().pixelSize(worldPoint(scene, {index, near}));
    }
    painter.outline(curve, scene.transform(scene.info(index).group), color,
                    static_cast<float>(std::fmin(width, kWidest) + kClearance), part);
}

/// How far the farther of a point's neighbours is from it in the picture.
float roomAt(const Painter& painter, const Scene& scene, const PointRef& point) {
    const CurveView curve = scene.curve(point.curve);
    const std::size_t count = curve.points.size();
    const auto seen = [&](std::size_t i) {
        return painter.viewport().project(worldPoint(scene, {point.curve, i % count}));
    };
    const std::optional<glm::dvec2> here = seen(point.point);
    double room = 0;
    for (const std::size_t i : {point.point + count - 1, point.point + count + 1}) {
        if (curve.closed || i / count == 1) {
            const std::optional<glm::dvec2> there = seen(i);
            room = std::max(room,
                            here && there ? distance(*here, *there) / painter.scale() : HUGE_VAL);
        }
    }
    return static_cast<float>(std::min<double>(room, kRoomForAHandle));
}

/// As large as leaves the curve in sight. One that is not selected may be left out.
void paintHandleInRoom(Painter& painter, const Scene& scene, const PointRef& point, bool selected) {
    const theme::Colors& colors = painter.colors();
    const glm::dvec3 position = worldPoint(scene, point);
    const float room = point.point == 0 ? kRoomForAHandle : roomAt(painter, scene, point);
    if (room >= kRoomForAHandle) {
        paintHandle(painter, position, point.point == 0, selected ? colors.selected : 0);
    } else if (selected || room >= kLeastRoom) {
        const float radius = std::max(0.75F * kHandleRadius * room / kRoomForAHandle, 1.5F);
        painter.dot(position, radius, selected ? colors.selected : colors.text);
    }
}

void paintBlock(Painter& painter, const Workbench& bench, const Handles::Block& block) {
    const Scene& scene = bench.scene();
    const bool active = block.curve == bench.editor.selection().active();
    const theme::Colors& colors = painter.colors();
    const CurveView curve = scene.curve(block.curve);
    const auto knotOf = [&](std::size_t point) {
        return curve.knot(std::min(point + curve.order() - 1, curve.unrolledSize()));
    };
    if (const Domain part{knotOf(block.first), knotOf(block.end)}; part.start < part.end) {
        paintOutline(painter, bench, block.curve, part,
                     theme::faded(colors.selected, active ? 0.75F : 0.45F));
    }
    const ImU32 faint = theme::faded(colors.muted, active ? 0.8F : 0.5F);
    const std::size_t last = curve.degree > 1 ? std::min(block.end, curve.unrolledSize() - 1) : 0;
    std::vector<glm::dvec3> polygon;
    for (std::size_t i = block.first; i <= last; ++i) {
        const PointRef point{block.curve, curve.wrap(i)};
        if (roomAt(painter, scene, point) >= kLeastRoom) {
            polygon.push_back(worldPoint(scene, point));
        } else {
            painter.polyline(std::exchange(polygon, {}), faint);
        }
    }
    painter.polyline(polygon, faint);
}

void paintCrowdBox(Painter& painter, const Box& box) {
    const auto all = corners(box);
    for (unsigned corner = 0; corner < all.size(); ++corner) {
        for (const unsigned step : {1U, 2U, 4U}) {
            if ((corner & step) == 0) {
                painter.dashedLine(all.at(corner), all.at(corner | step),
                                   painter.colors().selected);
            }
        }
    }
}

}  // namespace

void paintHandle(Painter& painter, const glm::dvec3& position, bool first, ImU32 fill) {
    const theme::Colors& colors = painter.colors();
    painter.mark(position, first ? Mark::Square : Mark::Dot,
                 kHandleRadius + (fill != 0 ? 1.0F : 0.0F), fill != 0 ? fill : colors.picture,
                 fill != 0 ? colors.picture : colors.text);
}

void paintSelection(Painter& painter, Editing& editing) {
    const Scene& scene = editing.bench.scene();
    const editor::Selection& selection = editing.bench.editor.selection();
    const Handles& handles = editing.handles();
    if (handles.crowded()) {
        paintCrowdBox(painter, handles.box());
    } else {
        for (const Handles::Block& block : handles.visible()) {
            paintBlock(painter, editing.bench, block);
        }
        for (const Handles::Block& block : handles.visible()) {
            for (std::size_t i = block.first; i < block.end; ++i) {
                const PointRef point{block.curve, i};
                paintHandleInRoom(painter, scene, point, selection.contains(point));
            }
        }
    }
    // Again, so that they are on top. A sample stands for a crowd.
    const std::size_t stride = selection.points().size() / Handles::kMostShown + 1;
    for (std::size_t i = 0; i < selection.points().size(); i += stride) {
        paintHandleInRoom(painter, scene, selection.points()[i], true);
    }
    if (const auto active = selection.activePoint()) {
        const theme::Colors& colors = painter.colors();
        paintHandle(painter, worldPoint(scene, *active), active->point == 0,
                    selection.points().size() > 1 ? colors.active : colors.selected);
    }
}

void paintHoveredCurve(Painter& painter, const Workbench& bench, std::size_t curve,
                       std::optional<double> near) {
    constexpr std::size_t kSpans = Handles::kMostShown / 2;
    const CurveView view = bench.scene().curve(curve);
    Domain part = view.domain();
    if (view.points.size() > Handles::kMostShown) {
        const double u = std::clamp(near.value_or(part.start), part.start, part.end);
        const std::size_t span = locateSpan(view, u, {}).span;
        part = {view.knot(span - std::min(span, kSpans)),
                view.knot(std::min(span + kSpans, view.unrolledSize()))};
    }
    paintOutline(painter, bench, curve, part, theme::faded(painter.colors().hovered, 0.35F));
}

void paintHoveredPoint(Painter& painter, const Scene& scene, const PointRef& point) {
    const glm::dvec3 position = worldPoint(scene, point);
    const CurveView curve = scene.curve(point.curve);
    painter.mark(position, Mark::Dot, 8, 0, painter.colors().hovered);
    std::string label = fmt::format("P{}", point.point);
    if (!curve.weights.empty()) {
        label += fmt::format("  weight {:.4g}", curve.weight(point.point));
    }
    painter.text(position, label, painter.colors().text, {12, -24});
}

void paintLanding(Painter& painter, const Landing& landing) {
    if (landing.snap != Snap::None) {
        painter.mark(landing.position, landing.snap == Snap::Point ? Mark::Diamond : Mark::Square,
                     9, 0, painter.colors().accent);
    }
}

void paintAxisThrough(Painter& painter, const glm::dvec3& point, int axis) {
    const glm::dvec3 far = worldAxis(axis) * (1e6 * painter.viewport().pixelSize(point));
    const ImU32 color = painter.colors().axes.at(static_cast<std::size_t>(axis));
    painter.line(point, point + far, color, 1.25F);
    painter.line(point, point - far, color, 1.25F);
}

}  // namespace batten::detail
