// Crowded curves in space, against the picture that sorting every sample by depth gives.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <ostream>

#include "batten/render/engine.h"
#include "batten/spline/evaluate.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "true_picture.h"

namespace batten::test {
namespace {

struct Crowd {
    const char* name = "";
    int curves = 0;
    Style style{};
    std::uint8_t opacity = 255;
    bool oneColor = false;
    double spread = 1;  ///< of the places and headings: small for a bundle
    Projection projection = Projection::Perspective;
    bool polylines = false;
    int thickTubes = 0;  ///< among the curves, in place of their style
};

std::ostream& operator<<(std::ostream& out, const Crowd& crowd) {
    return out << crowd.name;
}

constexpr Style inWorld(Shape shape, double width) {
    return {.shape = shape, .width = width, .widthUnit = WidthUnit::World};
}

/// With legs about as long as a stroke is wide, so that much of it lies in joints.
Curve polylineAlong(const Curve& curve) {
    constexpr int kLegs = 12;
    const Domain domain = CurveView(curve).domain();
    Curve polyline{.degree = 1};
    for (int i = 0; i <= kLegs; ++i) {
        polyline.points.push_back(
            evaluate(curve, std::lerp(domain.start, domain.end, 1.0 * i / kLegs)));
    }
    return polyline;
}

/// Gentle arcs in a box, warm in front and cool behind, listed in no order.
Scene arcsOf(const Crowd& crowd, Random& random) {
    Scene scene;
    for (int i = 0; i < crowd.curves; ++i) {
        Curve curve{.knotStyle = KnotStyle::Uniform};
        double heading = 0.4 + crowd.spread * random.uniform(0, 2 * std::numbers::pi);
        const glm::dvec3 middle = random.point(3) * glm::dvec3(crowd.spread, crowd.spread, 0.8);
        glm::dvec3 place = middle - 0.6 * glm::dvec3(std::cos(heading), std::sin(heading), 0);
        for (int point = 0; point < 6; ++point) {
            curve.points.push_back(place);
            heading += crowd.spread * random.uniform(-0.5, 0.5);
            place +=
                0.25 * glm::dvec3(std::cos(heading), std::sin(heading), random.uniform(-0.7, 0.7));
        }
        const auto warmth = static_cast<std::uint8_t>(127.5 + 159 * middle.z);
        Style style = i < crowd.thickTubes ? inWorld(Shape::Tube, 0.4) : crowd.style;
        style.color = crowd.oneColor
                          ? kWhite
                          : Color{warmth, static_cast<std::uint8_t>(random.uniform(40, 255)),
                                  static_cast<std::uint8_t>(255 - warmth), crowd.opacity};
        scene.add(crowd.polylines ? polylineAlong(curve) : curve, {.style = style});
    }
    return scene;
}

Scene reversed(const Scene& scene) {
    Scene result;
    for (std::size_t i = scene.size(); i-- > 0;) {
        result.add(scene.curve(i), scene.info(i));
    }
    return result;
}

// NOLINTNEXTLINE(misc-multiple-inheritance): it is how GoogleTest gives a fixture a parameter.
class Crowds : public GlTest, public testing::WithParamInterface<Crowd> {};

TEST_P(Crowds, BlendInOrderOfDepthOnEveryPath) {
    const Crowd& crowd = GetParam();
    Random random(static_cast<std::uint64_t>(crowd.curves));
    const Scene scene = arcsOf(crowd, random);
    const Camera camera{.projection = crowd.projection, .eye = {0.5, 0.3, 3.2}, .fovDegrees = 35};
    RenderOptions options{.size = {88, 72}, .tolerance = 0.02, .background = {0, 0, 0, 0}};
    const TruePictures truth =
        truePictures(scene, Lens(camera, options.size), [&](std::size_t index) {
            return renderer().render(sceneOf(scene.curve(index), scene.info(index).style), camera,
                                     options);
        });
    // No renderer that blends whole pixels can do better than the exact shares.
    const double allowed = 1.4 * blurredDifference(truth.byShares, truth.sampled) + 0.4;
    if (!crowd.oneColor) {
        ASSERT_GT(blurredDifference(truth.unsorted, truth.sampled), 1.5 * allowed)
            << "order must matter";
    }

    options.background.a = 255;
    const auto expectTrue = [&](auto& drawer) {
        const FloatImage picture(drawer.render(scene, camera, options));
        EXPECT_LE(blurredDifference(picture, truth.sampled), allowed);
        const FloatImage backwards(drawer.render(reversed(scene), camera, options));
        EXPECT_LE(blurredDifference(picture, backwards), 0.15);
    };
    for (const std::string& backend : backendNames()) {
        SCOPED_TRACE(backend);
        options.backend = backend;
        expectTrue(renderer());
    }
    SCOPED_TRACE("with the tiles that are meant for hardware");
    detail::Engine engine(detail::gl::queryLimits());
    engine.tune({.tileGroups = true});
    expectTrue(engine);
}

INSTANTIATE_TEST_SUITE_P(
    Styles, Crowds,
    testing::Values(
        Crowd{"Opaque", 120, {.width = 2}},
        Crowd{"Flattened", 121, {.width = 1}, 255, false, 1, Projection::Orthographic},
        Crowd{"OneColour", 250, {.width = 1}, 255, true},
        Crowd{"Translucent", 300, {.width = 2}, 64},
        Crowd{"Hair", 600, inWorld(Shape::Stroke, 0.01)},
        Crowd{"WideTranslucent", 60, {.width = 8}, 110},
        Crowd{"Bundle", 200, {.width = 1.5}, 40, false, 0.2},
        Crowd{"Polylines", 301, {.width = 2}, 64, false, 1, Projection::Perspective, true},
        Crowd{"Mitered",
              302,
              {.width = 2, .join = Join::Miter},
              64,
              false,
              1,
              Projection::Perspective,
              true},
        Crowd{.name = "AmongTubes", .curves = 122, .style = {.width = 1.5}, .thickTubes = 6},
        Crowd{"ThinTubes", 130, inWorld(Shape::Tube, 0.08)},
        Crowd{"ThickTubes", 40, inWorld(Shape::Tube, 0.25)}),
    [](const auto& instance) { return instance.param.name; });

}  // namespace
}  // namespace batten::test
