// Pictures of tubes and ribbons, against rays cast at the reference evaluator's geometry.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "batten/spline/evaluate.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

std::vector<double> evenParameters(const CurveView& curve, int steps) {
    std::vector<double> parameters;
    for (int i = 0; i <= steps; ++i) {
        parameters.push_back(
            std::lerp(curve.domain().start, curve.domain().end, static_cast<double>(i) / steps));
    }
    return parameters;
}

/// A tube as a dense row of spheres.
struct Spheres {
    Spheres(const Curve& curve, double sphereRadius) : radius(sphereRadius) {
        for (const double u : evenParameters(curve, 700)) {
            centres.push_back(evaluate(curve, u));
        }
    }

    struct Sight {
        double outside = 1e9;  ///< in pixels
        double entry = 1e9;    ///< along the ray
    };

    [[nodiscard]] Sight look(const Lens& lens, const glm::dvec2& pixel) const {
        const Lens::Ray ray = lens.rayThrough(pixel);
        Sight sight;
        for (const glm::dvec3& centre : centres) {
            const double along = glm::dot(centre - ray.origin, ray.direction);
            const double miss = glm::distance(centre, ray.origin + along * ray.direction);
            sight.outside =
                miss < 2 * radius
                    ? std::min(sight.outside, (miss - radius) * lens.pixelsPerUnit(centre))
                    : sight.outside;
            sight.entry = miss < radius ? std::min(sight.entry,
                                                   along - std::sqrt(radius * radius - miss * miss))
                                        : sight.entry;
        }
        return sight;
    }

    double radius;
    std::vector<glm::dvec3> centres;
};

Style solid(Shape shape, double width, Color color = kWhite) {
    return {.shape = shape, .color = color, .width = width, .widthUnit = WidthUnit::World};
}

class Solid : public BackendTest {
public:
    Solid() {
        options.size = {160, 120};
        options.background = {0, 0, 0, 0};
    }

    Random random{11};
};

TEST_P(Solid, ATubeHasTheSilhouetteOfASweptSphere) {
    const Camera wide{
        .projection = Projection::Perspective, .eye = {0.2, 0.1, 1.9}, .fovDegrees = 90};
    const Curve bent{
        .points = {
            {-1, 0, 0}, {-0.5, 0, 0}, {0, 0, 0}, {0.2, 0.9, 0}, {0.6, -0.9, 0.5}, {1, 0, 0}}};
    const Curve endOn{.degree = 1, .points = {{0, 0, 0.5}, {0, 0, -1}}};
    for (const Curve& curve :
         {bent, endOn, randomCurve(random, {.closed = true, .dimensions = 3})}) {
        for (const Camera& camera : {kAbove, wide}) {
            const Spheres spheres(curve, 0.2);
            const Lens lens(camera, options.size);
            EXPECT_TRUE(showsOutline(
                renderer().render(sceneOf(curve, solid(Shape::Tube, 0.4)), camera, options),
                [&](const glm::dvec2& pixel) { return spheres.look(lens, pixel).outside; }));
        }
    }
}

TEST_P(Solid, TubesHideEachOtherByTheirSurfaces) {
    // The thin tube's centre line is nearer the eye, but it dips into the thick one.
    const Curve thick{.points = {{-1, -0.2, 0}, {-0.3, 0.3, 0}, {0.3, -0.3, 0}, {1, 0.2, 0}}};
    const Curve thin{.degree = 2, .points = {{-0.8, -0.6, 0.7}, {0, 0, -0.3}, {0.9, 0.5, 0.7}}};
    Scene scene = sceneOf(thin, solid(Shape::Tube, 0.3, kBlue));
    scene.add(thick, {.style = solid(Shape::Tube, 0.8, kRed)});
    const Spheres red(thick, 0.4);
    const Spheres blue(thin, 0.15);
    for (const Camera& camera : {kAbove, kOblique}) {
        const Lens lens(camera, options.size);
        const Image image = renderer().render(scene, camera, options);
        glm::ivec2 wins(0);
        for (int i = 0; i < image.width * image.height; ++i) {
            const glm::dvec2 pixel = glm::dvec2(glm::ivec2(i % image.width, i / image.width)) + 0.5;
            const Spheres::Sight a = red.look(lens, pixel);
            const Spheres::Sight b = blue.look(lens, pixel);
            if (std::max(a.outside, b.outside) < -1 &&
                std::abs(a.entry - b.entry) * lens.pixelsPerUnit({}) > 1) {
                ASSERT_EQ(colorAt(image, pixel).r > colorAt(image, pixel).b, a.entry < b.entry)
                    << pixel.x << ", " << pixel.y;
                ++wins[a.entry < b.entry ? 0 : 1];
            }
        }
        EXPECT_GT(std::min(wins.x, wins.y), 30);
    }
}

TEST_P(Solid, ATubesShadingFollowsItsTrueNormalAcrossPiecesAndTheSeam) {
    // Shading depends on the normal alone here, so a sphere shows what each normal should look
    // like.
    options.size = {400, 400};
    Curve ring{.closed = true};
    for (int i = 0; i < 9; ++i) {
        const double angle = 2 * std::numbers::pi * i / 9;
        ring.points.emplace_back(0.9 * std::cos(angle), 0.7 * std::sin(angle), 0);
    }
    const Color grey{160, 160, 160};
    const Image tube =
        renderer().render(sceneOf(ring, solid(Shape::Tube, 0.4, grey)), kAbove, options);
    const Curve point{.degree = 1, .points = {{}, {}}};
    const Image sphere =
        renderer().render(sceneOf(point, solid(Shape::Tube, 2.4, grey)), kAbove, options);
    const Lens lens(kAbove, options.size);
    const std::vector<Chord> chords = trace(ring, lens);
    int compared = 0;
    for (int i = 0; i < tube.width * tube.height; i += 7) {
        const glm::dvec2 pixel = glm::dvec2(glm::ivec2(i % tube.width, i / tube.width)) + 0.5;
        const glm::dvec2 normal =
            (pixel - nearestOn(chords, pixel).sample.pixel) / (0.2 * lens.pixelsPerUnit({}));
        if (glm::length(normal) < 0.9) {
            ASSERT_LE(difference(colorAt(tube, pixel), colorAt(sphere, 200.0 + 200.0 * normal)), 5)
                << pixel.x << ", " << pixel.y;
            ++compared;
        }
    }
    EXPECT_GT(compared, 1000);
    EXPECT_GT(colorAt(sphere, {130, 110}).r, colorAt(sphere, {300, 320}).r + 60)
        << "it is lit from the top left";
}

TEST_P(Solid, ATubeThatSwellsIsShadedAsTheSphereThatItTouches) {
    // A straight tube whose radius is a parabola. Each point of it has the normal of the sphere
    // that reaches highest there.
    options.size = {400, 400};
    const Color grey{160, 160, 160};
    const Curve axis{.degree = 2, .points = {{-1, 0, 0}, {0, 0, 0}, {1, 0, 0}}};
    const Image tube = renderer().render(
        sceneOf(axis, solid(Shape::Tube, 1, grey), {.widths = std::vector{0.4, 1.6, 0.4}}), kAbove,
        options);
    const Image sphere =
        renderer().render(sceneOf(line({}, {}), solid(Shape::Tube, 2.4, grey)), kAbove, options);
    for (int step = -80; step <= 80; ++step) {
        const double centre = step / 100.0;
        const double slope = -0.6 * centre;
        const glm::dvec2 normal(-slope, 0.45);
        const glm::dvec2 place = glm::dvec2(centre, 0) + (0.5 - 0.3 * centre * centre) * normal;
        const glm::dvec2 flip(1, -1);
        ASSERT_LE(difference(colorAt(tube, 200.0 + flip * place / 0.006),
                             colorAt(sphere, 200.0 + 200.0 * flip * normal)),
                  5)
            << centre;
    }
}

TEST_P(Solid, ATubeIsWholeWhereItsWidthPeaksOnAStraight) {
    const Curve axis{.degree = 2,
                     .points = {{-1, 0, 0}, {-0.5, 0, 0}, {0, 0, 0}, {0.5, 0, 0}, {1, 0, 0}},
                     .knots = {0, 0, 0, 1, 1, 2, 2, 2}};
    const Image image = renderer().render(
        sceneOf(axis, solid(Shape::Tube, 1), {.widths = std::vector{0.2, 0.5, 0.8, 0.5, 0.2}}),
        Camera{}, options);
    for (int x = 30; x < 130; ++x) {
        ASSERT_EQ(colorAt(image, {x, 60}).a, 255) << x;
    }
}

TEST_P(Solid, ATranslucentTubeIsTheOpaqueOneFaded) {
    options.tolerance = 0.03;  // or the inside of a bend shows which of two pieces was taken
    // Two quadratics that meet smoothly at a double knot, and then a plain inner knot. Its tightest
    // turn has a radius of 0.198, so the tube does not cut through itself.
    const Curve curve{.degree = 2,
                      .points = {{-1.3, -0.5, 0},
                                 {-1, 0.6, 0},
                                 {-0.4, 0.4, 0},
                                 {0.2, 0.2, 0},
                                 {0.6, -0.4, 0},
                                 {1.3, 0.2, 0}},
                      .knots = {0, 0, 0, 1, 1, 2, 3, 3, 3}};
    const Image opaque =
        renderer().render(sceneOf(curve, solid(Shape::Tube, 0.3)), kAbove, options);
    const Image faded = renderer().render(
        sceneOf(curve, solid(Shape::Tube, 0.3, {255, 255, 255, 200})), kAbove, options);
    int compared = 0;
    for (int i = 0; i < opaque.width * opaque.height; ++i) {
        const glm::ivec2 pixel(i % opaque.width, i / opaque.width);
        if (const Color color = colorAt(opaque, pixel); color.a == 255) {
            ASSERT_LE(difference(colorAt(faded, pixel), {color.r, color.g, color.b, 200}), 5)
                << pixel.x << ", " << pixel.y;
            ++compared;
        }
    }
    EXPECT_GT(compared, 2000);
}

TEST_P(Solid, ATubeEndsRoundWhereItsCentreLineMeetsTheNearPlane) {
    const Camera camera{
        .projection = Projection::Perspective, .fovDegrees = 90, .nearDistance = 0.5};
    const Scene scene = sceneOf(line({0.3, -0.1, 2}, {0.3, -0.1, -1}), solid(Shape::Tube, 0.2));
    const Spheres spheres(line({0.3, -0.1, 0.5}, {0.3, -0.1, -1}), 0.1);
    const Lens lens(camera, options.size);
    EXPECT_TRUE(
        showsOutline(renderer().render(scene, camera, options),
                     [&](const glm::dvec2& pixel) { return spheres.look(lens, pixel).outside; }));
}

TEST_P(Solid, AFlatRibbonIsSmoothOutsideATightTurn) {
    const Curve hairpin{.degree = 2, .points = {{-1.5, -0.2, 0}, {2, 0, 0}, {-1.5, 0.2, 0}}};
    const std::vector<glm::dvec3> normals(3, {0, 0, 1});
    const Image image = renderer().render(
        sceneOf(hairpin, {.shape = Shape::Ribbon, .width = 70}, {.normals = normals}), kAbove,
        options);
    const std::vector<Chord> chords = trace(hairpin, Lens(kAbove, options.size));
    EXPECT_TRUE(showsOutline(image, [&](const glm::dvec2& pixel) {
        return pixel.x < 70 ? 0 : nearestOn(chords, pixel).distance - 35;  // the ends are flat
    }));
}

TEST_P(Solid, ARibbonWithNoNormalsFacesTheCameraAtFullWidth) {
    const Curve curve{
        .points = {
            {-1, 0, 0}, {-0.6, 0, 0}, {-0.2, 0, 0}, {0, 0.8, 0.7}, {0.5, -0.8, -0.7}, {1, 0, 0}}};
    const std::vector<Chord> chords = trace(curve, Lens(kOblique, options.size));
    const Scene scene = sceneOf(curve, {.shape = Shape::Ribbon, .width = 12});
    EXPECT_TRUE(showsOutline(
        renderer().render(scene, kOblique, options),
        [&](const glm::dvec2& pixel) { return nearestOn(chords, pixel).distance - 6; }));
}

TEST_P(Solid, ARibbonFollowsItsNormals) {
    Curve wave;
    Curve band{.closed = true};
    Curve waveNormals = wave;
    Curve bandNormals = band;
    for (int i = 0; i < 8; ++i) {
        const double angle = std::numbers::pi * i / 4;
        wave.points.emplace_back(-1.2 + 0.34 * i, i < 3 ? 0 : 0.3 * std::sin(2 * angle), 0);
        waveNormals.points.emplace_back(0, std::sin(0.45 * i), std::cos(0.45 * i));
        band.points.emplace_back(std::cos(angle), 0, std::sin(angle));
        bandNormals.points.push_back(glm::normalize(band.points.back() + glm::dvec3(0, 0.3, 0)));
    }
    for (const auto& [curve, normals] :
         {std::pair(wave, waveNormals), std::pair(band, bandNormals)}) {
        const Lens lens(kOblique, options.size);
        // The surface is dense rungs. Inside, the distance to its border is at least that to an
        // edge.
        std::vector<Chord> surface;
        std::vector<Chord> border;
        const std::vector<double> parameters = evenParameters(curve, 1200);
        for (const double u : parameters) {
            const std::vector<glm::dvec3> at = derivatives(curve, u, 1);
            const glm::dvec3 side = 0.2 * glm::normalize(glm::cross(at[1], evaluate(normals, u)));
            const bool end = !curve.closed && (u == parameters.front() || u == parameters.back());
            for (int k = -5; k < 5; ++k) {
                surface.push_back({{.pixel = lens.project(at[0] + side * (k / 5.0))},
                                   {.pixel = lens.project(at[0] + side * ((k + 1) / 5.0))}});
                const Sample& edge = k < 0 ? surface.back().start : surface.back().end;
                if (end || k == -5 || k == 4) {
                    border.push_back(end ? surface.back() : Chord{edge, edge});
                }
            }
        }
        const Scene scene = sceneOf(curve, solid(Shape::Ribbon, 0.4), {.normals = normals.points});
        const Image image = renderer().render(scene, kOblique, options);
        EXPECT_TRUE(showsOutline(
            image,
            [&](const glm::dvec2& pixel) {
                const double toBorder = nearestOn(border, pixel).distance;
                const double toSurface =
                    toBorder < 14 ? nearestOn(surface, pixel).distance : toBorder;
                // Near a fold the outline is no edge, so only a pixel ringed by surface counts as
                // inside.
                const bool inside =
                    toSurface < 0.15 &&
                    std::ranges::all_of(
                        std::array{0, 1, 2, 3},
                        [&](int k) {
                            return nearestOn(surface, pixel + glm::dvec2(k == 0   ? 1
                                                                         : k == 1 ? -1
                                                                                  : 0,
                                                                         k == 2   ? 1
                                                                         : k == 3 ? -1
                                                                                  : 0))
                                       .distance < 0.15;
                        });
                return inside ? -toBorder : toSurface;
            },
            255, 0.5));
    }
}

TEST_P(Solid, ATiltedRibbonCutsThroughAnotherCurve) {
    const Curve along{.degree = 1, .points = {{-1, 0, 0}, {1, 0, 0}}};
    const std::vector<glm::dvec3> normals(2, {0, -1, 1});  // its upper edge leans to the camera
    Scene scene = sceneOf(along, solid(Shape::Ribbon, 1.5, kRed), {.normals = normals});
    scene.add(Curve{.degree = 1, .points = {{0, -1, 0}, {0, 1, 0}}},
              {.style = {.color = kBlue, .width = 8}});
    const Image image = renderer().render(scene, kAbove, options);
    EXPECT_GT(colorAt(image, {80, 57}).r, colorAt(image, {80, 57}).b);
    EXPECT_EQ(colorAt(image, {80, 62}), kBlue);
}

BATTEN_FOR_BACKENDS(Solid, allBackends());

}  // namespace
}  // namespace batten::test
