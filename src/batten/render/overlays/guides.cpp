#include "batten/render/overlays/guides.h"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/render/overlays/convex_hull.h"
#include "batten/render/overlays/differential.h"
#include "batten/render/overlays/marks.h"
#include "batten/tessellate/patches/edit_reach.h"

namespace batten::detail {
namespace {

/// One segment in world space, as a curve of the p+1 points that shape it.
Curve segmentOf(const Scene& scene, const SegmentIndex& index) {
    if (index.curve >= scene.size()) {
        throw Error(fmt::format("the hull overlay asks for curve {}, but {}", index.curve,
                                scene.empty() ? "the scene has no curves"
                                              : fmt::format("the last is {}", scene.size() - 1)));
    }
    const CurveView curve = scene.curve(index.curve);
    const glm::dmat4& toWorld = scene.transform(scene.info(index.curve).group);
    if (index.segment >= curve.segmentCount()) {
        throw Error(
            fmt::format("the hull overlay asks for segment {} of curve {}, but the last is {}",
                        index.segment, index.curve, curve.segmentCount() - 1));
    }
    std::size_t span = curve.order() - 1;
    for (std::size_t passed = 0; passed < index.segment || !curve.isSegment(span); ++span) {
        passed += curve.isSegment(span) ? 1U : 0U;
    }
    Curve segment{.degree = curve.degree};
    const std::size_t first = span + 1 - curve.order();
    for (std::size_t i = first; i <= span; ++i) {
        segment.points.emplace_back(toWorld * glm::dvec4(curve.point(i), 1));
        segment.weights.push_back(curve.weight(i));
    }
    for (std::size_t i = first; i <= span + curve.order(); ++i) {
        segment.knots.push_back(curve.knot(i));
    }
    return segment;
}

/// The hull's edges, with the points that span it and the segment that it holds.
void addHull(Scene& guides, const Curve& segment, const Theme& theme) {
    Marks edges;
    for (const Edge& edge : hullEdges(segment.points)) {
        edges.line(edge[0], edge[1]);
    }
    Marks dots;
    for (const glm::dvec3& point : segment.points) {
        dots.dot(point);
    }
    edges.addTo(guides, theme.hull, 1.5);
    guides.add(segment, {.style = {.color = theme.hull, .width = 3.5}});
    dots.addTo(guides, theme.hull, 6);
}

}  // namespace

bool Guides::update(const Scene& scene, bool flat, Overlays overlays, const Theme& theme) {
    overlays.vertices = overlays.grid = overlays.axes = overlays.legend = false;  // not guides
    // Until this ends well the guides match no scene.
    const auto edits = scene.editLog().since(std::exchange(bookmark_, {}));
    const bool same = overlays == shown_ && theme == theme_ && edits;
    const auto isStyle = [](const Edit& edit) { return edit.kind == Edit::Kind::Style; };
    const bool current = (overlays == shown_ && overlays == Overlays{}) ||
                         (same && std::ranges::all_of(*edits, isStyle));
    if (!current && !(same && follow(scene, *edits))) {
        remake(scene, flat, overlays, theme);
    }
    bookmark_ = scene.editLog().now();
    return !current;
}

/// Lines come first, so that dots lie over them.
void Guides::remake(const Scene& scene, bool flat, const Overlays& overlays, const Theme& theme) {
    using Kind = PolygonGuide::Kind;
    Scene guides;
    std::vector<PolygonGuide> polygons;
    const auto addIf = [&](bool shown, Kind kind, std::initializer_list<PolygonGuide::Pen> pens) {
        if (shown) {
            polygons.emplace_back(kind, scene, pens, guides);
        }
    };
    addIf(overlays.controlPolygon, Kind::ControlLegs, {{theme.controlPolygon, 1}});
    addDifferentialGuides(guides, scene, flat, overlays, theme);
    addIf(overlays.bezierPolygons, Kind::BezierLegs, {{theme.bezierPolygons, 1}});
    addIf(overlays.bezierPolygons, Kind::BezierDots, {{theme.bezierPolygons, 5}});
    firstOfHull_ = guides.size();
    if (overlays.hull) {
        addHull(guides, segmentOf(scene, *overlays.hull), theme);
    }
    hullCurves_ = guides.size() - firstOfHull_;
    addIf(overlays.controlPoints, Kind::ControlDots, {{theme.controlPoints, 8}, {theme.paper, 5}});
    addIf(overlays.knots, Kind::KnotDots, {{theme.knots, 7}});
    guides_ = std::move(guides);
    polygons_ = std::move(polygons);
    shown_ = overlays;
    theme_ = theme;
}

bool Guides::follow(const Scene& scene, std::span<const Edit> edits) {
    if (shown_.tangents || shown_.normals || shown_.comb ||
        std::ranges::any_of(edits, &Edit::changesList) ||
        std::ranges::count(edits, Edit::Kind::Transform, &Edit::kind) > 0) {
        return false;
    }
    return forEachEditedCurve(edits, [&](std::span<const Edit> own) {
        const auto followed = [&](const PolygonGuide& polygon) {
            return polygon.follow(scene, own, guides_);
        };
        return std::ranges::all_of(polygons_, followed) &&
               (!shown_.hull || shown_.hull->curve != own.front().curve || followHull(scene));
    });
}

bool Guides::followHull(const Scene& scene) {
    Scene hull;
    addHull(hull, segmentOf(scene, *shown_.hull), theme_);
    if (hull.size() != hullCurves_) {
        return false;
    }
    for (std::size_t i = 0; i < hull.size(); ++i) {
        guides_.replace(firstOfHull_ + i, hull.curve(i), hull.info(i));
    }
    return true;
}

}  // namespace batten::detail
