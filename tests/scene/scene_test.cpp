#include "batten/scene/scene.h"

#include <stdexcept>

#include <glm/ext/matrix_transform.hpp>

#include "batten/scene/edit_log.h"
#include "spline/fixtures.h"

namespace batten::test {
namespace {

template <typename T>
std::vector<T> listOf(std::span<const T> values) {
    return {values.begin(), values.end()};
}

void expectSame(const CurveView& actual, const CurveView& expected) {
    EXPECT_EQ(actual.degree, expected.degree);
    EXPECT_EQ(listOf(actual.points), listOf(expected.points));
    EXPECT_EQ(listOf(actual.weights), listOf(expected.weights));
    EXPECT_EQ(unrolledKnots(actual), unrolledKnots(expected));
    EXPECT_EQ(actual.closed, expected.closed);
}

glm::dmat4 shift(const glm::dvec3& offset) {
    return glm::translate(glm::dmat4(1), offset);
}

TEST(Scene, GivesBackEveryKindOfCurve) {
    Scene scene;
    std::vector<Curve> curves;
    forEachCurve([&](const Curve& curve) {
        EXPECT_EQ(scene.add(curve), curves.size());
        curves.push_back(curve);
    });
    ASSERT_EQ(scene.size(), curves.size());
    for (std::size_t i = 0; i < curves.size(); ++i) {
        expectSame(scene.curve(i), curves[i]);
    }
}

TEST(Scene, KeepsNamesStylesAndAttributesWithTheirCurve) {
    const std::vector<double> widths{1, 2, 0, 4};
    const std::vector<Color> colors{{1, 0, 0}, {2, 0, 0}, {3, 0, 0}, {4, 0, 0}};
    const std::vector<glm::dvec3> normals = plane({{1, 0}, {0, 1}, {1, 1}, {2, 1}});
    Scene scene;
    scene.add(unitCircle());
    scene.add(roundedSquare(), {.name = "square", .style = {.width = 5}},
              {widths, colors, normals});
    scene.add(scene);
    for (const std::size_t i : {1U, 3U}) {
        EXPECT_TRUE(scene.attributes(i - 1).widths.empty());
        EXPECT_EQ(scene.info(i).name, "square");
        EXPECT_EQ(scene.info(i).style.width, 5);
        EXPECT_EQ(listOf(scene.attributes(i).widths), widths);
        EXPECT_EQ(listOf(scene.attributes(i).colors), colors);
        EXPECT_EQ(listOf(scene.attributes(i).normals), normals);
    }
}

TEST(Scene, CanAddOneOfItsOwnCurves) {
    Scene scene;
    scene.add(unitCircle());
    for (std::size_t i = 0; i < 20; ++i) {
        scene.add(scene.curve(i));
    }
    expectSame(scene.curve(20), unitCircle());
}

TEST(Scene, CanTakeOneOfItsListsForAnother) {
    const Curve circle = unitCircle();
    Scene scene;
    scene.add(circle);
    for (std::size_t i = 0; i < 20; ++i) {
        const CurveView own = scene.curve(0);
        const std::size_t added =
            scene.add(circle, {}, {.widths = own.weights, .normals = own.points});
        ASSERT_EQ(added, i + 1);
        EXPECT_EQ(listOf(scene.attributes(added).widths), circle.weights);
        EXPECT_EQ(listOf(scene.attributes(added).normals), circle.points);
    }
}

TEST(Scene, PlacesCurvesByTheirGroup) {
    Scene scene;
    const std::size_t group = scene.addGroup(shift({1, 2, 3}));
    scene.add(unitCircle(), {.group = group});
    expectSame(scene.worldCurve(0), placed(unitCircle(), 1, {1, 2, 3}));
    scene.setTransform(group, shift({4, 0, 0}));
    expectSame(scene.worldCurve(0), placed(unitCircle(), 1, {4, 0, 0}));
    expectSame(scene.curve(0), unitCircle());
}

TEST(Scene, KeepsTheGroupsOfAnAddedSceneApart) {
    Scene other;
    other.add(unitCircle());
    other.add(unitCircle(), {.group = other.addGroup(shift({0, 5, 0}))});
    Scene scene;
    scene.setTransform(0, shift({9, 9, 9}));
    scene.add(other);
    expectSame(scene.worldCurve(0), unitCircle());
    expectSame(scene.worldCurve(1), placed(unitCircle(), 1, {0, 5, 0}));
}

TEST(Scene, AppliesAndLogsEdits) {
    using Kind = detail::Edit::Kind;
    using testing::FieldsAre;
    Scene scene;
    scene.add(unitCircle());
    scene.add(roundedSquare());
    const detail::EditLog::Bookmark bookmark = scene.editLog().now();

    Curve expected = placed(roundedSquare(), 2);
    scene.setPoints(1, expected.points);
    expected.points[2] = {7, 8, 9};
    scene.setPoint(1, 2, expected.points[2]);
    scene.setStyle(0, {.width = 3});

    expectSame(scene.curve(0), unitCircle());
    expectSame(scene.curve(1), expected);
    EXPECT_EQ(scene.info(0).style.width, 3);
    EXPECT_THAT(
        listOf(scene.editLog().since(bookmark).value()),
        testing::ElementsAre(FieldsAre(Kind::Points, 1, 0, 4), FieldsAre(Kind::Points, 1, 2, 1),
                             FieldsAre(Kind::Style, 0, 0, 0)));

    const detail::EditLog::Bookmark later = scene.editLog().now();
    scene.add(unitCircle());
    scene.remove(std::array<std::size_t, 1>{0});
    EXPECT_THAT(listOf(scene.editLog().since(later).value()),
                testing::ElementsAre(FieldsAre(Kind::Inserted, 2, 0, 0),
                                     FieldsAre(Kind::Removed, 0, 0, 0)));
}

TEST(Scene, RefusesABadCurveAndStaysEmpty) {
    Scene scene;
    const auto add = [&](const PointAttributes& attributes) {
        return [&] { scene.add(roundedSquare(), {}, attributes); };
    };
    EXPECT_TRUE(refuses([&] { scene.add(Curve{}); }, "at least 4 points"));
    EXPECT_TRUE(refuses([&] { scene.add(unitCircle(), {.style = {.width = 0}}); }, "width"));
    EXPECT_TRUE(refuses(add({.widths = std::vector<double>{1}}), "need 4 widths"));
    EXPECT_TRUE(refuses(add({.widths = std::vector<double>{1, 1, -1, 1}}), "width 2 is -1"));
    EXPECT_TRUE(refuses(add({.colors = std::vector<Color>(5)}), "need 4 colours"));
    EXPECT_TRUE(refuses(add({.normals = std::vector<glm::dvec3>(4)}), "normal 0"));
    EXPECT_TRUE(scene.empty());
}

TEST(Scene, RefusesABadEditAndStaysAsItWas) {
    Scene scene;
    scene.add(roundedSquare());
    const std::vector<glm::dvec3> lastIsBad = plane({{5, 5}, {5, 5}, {5, 5}, {kNan, 5}});
    glm::dmat4 projective(1);
    projective[2].w = -1;
    EXPECT_TRUE(refuses([&] { scene.setPoints(0, lastIsBad); }, "point 3"));
    EXPECT_TRUE(refuses([&] { scene.setPoints(0, {}); }, "has 4 points, but 0"));
    EXPECT_TRUE(refuses([&] { scene.setStyle(0, {.width = -1}); }, "width"));
    EXPECT_TRUE(refuses([&] { scene.setTransform(0, projective); }, "affine"));
    EXPECT_TRUE(refuses([&] { scene.addGroup(shift({kInfinity, 0, 0})); }, "finite"));
    expectSame(scene.worldCurve(0), roundedSquare());
    EXPECT_EQ(scene.info(0).style, Style{});
    EXPECT_EQ(scene.groupCount(), 1);
}

TEST(Scene, TreatsABadIndexAsABrokenContract) {
    Scene scene;
    scene.add(roundedSquare());
    EXPECT_THROW(std::ignore = scene.curve(1), std::out_of_range);
    EXPECT_THROW(scene.setPoint(0, 4, {}), std::out_of_range);
    EXPECT_THROW(scene.setStyle(1, {}), std::out_of_range);
    EXPECT_THROW(scene.setTransform(1, glm::dmat4(1)), std::out_of_range);
    EXPECT_THROW(scene.add(unitCircle(), {.group = 1}), std::out_of_range);
}

}  // namespace
}  // namespace batten::test
