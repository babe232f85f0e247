// Pictures of strokes, against outlines worked out from the reference evaluator.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "batten/spline/evaluate.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

using Polygon = std::vector<glm::dvec2>;

constexpr Color kHalfWhite{255, 255, 255, 128};

/// How far a pixel lies outside a convex polygon of either winding; negative inside.
double outsidePolygon(const Polygon& corners, const glm::dvec2& pixel) {
    double nearest = 1e9;
    std::size_t leftOf = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const glm::dvec2 edge = corners[(i + 1) % corners.size()] - corners[i];
        const glm::dvec2 offset = pixel - corners[i];
        nearest = std::min(
            nearest,
            glm::distance(offset, edge * std::clamp(glm::dot(offset, edge) / glm::dot(edge, edge),
                                                    0.0, 1.0)));
        leftOf += edge.x * offset.y > edge.y * offset.x ? 1U : 0U;
    }
    return leftOf % corners.size() == 0 ? -nearest : nearest;
}

/// The union of shapes that may only abut. A pixel is inside where places all round it are.
Outline unionOf(Outline nearest) {
    return [nearest = std::move(nearest)](const glm::dvec2& pixel) {
        const double own = nearest(pixel);
        for (int i = 0; i < 128 && own < 1e-9 && own > -1; ++i) {
            // Every other place lies just past the nearest edge, where a gap may be a sliver.
            const double radius = i % 2 == 0 ? 1.1 : 0.02 - own;
            if (nearest(pixel + radius * glm::dvec2(std::cos(i * 0.0491), std::sin(i * 0.0491))) >
                1e-9) {
                return own;
            }
        }
        return own < 1e-9 ? std::min(own, -1.0) : own;
    };
}

glm::dvec2 leftOf(const glm::dvec2& direction) {
    return {-direction.y, direction.x};
}

/// `polygons` are legs and joins in turn, and `discs` the centres of round ends of radius r.
Outline outlineOfParts(const std::vector<Polygon>& polygons, bool closed, const Polygon& discs,
                       double r) {
    // A leg abuts its joins. Two legs that graze each other keep their own soft edges.
    std::vector<Outline> stretches;
    stretches.reserve(polygons.size());
    for (std::size_t first = 0; first < polygons.size(); ++first) {
        stretches.push_back(unionOf([=](const glm::dvec2& pixel) {
            double nearest = 1e9;
            for (std::size_t i = first; i < first + 2 && (closed || i < polygons.size()); ++i) {
                nearest = std::min(nearest, outsidePolygon(polygons[i % polygons.size()], pixel));
            }
            return nearest;
        }));
    }
    return [=](const glm::dvec2& pixel) {
        double nearest = 1e9;
        for (const Outline& stretch : stretches) {
            nearest = std::min(nearest, stretch(pixel));
        }
        for (const glm::dvec2& centre : discs) {
            nearest = std::min(nearest, glm::distance(centre, pixel) - r);
        }
        return nearest;
    };
}

/// A polyline's stroke as SVG defines it: a rectangle for each leg, and the joins and caps.
Outline polylineOutline(const Polygon& points, bool closed, const Style& style) {
    const double r = style.width / 2;
    const std::size_t legs = points.size() - (closed ? 0 : 1);
    const auto direction = [&](std::size_t leg) {
        return glm::normalize(points[(leg + 1) % points.size()] - points[leg % points.size()]);
    };
    std::vector<Polygon> polygons;
    Polygon discs;
    for (std::size_t leg = 0; leg < legs; ++leg) {
        const glm::dvec2 d = direction(leg);
        const glm::dvec2 corner = points[(leg + 1) % points.size()];
        const double extra = !closed && style.cap == Cap::Square ? r : 0;
        const glm::dvec2 start = points[leg] - d * (leg == 0 ? extra : 0);
        const glm::dvec2 end = corner + d * (leg + 1 == legs ? extra : 0);
        polygons.push_back({start + r * leftOf(d), end + r * leftOf(d), end - r * leftOf(d),
                            start - r * leftOf(d)});
        if (!closed && leg + 1 == legs) {
            break;
        }
        const glm::dvec2 next = direction(leg + 1);
        const double side = glm::dot(leftOf(d), next) > 0 ? -r : r;
        const double ratio = 2 / glm::length(d + next);
        if (style.join == Join::Round) {
            discs.push_back(corner);
        }
        if (style.join == Join::Miter && ratio <= style.miterLimit) {
            polygons.push_back({corner, corner + side * leftOf(d),
                                corner + r * ratio * glm::normalize(d - next),
                                corner + side * leftOf(next)});
        } else {
            polygons.push_back({corner, corner + side * leftOf(d), corner + side * leftOf(next)});
        }
    }
    if (!closed && style.cap == Cap::Round) {
        discs.insert(discs.end(), {points.front(), points.back()});
    }
    return outlineOfParts(polygons, closed, discs, r);
}

/// The unit circle from (1, 0), anticlockwise, through a whole number of quarter turns.
Curve arc(int quarters) {
    constexpr std::array<glm::dvec3, 8> kSquare{{{1, 0, 0},
                                                 {1, 1, 0},
                                                 {0, 1, 0},
                                                 {-1, 1, 0},
                                                 {-1, 0, 0},
                                                 {-1, -1, 0},
                                                 {0, -1, 0},
                                                 {1, -1, 0}}};
    Curve curve{.degree = 2, .knots = {0}};
    for (int i = 0; i <= 2 * quarters; ++i) {
        curve.points.push_back(kSquare.at(static_cast<std::size_t>(i % 8)));
        curve.weights.push_back(i % 2 == 0 ? 1 : std::sqrt(0.5));
        curve.knots.push_back(std::floor(i / 2.0));
    }
    curve.knots.insert(curve.knots.end(), 2, quarters);
    return curve;
}

class Stroke : public BackendTest {
public:
    Stroke() {
        options.size = {200, 150};
        options.background = {0, 0, 0, 0};
    }

    Image draw(const Curve& curve, const Style& style, const Camera& camera = kAbove) {
        return renderer().render(sceneOf(curve, style), camera, options);
    }

    [[nodiscard]] Outline roundOutline(const Curve& curve, double width,
                                       const Camera& camera = kAbove) const {
        return [chords = trace(curve, Lens(camera, options.size), width + 4),
                width](const glm::dvec2& pixel) {
            return nearestOn(chords, pixel).distance - width / 2;
        };
    }

    /// Dashes on the unit circle, between angles, whose caps have closed forms.
    [[nodiscard]] Outline arcsOutline(std::vector<glm::dvec2> arcs, const Style& style) const {
        const Lens lens(kAbove, options.size);
        const double radius = lens.pixelsPerUnit({});
        return unionOf([=, arcs = std::move(arcs), r = style.width / 2,
                        cap = style.cap](const glm::dvec2& pixel) {
            const glm::dvec2 place = (pixel - 0.5 * lens.size()) * glm::dvec2(1, -1);
            const double angle = std::atan2(-place.y, -place.x) + std::numbers::pi;
            double toEnds = 1e9;
            double toCaps = 1e9;
            bool within = false;
            for (const glm::dvec2& ends : arcs) {
                within = within || (ends.x <= angle && angle <= ends.y);
                for (const int which : {0, 1}) {
                    const glm::dvec2 out(std::cos(ends[which]), std::sin(ends[which]));
                    const glm::dvec2 on =
                        leftOf(out) * (which == 0 ? -1.0 : 1.0) * (cap == Cap::Square ? r : 1e-7);
                    const Polygon box{out * (radius - r), out * (radius + r),
                                      out * (radius + r) + on, out * (radius - r) + on};
                    toEnds = std::min(toEnds, std::abs(outsidePolygon(box, place)));
                    toCaps =
                        std::min(toCaps, cap == Cap::Round ? glm::distance(place, out * radius) - r
                                                           : outsidePolygon(box, place));
                }
            }
            const double toSides = std::abs(glm::length(place) - radius) - r;
            return std::min(within ? std::max(toSides, -toEnds) : 1e9, toCaps);
        });
    }

    Random random{3};
};

TEST_P(Stroke, RoundStrokesOfAnyWidthAreTheCurvesOffset) {
    for (const double width : {2.0, 5.5, 24.0, 70.0}) {
        SCOPED_TRACE(width);
        const Curve flat = randomCurve(random, {.knots = Knots::Repeated, .weightSpread = 3});
        EXPECT_TRUE(showsOutline(draw(flat, {.width = width}), roundOutline(flat, width)));
        const Curve deep = randomCurve(random, {.closed = true, .dimensions = 3});
        EXPECT_TRUE(showsOutline(draw(deep, {.width = width}, kOblique),
                                 roundOutline(deep, width, kOblique)));
    }
}

TEST_P(Stroke, AWideStrokeIsSmoothRoundATightTurnAndACusp) {
    for (const double reach : {0.9, 1.0, 1.1}) {
        const Curve curve{.points = {{-1, -1, 0}, {reach, 1, 0}, {-reach, 1, 0}, {1, -1, 0}}};
        EXPECT_TRUE(showsOutline(draw(curve, {.width = 60}), roundOutline(curve, 60))) << reach;
    }
}

TEST_P(Stroke, ATranslucentStrokeHasNoBeads) {
    for (const int degree : {1, 3}) {
        for (const double width : {4.0, 20.0}) {
            const Curve curve = randomCurve(random, {.degree = degree, .extraPoints = 8});
            EXPECT_TRUE(showsOutline(draw(curve, {.color = kHalfWhite, .width = width}),
                                     roundOutline(curve, width), 128));
        }
    }
}

TEST_P(Stroke, EdgesStaySoftWhereManyPiecesShareAPixel) {
    const Curve line{.degree = 1, .points = {{-1, -0.3, 0}, {1, 0.41, 0}}};
    const Image whole = draw(line, {.width = 3});
    options.fixedPieces = 1000;
    options.background.a = 255;
    const Image shredded = draw(line, {.color = kWhite, .width = 3});
    for (std::size_t i = 0; i < whole.rgba.size(); i += 4) {
        ASSERT_NEAR(shredded.rgba[i], whole.rgba[i + 3], 4);
    }
}

TEST_P(Stroke, LightIsInProportionToWidthAndNeverFlickers) {
    options.background.a = 255;
    for (const double width : {0.1, 0.4, 1.0, 3.3}) {
        for (const double shift : {0.0, 0.004, 0.008, 0.011}) {
            const Curve across{.degree = 1, .points = {{-9, shift, 0}, {9, shift, 0}}};
            EXPECT_NEAR(
                totalLight(draw(across, {.color = kWhite, .width = width})) / options.size.x, width,
                0.01);
        }
    }
    const Curve across{.degree = 1, .points = {{-9, 0, 0}, {9, 0.1, 0}}};
    EXPECT_GT(totalLight(draw(across, {.color = kWhite, .width = 1e-9})) / options.size.x, 0.02);
}

TEST_P(Stroke, WithoutAntialiasingEveryPixelIsOnOrOff) {
    options.antialias = false;
    const Curve curve = randomCurve(random, {});
    const Image image = draw(curve, {.width = 5});
    EXPECT_TRUE(showsOutline(image, roundOutline(curve, 5), 255, -0.25));
    for (std::size_t i = 3; i < image.rgba.size(); i += 4) {
        ASSERT_EQ(image.rgba[i] % 255, 0);
    }
}

TEST_P(Stroke, JoinsAndCapsOnPolylines) {
    const Polygon points{{-1.3, -0.7}, {-0.8, 0.6}, {-0.3, -0.6},
                         {1.2, -0.3},  {0.1, -0.1}, {0.9, 0.8}};
    const Lens lens(kAbove, options.size);
    for (const bool closed : {false, true}) {
        Curve curve{.degree = 1, .closed = closed};
        Polygon pixels;
        for (const glm::dvec2& point : points) {
            curve.points.insert(curve.points.end(), curve.points.size() % 3 == 0 ? 2 : 1,
                                {point, 0});  // repeats must not matter
            pixels.push_back(lens.project({point, 0}));
        }
        for (const Join join : {Join::Round, Join::Miter, Join::Bevel}) {
            for (const Cap cap : {Cap::Round, Cap::Butt, Cap::Square}) {
                const Style style{.color = kHalfWhite, .width = 15, .join = join, .cap = cap};
                EXPECT_TRUE(
                    showsOutline(draw(curve, style), polylineOutline(pixels, closed, style), 128))
                    << closed << static_cast<int>(join) << static_cast<int>(cap);
            }
        }
    }
}

TEST_P(Stroke, ACornerMadeOfRepeatedPointsIsMitered) {
    const glm::dvec3 start(-1, -0.8, 0);
    const glm::dvec3 corner(0, 0.6, 0);
    const glm::dvec3 end(0.9, -0.8, 0);
    const Lens lens(kAbove, options.size);
    const Style style{.width = 20, .join = Join::Miter, .cap = Cap::Butt};
    EXPECT_TRUE(
        showsOutline(draw({.points = {start, start, corner, corner, corner, end, end}}, style),
                     polylineOutline({lens.project(start), lens.project(corner), lens.project(end)},
                                     false, style)));
}

TEST_P(Stroke, CapsAreSquareToTheCurveHoweverShortItsPieces) {
    for (const Cap cap : {Cap::Round, Cap::Butt, Cap::Square}) {
        for (const int pieces : {0, 400}) {
            options.fixedPieces = pieces;
            const Style style{.width = 22, .cap = cap};
            EXPECT_TRUE(showsOutline(draw(arc(3), style),
                                     arcsOutline({{0, 1.5 * std::numbers::pi}}, style)))
                << static_cast<int>(cap) << ", " << pieces;
        }
    }
}

TEST_P(Stroke, DashesAreMeasuredAlongTheCurveAcrossSegments) {
    for (const Cap cap : {Cap::Round, Cap::Butt, Cap::Square}) {
        const Style style{.color = kHalfWhite,
                          .width = 9,
                          .cap = cap,
                          .dashes = {0.6, 0.25, 0.1, 0.3},
                          .dashOffset = 0.2};
        std::vector<glm::dvec2> arcs;
        for (int lap = 0; lap < 4; ++lap) {
            for (const glm::dvec2& dash : {glm::dvec2(0, 0.6), glm::dvec2(0.85, 0.95)}) {
                arcs.push_back(glm::clamp(dash + 1.25 * lap - 0.2, 0.0, 1.5 * std::numbers::pi));
            }
        }
        EXPECT_TRUE(showsOutline(draw(arc(3), style), arcsOutline(arcs, style), 128))
            << static_cast<int>(cap);
    }
}

TEST_P(Stroke, ADashThatEndsOnACornerHasNoJoin) {
    const Curve square{.degree = 1,
                       .points = {{-0.7, -0.7, 0}, {0.7, -0.7, 0}, {0.7, 0.7, 0}, {-0.7, 0.7, 0}},
                       .closed = true};
    const Image image =
        draw(square, {.width = 20, .join = Join::Miter, .cap = Cap::Butt, .dashes = {1.4, 1.4}});
    EXPECT_TRUE(showsOutline(image, [](const glm::dvec2& pixel) {
        const glm::dvec2 folded = glm::abs(pixel - glm::dvec2(100, 75));
        return outsidePolygon({{-99, 33.75}, {43.75, 33.75}, {43.75, 53.75}, {-99, 53.75}}, folded);
    }));
}

TEST_P(Stroke, WideButtDashesKeepToTheirSectors) {
    std::vector<glm::dvec2> arcs;
    arcs.reserve(12);
    for (int i = 0; i < 12; ++i) {
        arcs.emplace_back(0.4 * i, 0.4 * i + 0.2);
    }
    const Style style{.width = 90, .cap = Cap::Butt, .dashes = {0.2, 0.2}};
    EXPECT_TRUE(showsOutline(draw(arc(3), style), arcsOutline(arcs, style)));
}

TEST_P(Stroke, DashesKeepTheirPlaceInPerspectiveAndUnderZoom) {
    // It starts slowly and ends fast, and lies along x from -40 to 40.
    const Curve line{.points = {{-40, 0, 0}, {-39, 0, 0}, {-30, 0, 0}, {40, 0, 0}}};
    const Style style{.width = 6, .cap = Cap::Butt, .dashes = {0.3, 0.2}};
    for (const Camera& camera :
         {kOblique, Camera{.eye = {0.3, 0, 1}, .target = {0.3, 0, 0}, .extent = {0, 1e-3}}}) {
        const Lens lens(camera, options.size);
        const Image image = draw(line, style, camera);
        int checked = 0;
        for (const Chord& chord : trace(line, lens, 0)) {
            const Sample& at = chord.start;
            const double phase = std::fmod(at.position.x + 40, 0.5);
            const double clearance = std::min({phase, std::abs(phase - 0.3), 0.5 - phase});
            const bool clear =
                glm::distance(lens.project(at.position + glm::dvec3(clearance, 0, 0)), at.pixel) >
                1.6;
            if (clear && at.pixel == glm::clamp(at.pixel, glm::dvec2(1), lens.size() - 1.0)) {
                EXPECT_EQ(colorAt(image, at.pixel).a, phase < 0.3 ? 255 : 0) << at.position.x;
                ++checked;
            }
        }
        EXPECT_GT(checked, 20);
    }
}

TEST_P(Stroke, DashesTooFineToSeeBlendToTheirShareOfInk) {
    const Curve line{.degree = 1, .points = {{-1, 0, 0}, {1, 0, 0}}};
    const Image image = draw(line, {.width = 6, .cap = Cap::Butt, .dashes = {1e-3, 3e-3}});
    for (int x = 60; x < 140; ++x) {
        ASSERT_NEAR(colorAt(image, {x, 75}).a, 64, 1);
    }
}

TEST_P(Stroke, WorldWidthsAndWidthsForEachPointSweepADisc) {
    const Curve curve = randomCurve(random, {.weightSpread = 2, .dimensions = 3, .extraPoints = 2});
    const std::vector<double> widths{0.05, 0.3, 0.1, 0.5, 0.2, 0.35};
    Curve widthCurve = curve;
    std::ranges::transform(widths, widthCurve.points.begin(),
                           [](double width) { return glm::dvec3(width, 0, 0); });
    const Lens lens(kOblique, options.size);
    std::vector<glm::dvec3> discs;
    for (int i = 0; i <= 900; ++i) {
        const glm::dvec3 point = evaluate(curve, i / 300.0);
        discs.emplace_back(lens.project(point),
                           0.5 * evaluate(widthCurve, i / 300.0).x * lens.pixelsPerUnit(point));
    }
    const Scene scene = sceneOf(curve, {.widthUnit = WidthUnit::World}, {.widths = widths});
    EXPECT_TRUE(
        showsOutline(renderer().render(scene, kOblique, options), [&](const glm::dvec2& pixel) {
            double nearest = 1e9;
            for (const glm::dvec3& disc : discs) {
                nearest = std::min(nearest, glm::distance(glm::dvec2(disc), pixel) - disc.z);
            }
            return nearest;
        }));
}

TEST_P(Stroke, AWideStrokeKeepsItsShapeAsItPassesTheEye) {
    const Curve line{.degree = 1, .points = {{0.002, -0.001, 5}, {0.002, -0.001, -5}}};
    const Camera camera{.projection = Projection::Perspective, .eye = {0, 0, 1}};
    EXPECT_TRUE(showsOutline(draw(line, {.width = 30}, camera), roundOutline(line, 30, camera)));
}

TEST_P(Stroke, ACurveJustOutsideThePictureStillReachesIn) {
    const Curve line{.degree = 1, .points = {{-1, 1.4, 0}, {1, 1.5, 0}}};
    EXPECT_TRUE(showsOutline(draw(line, {.width = 60}), roundOutline(line, 60)));
    EXPECT_TRUE(showsOutline(draw(line, {.width = 0.96, .widthUnit = WidthUnit::World}),
                             roundOutline(line, 60)));
}

TEST_P(Stroke, ACurveThatIsOnePointShowsAsItsCaps) {
    const Curve point{.points = std::vector<glm::dvec3>(6, glm::dvec3(0))};
    EXPECT_TRUE(showsOutline(draw(point, {.width = 20}), roundOutline(point, 20)));
    EXPECT_TRUE(
        showsOutline(draw(point, {.width = 20, .cap = Cap::Square}), [](const glm::dvec2& pixel) {
            return outsidePolygon({{90, 65}, {110, 65}, {110, 85}, {90, 85}}, pixel);
        }));
}

BATTEN_FOR_BACKENDS(Stroke, allBackends());

}  // namespace
}  // namespace batten::test
