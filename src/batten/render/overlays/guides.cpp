#include "batten/render/overlays/guides.h"

#include <algorithm>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/render/overlays/convex_hull.h"
#include "batten/render/overlays/differential.h"
#include "batten/render/overlays/marks.h"
#include "batten/render/overlays/sampler.h"

namespace batten::detail {
namespace {

/// Calls `visit` with each segment, and whether it carries on from the one before.
template <typename Visitor>
void forEachSegment(const Scene& scene, const Visitor& visit) {
    for (std::size_t index = 0; index < scene.size(); ++index) {
        const CurveView curve = scene.curve(index);
        bool begun = false;
        for (std::size_t span = curve.order() - 1; span < curve.unrolledSize(); ++span) {
            if (curve.isSegment(span)) {
                const WorldSegment segment(scene, index, span);
                visit(segment, begun && !segment.afterGap);
                begun = true;
            }
        }
    }
}

void addControlPolygons(Scene& guides, const Scene& scene, const Theme& theme) {
    Marks legs;
    for (std::size_t index = 0; index < scene.size(); ++index) {
        const Curve curve = scene.worldCurve(index);
        legs.moveTo(curve.closed ? curve.points.back() : curve.points.front());
        for (const glm::dvec3& point : std::span(curve.points).subspan(curve.closed ? 0 : 1)) {
            legs.lineTo(point);
        }
    }
    legs.addTo(guides, theme.controlPolygon, 1);
}

void addControlPoints(Scene& guides, const Scene& scene, const Theme& theme) {
    Marks dots;
    for (std::size_t index = 0; index < scene.size(); ++index) {
        for (const glm::dvec3& point : scene.worldCurve(index).points) {
            dots.dot(point);
        }
    }
    dots.addTo(guides, theme.controlPoints, 8);
    dots.addTo(guides, theme.paper, 5);
}

void addKnots(Scene& guides, const Scene& scene, const Theme& theme) {
    Marks dots;
    forEachSegment(scene, [&](const WorldSegment& segment, bool carriesOn) {
        if (!carriesOn) {
            dots.dot(segment.controlPoint(0));
        }
        dots.dot(segment.controlPoint(segment.shape.size() - 1));
    });
    dots.addTo(guides, theme.knots, 7);
}

void addBezierPolygons(Scene& guides, const Scene& scene, const Theme& theme) {
    Marks legs;
    Marks dots;
    forEachSegment(scene, [&](const WorldSegment& segment, bool carriesOn) {
        if (!carriesOn) {
            legs.moveTo(segment.controlPoint(0));
            dots.dot(segment.controlPoint(0));
        }
        for (std::size_t i = 1; i < segment.shape.size(); ++i) {
            legs.lineTo(segment.controlPoint(i));
            dots.dot(segment.controlPoint(i));
        }
    });
    legs.addTo(guides, theme.bezierPolygons, 1);
    dots.addTo(guides, theme.bezierPolygons, 5);
}

/// One segment in world space, as a curve of the p+1 points that shape it.
Curve segmentOf(const Scene& scene, const SegmentIndex& index) {
    if (index.curve >= scene.size()) {
        throw Error(fmt::format("the hull overlay asks for curve {}, but {}", index.curve,
                                scene.empty() ? "the scene has no curves"
                                              : fmt::format("the last is {}", scene.size() - 1)));
    }
    const Curve world = scene.worldCurve(index.curve);
    const CurveView curve = world;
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
        segment.points.push_back(curve.point(i));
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

/// Lines come first, so that dots lie over them.
Scene guidesFor(const Scene& scene, bool flat, const Overlays& overlays, const Theme& theme) {
    Scene guides;
    if (overlays.controlPolygon) {
        addControlPolygons(guides, scene, theme);
    }
    addDifferentialGuides(guides, scene, flat, overlays, theme);
    if (overlays.bezierPolygons) {
        addBezierPolygons(guides, scene, theme);
    }
    if (overlays.hull) {
        addHull(guides, segmentOf(scene, *overlays.hull), theme);
    }
    if (overlays.controlPoints) {
        addControlPoints(guides, scene, theme);
    }
    if (overlays.knots) {
        addKnots(guides, scene, theme);
    }
    return guides;
}

}  // namespace

bool Guides::update(const Scene& scene, bool flat, Overlays overlays, const Theme& theme) {
    overlays.vertices = overlays.grid = overlays.axes = overlays.legend = false;  // not guides
    const auto edits = scene.editLog().since(bookmark_);
    const bool sameShapes = edits && std::ranges::all_of(*edits, [](const Edit& edit) {
                                return edit.kind == Edit::Kind::Style;
                            });
    const bool current =
        overlays == shown_ && (overlays == Overlays{} || (sameShapes && theme == theme_));
    if (!current) {
        guides_ = guidesFor(scene, flat, overlays, theme);
        shown_ = overlays;
        theme_ = theme;
    }
    bookmark_ = scene.editLog().now();
    return !current;
}

}  // namespace batten::detail
