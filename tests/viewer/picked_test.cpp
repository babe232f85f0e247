#include "viewer/picked.h"

#include <gtest/gtest.h>

namespace batten::detail {
namespace {

TEST(Picked, SegmentsCountFromTheDomainsStartAndSkipEmptySpans) {
    Scene scene;
    const std::vector<glm::dvec3> points(6, glm::dvec3(0));
    scene.add(Curve{.points = points, .closed = true});
    scene.add(Curve{.degree = 2, .points = points, .knots = {-2, -1, 0, 1, 1, 4, 5, 6, 7}});
    EXPECT_EQ(segmentOf(scene, {0, 5.5}), (SegmentIndex{0, 5}));
    EXPECT_EQ(segmentOf(scene, {1, 0}), (SegmentIndex{1, 0}));
    EXPECT_EQ(segmentOf(scene, {1, 0.9}), (SegmentIndex{1, 0}));
    EXPECT_EQ(segmentOf(scene, {1, 1}), (SegmentIndex{1, 1}));
    EXPECT_EQ(segmentOf(scene, {1, 5}), (SegmentIndex{1, 2}));
}

TEST(Picked, IsDescribedToTheDigitThatAPixelChanges) {
    Scene scene;
    const Curve line{.degree = 1, .points = {{408000, 0, 0}, {408010, 0, 0}}};
    scene.add(line);
    scene.add(line, {.name = "kerb"});
    const glm::dvec3 position(408001.23456789, 1e-17, 0);
    EXPECT_EQ(describePick(scene, {0, 0.123456789, position}, 0.02),
              "curve 0\nu = 0.123\n(408001.23, 0, 0)");
    EXPECT_EQ(describePick(scene, {1, 0.123456789, position}, 2e-6),
              "kerb, curve 1\nu = 0.1234568\n(408001.234568, 0, 0)");
    EXPECT_EQ(describePick(scene, {0, 0.123456789, position}, 500),
              "curve 0\nu = 0.12\n(408001, 0, 0)");
}

TEST(Picked, ACurveThatStandsStillIsDescribedToo) {
    Scene scene;
    scene.add(Curve{.degree = 1, .points = {{1, 2, 3}, {1, 2, 3}}});
    EXPECT_EQ(describePick(scene, {0, 0.5, {1, 2, 3}}, 0.01), "curve 0\nu = 0.5\n(1, 2, 3)");
}

}  // namespace
}  // namespace batten::detail
