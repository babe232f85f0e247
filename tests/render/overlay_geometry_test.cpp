// The overlays' scenes in numbers, before anything is drawn.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>
#include <vector>

#include <gmock/gmock.h>
#include <glm/gtc/matrix_transform.hpp>

#include "batten/render/overlays/convex_hull.h"
#include "batten/render/overlays/grid.h"
#include "batten/render/overlays/guides.h"
#include "batten/render/overlays/round_numbers.h"
#include "batten/spline/evaluate.h"
#include "support/random_curves.h"

namespace batten::detail {
namespace {

using Points = std::vector<glm::dvec3>;
using testing::ElementsAre;

const Theme& theme() {
    return themeFor({0, 0, 0});
}

Scene guidesOf(const Scene& scene, const Overlays& overlays, bool flat = false) {
    Guides guides;
    guides.update(scene, flat, overlays, theme());
    return guides.scene();
}

/// The straight segments of a curve of degree 1.
std::vector<Edge> linesOf(const CurveView& curve) {
    std::vector<Edge> lines;
    for (std::size_t span = 1; span < curve.unrolledSize(); ++span) {
        if (curve.isSegment(span)) {
            lines.push_back({curve.point(span - 1), curve.point(span)});
        }
    }
    return lines;
}

/// A random curve in a group that shears, turns and moves it.
Scene placedCurve(test::Random& random, const test::CurveKind& kind) {
    glm::dmat4 transform = glm::rotate(glm::dmat4(1), 0.7, {1, 2, 3});
    transform[0] += 0.5 * transform[1];
    transform[3] = {30, -20, 10, 1};
    Scene scene;
    scene.add(test::randomCurve(random, kind), {.group = scene.addGroup(transform)});
    return scene;
}

TEST(OverlayGeometry, KnotsAndBezierPolygonsAgreeWithTheReference) {
    test::Random random(1);
    for (const test::CurveKind& kind : test::everyKind()) {
        SCOPED_TRACE(test::describe(kind));
        const Scene scene = placedCurve(random, kind);
        const Curve world = scene.worldCurve(0);
        const CurveView curve = world;
        const auto knots = linesOf(guidesOf(scene, {.knots = true}).curve(0));
        const auto legs = linesOf(guidesOf(scene, {.bezierPolygons = true}).curve(0));
        const std::size_t p = curve.order() - 1;
        ASSERT_EQ(knots.size(), curve.segmentCount() + 1);
        ASSERT_EQ(legs.size(), p * curve.segmentCount());
        std::size_t segment = 0;
        for (std::size_t span = p; span < curve.unrolledSize(); ++span) {
            if (!curve.isSegment(span)) {
                continue;
            }
            const Points d = derivatives(curve, curve.knot(span), 1);
            const auto& [from, to] = legs[p * segment];
            EXPECT_LT(distance(knots[segment][0], d[0]), 1e-9);
            EXPECT_LT(distance(from, d[0]), 1e-9);
            // A first leg runs along the tangent; with no weights it is the derivative over p.
            const double step = (curve.knot(span + 1) - curve.knot(span)) / curve.degree;
            const double reach = world.weights.empty() ? step : distance(from, to) / length(d[1]);
            EXPECT_LT(distance(to, from + reach * d[1]), 1e-7);
            ++segment;
        }
        EXPECT_LT(distance(knots.back()[0], evaluate(curve, curve.domain().end)), 1e-9);
    }
}

TEST(OverlayGeometry, AGapHasAKnotOnEachSideAndNothingAcrossIt) {
    Scene scene;
    scene.add(Curve{.degree = 2,
                    .points = {{0, 0, 0}, {1, 1, 0}, {2, 0, 0}, {9, 0, 0}, {10, -1, 0}, {11, 0, 0}},
                    .knots = {0, 0, 0, 1, 1, 1, 2, 2, 2}});
    EXPECT_EQ(linesOf(guidesOf(scene, {.knots = true}).curve(0)).size(), 4);
    const Scene guides = guidesOf(scene, {.bezierPolygons = true, .comb = true});
    for (std::size_t i = 0; i < guides.size(); ++i) {
        for (const auto& [from, to] : linesOf(guides.curve(i))) {
            EXPECT_EQ(from.x < 5, to.x < 5);
        }
    }
}

/// The reference's position, unit tangent and curvature vector nearest to a point of the curve.
Points frameAt(const CurveView& curve, const glm::dvec3& point) {
    const Domain domain = curve.domain();
    const auto away = [&](double u) { return distance(evaluate(curve, u), point); };
    double best = domain.start;
    for (int i = 1; i <= 2000; ++i) {
        const double u = std::lerp(domain.start, domain.end, i / 2000.0);
        best = away(u) < away(best) ? u : best;
    }
    Points d;
    for (int i = 0; i < 8; ++i) {
        d = derivatives(curve, best, 2);
        best += dot(point - d[0], d[1]) / dot(d[1], d[1]);
        best = curve.closed ? best : std::clamp(best, domain.start, domain.end);
    }
    return {d[0], normalize(d[1]), cross(cross(d[1], d[2]), d[1]) / std::pow(length(d[1]), 4)};
}

TEST(OverlayGeometry, ArrowsAndTeethAgreeWithTheReference) {
    test::Random random(2);
    for (const bool closed : {false, true}) {
        const Scene scene = placedCurve(random, {.degree = 4,
                                                 .knots = test::Knots::Uneven,
                                                 .closed = closed,
                                                 .weightSpread = 3,
                                                 .dimensions = 3});
        const Curve curve = scene.worldCurve(0);
        const auto tangents = linesOf(guidesOf(scene, {.tangents = true}).curve(0));
        const auto normals = linesOf(guidesOf(scene, {.normals = true}).curve(0));
        ASSERT_GT(tangents.size(), 15);
        ASSERT_EQ(normals.size(), tangents.size());
        for (std::size_t i = 0; i < tangents.size(); i += 3) {  // a shaft and two barbs
            const Points frame = frameAt(curve, tangents[i][0]);
            EXPECT_LT(distance(tangents[i][0], frame[0]), 1e-9);
            EXPECT_LT(distance(normalize(tangents[i][1] - frame[0]), frame[1]), 1e-6);
            EXPECT_LT(distance(normalize(normals[i][1] - frame[0]), normalize(frame[2])), 1e-6);
        }

        auto teeth = linesOf(guidesOf(scene, {.comb = true}).curve(0));
        const auto tall = [](const Edge& tooth) { return distance(tooth[0], tooth[1]); };
        std::ranges::sort(teeth, {}, tall);
        teeth.resize(teeth.size() * 9 / 10);  // the rest may be cut
        const double scale = tall(teeth.back()) / length(frameAt(curve, teeth.back()[0])[2]);
        for (const auto& [root, tip] : teeth) {
            EXPECT_LT(distance(tip, root - scale * frameAt(curve, root)[2]), 1e-6);
        }
    }
}

TEST(OverlayGeometry, TeethAreEvenlySpacedHoweverTheWeightsPaceTheCurve) {
    Scene scene;  // a quarter of the unit circle, nearly all of it in a sliver of the domain
    scene.add(Curve{.degree = 2,
                    .points = {{1, 0, 0}, {1, 1, 0}, {0, 1, 0}},
                    .weights = {1, 1e3 / std::numbers::sqrt2, 1e6}});
    const auto teeth = linesOf(guidesOf(scene, {.comb = true}).curve(0));
    const double step = std::numbers::pi / 2 / static_cast<double>(teeth.size() - 1);
    for (std::size_t i = 1; i < teeth.size(); ++i) {
        EXPECT_NEAR(distance(teeth[i - 1][0], teeth[i][0]), step, 0.1 * step);
        EXPECT_NEAR(length(teeth[i][1]), length(teeth[0][1]), 1e-6);
    }
}

TEST(OverlayGeometry, ACuspNeitherFlattensTheCombNorThrowsItAway) {
    for (const double size : {1e-9, 1.0, 1e12}) {
        Scene scene;
        scene.add(Curve{.points = {{0, 0, 0}, {size, size, 0}, {0, size, 0}, {size, 0, 0}}});
        std::vector<double> heights;
        for (const auto& [root, tip] : linesOf(guidesOf(scene, {.comb = true}).curve(0))) {
            heights.push_back(distance(root, tip) / size);
        }
        std::ranges::sort(heights);
        EXPECT_GT(heights.at(heights.size() / 2), 0.005);
        EXPECT_LT(heights.back(), 0.3);
    }
}

TEST(OverlayGeometry, StraightsAndPointsHaveNoComb) {
    Scene scene;
    scene.add(Curve{.degree = 1, .points = {{1, 1, 1}, {1, 1, 1}}});
    EXPECT_TRUE(guidesOf(scene, {.tangents = true, .normals = true, .comb = true}).empty());
    scene.add(Curve{.points = {{0, 0, 0}, {0.1, 0.2, 0.3}, {0.7, 1.4, 2.1}, {1, 2, 3}}});
    EXPECT_TRUE(guidesOf(scene, {.normals = true, .comb = true}).empty());
}

TEST(OverlayGeometry, ALargeSceneGetsBoundedGuidesFromEndToEnd) {
    test::Random random(3);
    Curve zigzag;
    for (int i = 0; i < 200'000; ++i) {
        zigzag.points.push_back(random.point(2) + glm::dvec3(i * 1e-5, 0, 0));
    }
    Scene scene;
    scene.add(zigzag);
    const Scene guides = guidesOf(scene, {.knots = true, .tangents = true, .comb = true});
    ASSERT_EQ(guides.size(), 4);
    for (std::size_t i = 0; i < 3; ++i) {
        EXPECT_LT(guides.curve(i).segmentCount(), 120'000);
        EXPECT_GT(std::ranges::max(guides.curve(i).points, {}, [](auto p) { return p.x; }).x, 2.5);
    }
}

TEST(OverlayGeometry, GuidesAreMadeAgainOnlyWhenTheyWouldChange) {
    Scene scene;
    scene.add(Curve{.degree = 1, .points = {{0, 0, 0}, {1, 0, 0}}});
    Guides guides;
    const auto remade = [&](const Overlays& shown) {
        return guides.update(scene, true, shown, theme());
    };
    EXPECT_FALSE(remade({}));
    EXPECT_TRUE(remade({.knots = true}));
    scene.setStyle(0, {.width = 5});
    EXPECT_FALSE(remade({.knots = true, .grid = true}));
    scene.setPoint(0, 1, {2, 0, 0});
    EXPECT_TRUE(remade({.knots = true}));
    scene.setTransform(0, glm::scale(glm::dmat4(1), glm::dvec3(3)));
    EXPECT_TRUE(remade({.knots = true}));
    EXPECT_EQ(guides.scene().curve(0).points.back(), glm::dvec3(6, 0, 0));
    EXPECT_TRUE(guides.update(scene, true, {.knots = true}, themeFor({255, 255, 255})));
    EXPECT_TRUE(remade({}));
    scene.setPoint(0, 1, {1, 0, 0});
    EXPECT_FALSE(remade({}));
    EXPECT_TRUE(guides.scene().empty());
}

TEST(ConvexHull, ALatticeHasOnlyTheEdgesOfItsBoxInAnyDimensionAndPlace) {
    const glm::dmat3 turn(glm::rotate(glm::dmat4(1), 0.7, {1, 2, 3}));
    for (const auto& [points, edges] : {std::pair{1, 0U}, {3, 1U}, {9, 4U}, {27, 12U}}) {
        for (const glm::dvec3& origin : {glm::dvec3(0), glm::dvec3(408000, 4081000, 100)}) {
            Points lattice;
            for (int i = 0; i < 2 * points; ++i) {  // each twice, and out of order
                const int n = (5 * i + 1) % points;
                lattice.push_back(origin + turn * glm::dvec3(glm::ivec3(n % 3, n / 3 % 3, n / 9)));
            }
            const std::vector<Edge> hull = hullEdges(lattice);
            EXPECT_EQ(hull.size(), edges);
            for (const auto& [from, to] : hull) {
                EXPECT_NEAR(distance(from, to), 2, 1e-6);
            }
        }
    }
}

TEST(ConvexHull, PointsOnASphereObeyEuler) {
    test::Random random(4);
    for (const int dimensions : {2, 3}) {
        Points points{{0, 0, 0}};
        for (std::size_t n = 1; n <= 25; ++n) {
            points.push_back(normalize(random.point(dimensions)));
            points[0] =
                (points[0] * static_cast<double>(n - 1) + points[n]) / static_cast<double>(n);
            if (n >= 4) {
                EXPECT_EQ(hullEdges(points).size(), dimensions == 2 ? n : 3 * n - 6);
            }
        }
    }
}

std::vector<std::string> labels(double low, double high) {
    std::vector<std::string> result;
    for (const Tick& tick : roundTicks(low, high)) {
        EXPECT_DOUBLE_EQ(std::stod(tick.label), tick.value);
        result.push_back(tick.label);
    }
    return result;
}

TEST(RoundTicks, AreRoundAtAnyScale) {
    EXPECT_THAT(labels(0, 1), ElementsAre("0.0", "0.2", "0.4", "0.6", "0.8", "1.0"));
    EXPECT_THAT(labels(-73, 73), ElementsAre("-50", "0", "50"));
    EXPECT_THAT(labels(0, 1.7e12), ElementsAre("0", "5.0E+11", "1.0E+12", "1.5E+12"));
    EXPECT_THAT(labels(4081000.01, 4081000.15),
                ElementsAre("4081000.05", "4081000.10", "4081000.15"));
    EXPECT_THAT(labels(1, 1 + 0x1p-52), ElementsAre("1", "1.0000000000000002"));
    test::Random random(5);
    for (int exponent = -300; exponent <= 300; exponent += 3) {
        const double size = std::pow(10.0, exponent + random.uniform(0, 1));
        const double low = size * random.uniform(-5, 5);
        EXPECT_THAT(labels(low, low + size).size(), testing::AllOf(testing::Ge(2), testing::Le(7)));
    }
}

TEST(Grid, StaysBoundedAndInThePictureUnderAnyCamera) {
    test::Random random(6);
    const RenderOptions options{.size = {1920, 1080}, .overlays = {.grid = true, .axes = true}};
    for (int i = 0; i < 400; ++i) {
        const double size = std::pow(10.0, random.uniform(-9, 12));
        const glm::dvec3 glance(1, i % 5 == 0 ? 0 : 1, i % 7 == 0 ? 1e-9 : 1);
        Camera camera{.projection = i % 2 == 0 ? Projection::Perspective : Projection::Orthographic,
                      .target = size * std::pow(10.0, i % 9) * random.point(3),
                      .fovDegrees = random.uniform(0.01, 179),
                      .nearDistance = size / 1000,
                      .extent = {i % 3 == 0 ? size * 1e4 : 0, size}};
        camera.eye = camera.target + size * glance * random.point(3);
        const Scene grid = gridFor(camera, options, {.normal = i % 3, .flat = false});
        for (std::size_t curve = 0; curve < grid.size(); ++curve) {
            EXPECT_LT(grid.curve(curve).points.size(), 52'000);
            for (const glm::dvec3& point : grid.curve(curve).points) {
                ASSERT_LT(distance(point, glm::dvec3(960, 540, 0)), 1200) << i;
            }
        }
    }
}

TEST(Grid, TheFloorLiesUnderTheScene) {
    const Camera camera{.projection = Projection::Perspective, .eye = {1, 1, 1}, .up = {0, 0.1, 1}};
    EXPECT_EQ(groundFor(camera, {{0, 0, 7}, {1, 1, 7}}), (Ground{2, 0, true}));
    EXPECT_EQ(groundFor(camera, {{0, 0, 0.1}, {1, 1, 1}}), (Ground{2, 0, false}));
    EXPECT_EQ(groundFor(camera, {{0, 0, 312.5}, {20, 20, 320}}), (Ground{2, 312, false}));
    EXPECT_EQ(groundFor({.eye = {1, 1, 1}}, {{0, -2.5, 0}, {9, 9, 9}}), (Ground{1, -3, false}));
    EXPECT_EQ(groundFor({.eye = {1, 0, 0}}, {{0, 0, 0}, {9, 9, 9}}), (Ground{0, 0, false}));
}

}  // namespace
}  // namespace batten::detail
