#include "gallery/exhibits.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <string>

#include <gtest/gtest.h>
#include <glm/geometric.hpp>

#include "batten/spline/evaluate.h"

namespace batten::detail {
namespace {

TEST(Exhibits, TheKnotIsClosedAndItsTubeNeverPassesThroughItself) {
    const Scene scene = knotExhibit().scene;
    const CurveView knot = scene.curve(0);
    ASSERT_TRUE(knot.closed);
    constexpr int kSamples = 300;
    constexpr int kNeighbours = 15;
    const auto at = [&knot](int i) { return evaluate(knot, knot.domain().end * i / kSamples); };
    double nearest = 1e9;
    for (int i = 0; i < kSamples; ++i) {
        for (int j = i + kNeighbours; j < i + (kSamples / 2) + 1; ++j) {
            nearest = std::min(nearest, distance(at(i), at(j)));
        }
    }
    EXPECT_GT(nearest, scene.info(0).style.width);
}

TEST(Exhibits, HairsAreUniformCubicsThatTaperFromRootsOnTheSkull) {
    const Scene scene = hairExhibit().scene;
    std::size_t strands = 0;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        if (scene.info(i).style.shape == Shape::Stroke) {
            ++strands;
            const CurveView hair = scene.curve(i);
            ASSERT_TRUE(hair.degree == 3 && hair.knotStyle == KnotStyle::Uniform);
            ASSERT_NEAR(length(evaluate(hair, hair.domain().start)), 1, 1e-3) << i;
            ASSERT_LT(scene.attributes(i).widths.back(), scene.attributes(i).widths.front() / 2);
        }
    }
    EXPECT_GE(strands, 2000U);
}

TEST(Exhibits, TheDrawingHasTheConventionalLines) {
    const Scene scene = drawingExhibit().scene;
    std::map<std::string, Style> pens;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        pens[scene.info(i).name] = scene.info(i).style;
    }
    EXPECT_EQ(pens.at("outline").join, Join::Miter);
    EXPECT_GT(pens.at("outline").width, 2 * pens.at("hatching").width);
    EXPECT_EQ(pens.at("hidden line").dashes.size(), 2U);
    EXPECT_EQ(pens.at("centre line").dashes.size(), 4U);
}

TEST(Exhibits, RibbonNormalsStandSquareToTheirCurves) {
    const Scene scene = ribbonsExhibit().scene;
    for (std::size_t i = 0; i < scene.size(); ++i) {
        const auto points = scene.curve(i).points;
        const auto normals = scene.attributes(i).normals;
        ASSERT_EQ(normals.size(), points.size());
        for (std::size_t j = 1; j + 1 < points.size(); ++j) {
            EXPECT_NEAR(dot(normals[j], normalize(points[j + 1] - points[j - 1])), 0, 0.02);
        }
    }
}

}  // namespace
}  // namespace batten::detail
