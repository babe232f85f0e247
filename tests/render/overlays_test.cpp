// The overlays as each back end draws them.
#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <vector>

#include <gmock/gmock.h>
#include <glm/gtc/matrix_transform.hpp>

#include "batten/error.h"
#include "batten/render/engine.h"
#include "batten/render/overlays/theme.h"
#include "batten/spline/evaluate.h"
#include "support/gl_test.h"

namespace batten {
namespace {

using Line = std::array<glm::dvec3, 2>;

constexpr glm::dvec3 kOnTheMap{408000, 4081000, 0};

Color colorAt(const Image& image, const glm::dvec2& place) {
    const glm::ivec2 pixel(glm::floor(place));
    const auto i = 4 * static_cast<std::size_t>(pixel.y * image.width + pixel.x);
    return {image.rgba.at(i), image.rgba.at(i + 1), image.rgba.at(i + 2), image.rgba.at(i + 3)};
}

int difference(const Color& a, const Color& b) {
    return std::max(
        {std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b), std::abs(a.a - b.a)});
}

std::vector<glm::dvec2> centersOf(const Image& image) {
    std::vector<glm::dvec2> centers;
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            centers.emplace_back(x + 0.5, y + 0.5);
        }
    }
    return centers;
}

/// The scene is a closed rational quadratic, which its group turns and moves to map coordinates.
/// It is drawn in the background's black, so that only overlays show.
class OverlayTest : public test::BackendTest {
public:
    OverlayTest() {
        const glm::dmat4 place =
            glm::rotate(glm::translate(glm::dmat4(1), kOnTheMap), 0.3, {0, 0, 1});
        scene.add(Curve{.degree = 2,
                        .points = {{9, 6, 0}, {-8, 7, 0}, {-9, -6, 0}, {8, -7, 0}},
                        .weights = {1, 2, 1, 0.5},
                        .closed = true},
                  {.style = {.color = Color{0, 0, 0}}, .group = scene.addGroup(place)});
        curve = scene.worldCurve(0);
        look(kOnTheMap, 10);
    }

    void look(const glm::dvec3& center, double pixelsPerUnit) {
        camera = {.eye = center + glm::dvec3(0, 0, 1),
                  .target = center,
                  .extent = {0, options.size.y / pixelsPerUnit}};
    }

    [[nodiscard]] glm::dvec2 project(const glm::dvec3& point) const {
        const glm::dvec3 seen =
            glm::dmat3(glm::lookAt(camera.eye, camera.target, camera.up)) * (point - camera.eye);
        const double height = camera.projection == Projection::Orthographic
                                  ? camera.extent.y
                                  : -2 * seen.z * std::tan(glm::radians(camera.fovDegrees) / 2);
        return 0.5 * glm::dvec2(options.size) +
               glm::dvec2(seen.x, -seen.y) * (options.size.y / height);
    }

    [[nodiscard]] Image render(const Overlays& overlays) {
        options.overlays = overlays;
        return renderer().render(scene, camera, options);
    }

    /// Paint lies all along these lines, and none farther than `reach` pixels from them.
    void expectOnly(const Image& image, const std::vector<Line>& lines, double reach) const {
        std::vector<glm::dvec2> places;
        for (const auto& [from, to] : lines) {
            const int steps = 1 + static_cast<int>(2 * distance(project(from), project(to)));
            for (int i = 0; i <= steps; ++i) {
                places.push_back(project(from + (to - from) * (i / static_cast<double>(steps))));
                ASSERT_NE(colorAt(image, places.back()), options.background);
            }
        }
        for (const glm::dvec2& pixel : centersOf(image)) {
            ASSERT_TRUE(
                colorAt(image, pixel) == options.background ||
                std::ranges::any_of(places, [&](auto p) { return distance(p, pixel) < reach; }))
                << pixel.x << ", " << pixel.y;
        }
    }

    [[nodiscard]] glm::dvec3 point(std::size_t i) const { return curve.points[i % 4]; }
    [[nodiscard]] glm::dvec3 knot(std::size_t i) const {
        return evaluate(curve, static_cast<double>(i));
    }

    /// An anticlockwise circle of radius 8 about the centre of the view.
    void useCircle() {
        Curve circle{.degree = 2, .knots = {0, 0, 1, 1, 2, 2, 3, 3, 4, 4}};
        for (int i = 0; i <= 8; ++i) {
            const double angle = glm::radians(45.0 * i);
            circle.weights.push_back(i % 2 == 0 ? 1 : std::sqrt(0.5));
            circle.points.push_back(kOnTheMap +
                                    8 / circle.weights.back() *
                                        glm::dvec3(std::cos(angle), std::sin(angle), 0));
        }
        scene = {};
        scene.add(circle, {.style = {.color = Color{0, 0, 0}}});
    }

    /// The least and the greatest distance of paint from the centre, in pixels.
    [[nodiscard]] glm::dvec2 paintedRadii(const Overlays& overlays) {
        const Image image = render(overlays);
        glm::dvec2 radii(1e9, 0);
        for (const glm::dvec2& pixel : centersOf(image)) {
            if (const double r = distance(pixel, project(kOnTheMap));
                colorAt(image, pixel).g > 60) {
                radii = {std::min(radii.x, r), std::max(radii.y, r)};
            }
        }
        return radii;
    }

    const detail::Theme& theme = detail::themeFor({0, 0, 0});
    Scene scene;
    Curve curve;
    Camera camera;
};

TEST_P(OverlayTest, ControlPolygonsPointsKnotsAndBezierPolygonsLieWhereTheyShould) {
    std::vector<Line> polygon;
    std::vector<Line> points;
    std::vector<Line> knots;
    std::vector<Line> bezier;
    for (std::size_t i = 0; i < 4; ++i) {
        polygon.push_back({point(i), point(i + 1)});
        points.push_back({point(i), point(i)});
        knots.push_back({knot(i), knot(i)});
        // The middle Bezier point of a quadratic is its middle control point.
        bezier.insert(bezier.end(), {{knot(i), point(i + 1)}, {point(i + 1), knot(i + 1)}});
    }
    const Camera oblique{.projection = Projection::Perspective,
                         .eye = kOnTheMap + glm::dvec3(9, -20, 32),
                         .target = kOnTheMap};
    for (const Camera& each : {camera, oblique}) {
        camera = each;
        expectOnly(render({.controlPolygon = true}), polygon, 1.2);
        expectOnly(render({.controlPoints = true}), points, 4.6);
        expectOnly(render({.knots = true}), knots, 4.1);
        expectOnly(render({.bezierPolygons = true}), bezier, 3.1);
        EXPECT_EQ(colorAt(render({.knots = true}), project(knot(1))), theme.knots);
    }
}

TEST_P(OverlayTest, TheHullOfASegmentReachesRoundTheSeam) {
    std::vector<Line> lines{{point(3), point(0)}, {point(0), point(1)}, {point(1), point(3)}};
    for (int i = 0; i < 64; ++i) {
        lines.push_back({evaluate(curve, 3 + i / 64.0), evaluate(curve, 3 + (i + 1) / 64.0)});
    }
    expectOnly(render({.hull = SegmentIndex{0, 3}}), lines, 3.6);
    for (const SegmentIndex& index : {SegmentIndex{0, 4}, SegmentIndex{1, 0}}) {
        EXPECT_THAT([&] { return render({.hull = index}); },
                    testing::ThrowsMessage<Error>(testing::HasSubstr("but the last is")));
    }
    expectOnly(render({}), {}, 0);
}

TEST_P(OverlayTest, VerticesAreThoseOfThePiecesAndAreNotCounted) {
    options.fixedPieces = 5;
    std::vector<Line> vertices;
    vertices.reserve(20);
    for (int i = 0; i < 20; ++i) {
        vertices.push_back({evaluate(curve, i / 5.0), evaluate(curve, i / 5.0)});
    }
    expectOnly(render({.vertices = true}), vertices, 2.6);

    options.fixedPieces = 0;
    options.style = {.shape = Shape::Tube, .color = Color{0, 0, 255}, .width = 12};
    static_cast<void>(render({}));
    const std::size_t drawCalls = renderer().stats().drawCalls;
    const Image image = render({.knots = true, .vertices = true, .grid = true});
    EXPECT_EQ(renderer().stats().drawCalls, drawCalls);
    EXPECT_EQ(renderer().stats().storedBytes, 0);
    for (const Piece& piece : renderer().tessellate(scene, camera, options)) {
        EXPECT_LE(difference(colorAt(image, piece.end), {255, 115, 51}), 1);
    }
}

TEST_P(OverlayTest, OnACircleArrowsAndTeethReachTheRadiiThatTheyShould) {
    useCircle();
    const double reach = 0.06 * std::hypot(160, 160);
    const auto expectRadii = [&](const Overlays& overlays, double inner, double outer) {
        const glm::dvec2 radii = paintedRadii(overlays);
        EXPECT_NEAR(radii.x, inner, 1.2);
        EXPECT_NEAR(radii.y, outer, 1.2);
    };
    expectRadii({.tangents = true}, 79.6, std::hypot(80 + 0.085 * reach, 0.8 * reach));
    expectRadii({.normals = true}, 80 - reach, 80);
    expectRadii({.comb = true}, 80, 80 + reach);
}

TEST_P(OverlayTest, GridLinesLieOnPowersOfTenAtAnyZoomAndPlace) {
    scene = {};
    for (const auto& [center, cell] : {std::pair{glm::dvec3(0), 1.0},
                                       {kOnTheMap, 1e-3},
                                       {{3, -7, 0}, 1e-9},
                                       {{0, 1e13, 0}, 1e11}}) {
        // Cells of 20 pixels, with lines through the centres of column 160 and row 120.
        look(center + glm::dvec3(-0.025, 0.025, 0) * cell, 20 / cell);
        const Image image = render({.grid = true});
        for (int x = 0; x < 320; ++x) {
            ASSERT_EQ(colorAt(image, {x, 10}).g > 2, x % 20 == 0) << cell << " " << x;
            ASSERT_EQ(colorAt(image, {10, x % 240}).g > 2, x % 20 == 0) << cell << " " << x;
        }
        EXPECT_GT(colorAt(image, {160, 10}).g, 2 * colorAt(image, {140, 10}).g);
    }
}

TEST_P(OverlayTest, NoGridLineJumpsAsTheZoomPassesAPowerOfTen) {
    look({0, 0, 0}, 5.999);
    const Image before = render({.grid = true});
    look({0, 0, 0}, 6.001);
    const Image after = render({.grid = true});
    for (const glm::dvec2& pixel : centersOf(after)) {
        ASSERT_LE(difference(colorAt(before, pixel), colorAt(after, pixel)), 4);
    }
}

TEST_P(OverlayTest, TheFloorAndTheAxesLieUnderTheCurvesAndFadeOut) {
    scene = {};
    scene.add(Curve{.degree = 1, .points = {{1, 0, -1}, {1, 0, 1}}},
              {.style = {.color = Color{1, 2, 3}, .width = 6}});
    camera = {.projection = Projection::Perspective, .eye = {3, 2, 5}};
    const Image axes = render({.axes = true});
    const Color x = colorAt(axes, project({0.5, 0, 0}));
    const Color y = colorAt(axes, project({0, 0.5, 0}));
    const Color z = colorAt(axes, project({0, 0, 0.5}));
    EXPECT_GT(x.r, x.g + 30);
    EXPECT_GT(y.g, y.b + 30);
    EXPECT_GT(z.b, z.r + 30);
    EXPECT_EQ(colorAt(axes, project({1, 0, 0})), (Color{1, 2, 3}));

    const Image grid = render({.grid = true});
    for (const glm::dvec3& crossing : {glm::dvec3(-1, 0, 1), {2, 0, 1}, {0, 0, 2}}) {
        EXPECT_GT(colorAt(grid, project(crossing)).g, 6);
        EXPECT_LT(colorAt(grid, project(crossing + glm::dvec3(0.45, 0, 0.45))).g, 4);
    }
    EXPECT_EQ(colorAt(grid, project({-10, 0, -20})), options.background);
}

TEST_P(OverlayTest, TheLegendShowsThePaletteWithTicksAtTheirValues) {
    expectOnly(render({.legend = true}), {}, 0);
    scene = {};
    options.size = {400, 720};
    options.background = {0, 0, 0, 0};
    options.colorMap = {.by = ColorBy::Speed, .range = glm::dvec2(-0.5, 3.5)};
    const Image image = render({.legend = true});
    Box bar;  // around what is not grey
    for (const glm::dvec2& pixel : centersOf(image)) {
        if (const Color c = colorAt(image, pixel);
            c.a == 255 && difference(c, {c.g, c.g, c.g}) > 30) {
            bar.add({pixel, 0});
        }
    }
    ASSERT_FALSE(bar.empty());
    EXPECT_LT(difference(colorAt(image, {bar.center().x, bar.min.y}), {0xfd, 0xe7, 0x25}), 4);
    EXPECT_LT(difference(colorAt(image, bar.center()), {0x21, 0x91, 0x8c}), 4);
    EXPECT_LT(difference(colorAt(image, {bar.center().x, bar.max.y}), {0x44, 0x01, 0x54}), 4);
    for (int eighth = 1; eighth < 8; ++eighth) {  // 0, 1, 2 and 3 are at the odd eighths
        const double y = bar.max.y + 0.5 - (bar.size().y + 1) * eighth / 8;
        EXPECT_EQ(colorAt(image, {bar.max.x + 3, y}) != theme.paper, eighth % 2 == 1) << eighth;
    }
}

TEST_P(OverlayTest, TheLegendOfDirectionsHasThreeSwatchesAndGrowsWithThePicture) {
    scene = {};
    options.colorMap.by = ColorBy::Direction;
    for (const int scale : {1, 2}) {
        options.size = glm::ivec2(720 * scale);
        const Image image = render({.legend = true});
        const std::vector<glm::dvec2> pixels = centersOf(image);
        for (const Color& swatch : {Color{255, 0, 0}, Color{0, 255, 0}, Color{0, 0, 255}}) {
            EXPECT_EQ(std::ranges::count(pixels, swatch, [&](auto p) { return colorAt(image, p); }),
                      256 * scale * scale);
        }
    }
}

TEST_P(OverlayTest, TilesLeaveNoSeams) {
    options.colorMap.by = ColorBy::Length;
    const Image whole =
        render({true, true, true, true, true, true, true, true, SegmentIndex{}, true, true, true});
    detail::gl::Limits limits = detail::gl::queryLimits();
    limits.framebufferSide = 56;
    const Image tiled = detail::Engine(limits).render(scene, camera, options);
    for (const glm::dvec2& pixel : centersOf(whole)) {
        ASSERT_LE(difference(colorAt(whole, pixel), colorAt(tiled, pixel)), 2)
            << pixel.x << ", " << pixel.y;
    }
}

BATTEN_FOR_BACKENDS(OverlayTest, test::allBackends());

}  // namespace
}  // namespace batten
