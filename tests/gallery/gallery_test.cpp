#include "gallery/gallery.h"

#include <algorithm>
#include <set>
#include <stdexcept>

#include <gmock/gmock.h>
#include <glm/geometric.hpp>

#include "batten/error.h"
#include "batten/scene/measure.h"
#include "batten/spline/evaluate.h"
#include "gallery/canvas.h"

namespace batten {
namespace {

Curve named(const Scene& scene, std::string_view name) {
    for (std::size_t i = 0; i < scene.size(); ++i) {
        if (scene.info(i).name == name) {
            return scene.worldCurve(i);
        }
    }
    throw std::out_of_range("no curve is named " + std::string(name));
}

TEST(Gallery, OpensOnAWideSheetDrawnByTessellationShaders) {
    ASSERT_EQ(gallery::names().front(), "gallery");
    const gallery::Exhibit sheet = gallery::exhibit("gallery");
    EXPECT_EQ(sheet.options.backend, "tess");
    const glm::dvec3 size = bounds(sheet.scene).size();
    EXPECT_NEAR(size.x / size.y, 16.0 / 9, 0.02);
}

TEST(Gallery, TheSheetHasEveryKindOfCurve) {
    const Scene scene = gallery::exhibit("gallery").scene;
    std::set<int> degrees;
    std::set<std::string> kinds;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        const CurveView curve = scene.curve(i);
        degrees.insert(curve.degree);
        kinds.insert(curve.closed ? "closed" : "open");
        kinds.insert(curve.weights.empty() ? "polynomial" : "rational");
        kinds.insert(curve.knotStyle == KnotStyle::Uniform ? "uniform" : "clamped");
        kinds.insert(curve.points.front().z == 0 ? "plane" : "space");
    }
    EXPECT_THAT(degrees, testing::ElementsAre(1, 2, 3, 4, 5));
    EXPECT_THAT(kinds, testing::UnorderedElementsAre("closed", "open", "polynomial", "rational",
                                                     "uniform", "clamped", "plane", "space"));
}

TEST(Gallery, EveryExhibitHasItsOwnNameAndIsTheSameEachTime) {
    const std::vector<std::string> names = gallery::names();
    for (const std::string& name : names) {
        SCOPED_TRACE(name);
        EXPECT_EQ(std::ranges::count(names, name), 1);
        const gallery::Exhibit first = gallery::exhibit(name);
        const gallery::Exhibit second = gallery::exhibit(name);
        EXPECT_EQ(first.name, name);
        ASSERT_FALSE(first.scene.empty());
        ASSERT_EQ(first.scene.size(), second.scene.size());
        for (std::size_t i = 0; i < first.scene.size(); ++i) {
            EXPECT_EQ(first.scene.worldCurve(i).points, second.scene.worldCurve(i).points);
        }
    }
}

TEST(Gallery, AnUnknownNameListsTheKnownOnes) {
    for (const std::string& name : gallery::names()) {
        EXPECT_THAT([] { return gallery::exhibit("teapot"); },
                    testing::ThrowsMessage<Error>(
                        testing::AllOf(testing::HasSubstr("'teapot'"), testing::HasSubstr(name))));
    }
}

TEST(Gallery, CirclesAreExact) {
    const glm::dvec3 center(3, -2, 0);
    for (const int arcs : {3, 4, 6}) {
        const Curve circle = detail::exactCircle(center, 5, arcs);
        for (int i = 0; i <= 100; ++i) {
            EXPECT_NEAR(distance(evaluate(circle, arcs * i / 100.0), center), 5, 1e-13);
        }
        EXPECT_EQ(circle.points.front(), circle.points.back());
    }
}

// At a knot of multiplicity m, a cubic is shaped by 4 - m points.
TEST(Gallery, ADoubleKnotTouchesThePolygonAndATripleOneReachesItsCorner) {
    const Scene scene = gallery::exhibit("multiplicity").scene;
    const auto detour = [&scene](std::string_view name) {
        const Curve curve = named(scene, name);
        const glm::dvec3 at = evaluate(curve, 2.0);
        return distance(curve.points[3], at) + distance(at, curve.points[2]) -
               distance(curve.points[3], curve.points[2]);
    };
    EXPECT_GT(detour("single knot"), 1e-3);
    EXPECT_NEAR(detour("double knot"), 0, 1e-14);
    const Curve triple = named(scene, "triple knot");
    EXPECT_LT(distance(evaluate(triple, 2.0), triple.points[3]), 1e-14);
}

}  // namespace
}  // namespace batten
