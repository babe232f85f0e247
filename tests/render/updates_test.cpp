// What edits and camera moves cost, and that they end in the picture of a fresh load.
#include <algorithm>
#include <array>
#include <numbers>

#include <glad/gl.h>
#include <gmock/gmock.h>
#include <glm/gtc/matrix_transform.hpp>

#include "batten/error.h"
#include "batten/render/backend.h"
#include "batten/tessellate/patches/patch_store.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

class Updates : public BackendTest {
public:
    const FrameStats& draw(const Scene& scene, const Camera& camera = kAbove) {
        picture = renderer().render(scene, camera, options);
        return renderer().stats();
    }

    /// A copy has a history of its own, so the renderer loads it anew.
    void expectAsIfFresh(const Scene& scene, const Camera& camera = kAbove) {
        const Image edited = picture;
        EXPECT_EQ(draw(Scene(scene), camera).convertedSegments, renderer().stats().segments);
        EXPECT_LE(difference(edited, picture), 3);
        EXPECT_GT(totalLight(picture), 10);
    }

    /// The bytes that a back end on the GPU uploads; the CPU's keeps its patches to itself.
    [[nodiscard]] static std::size_t onGpu(std::size_t bytes) {
        return detail::backendNamed(GetParam()).readsMainMemory ? 0 : bytes;
    }

    Random random{8};
    Image picture;
};

TEST_P(Updates, MovingTheCameraConvertsAndStoresNothing) {
    Scene scene;
    for (const CurveKind& kind : everyKind({1, 3})) {
        scene.add(randomCurve(random, kind));
    }
    const FrameStats first = draw(scene);
    EXPECT_EQ(first.convertedSegments, first.segments);
    EXPECT_EQ(first.backend, GetParam());
    const FrameStats& stats = draw(scene, kOblique);
    EXPECT_EQ(stats.convertedSegments + stats.storedBytes + stats.oversizedSegments, 0U);
    EXPECT_LT(onGpu(stats.streamedBytes), 2000U);
}

TEST_P(Updates, AUniformCubicSharesItsPointsUnlessBezierIsForced) {
    const Scene scene = sceneOf(randomCurve(random, {.knots = Knots::Uniform, .extraPoints = 63}));
    EXPECT_EQ(draw(scene).storedBytes, onGpu(67 * 16 + 64 * 8 + 64));
    options.form = PatchForm::Bezier;
    EXPECT_EQ(draw(scene).storedBytes, onGpu(64 * 4 * 16 + 64 * 8 + 64));
}

TEST_P(Updates, OnePointUploadsOnlyTheSegmentsThatItShapes) {
    for (const int degree : {1, 3, 5}) {
        for (const std::size_t point : {0U, 65U, 100U}) {
            const auto order = static_cast<std::size_t>(degree) + 1;
            Scene scene = sceneOf(randomCurve(random, {degree, Knots::Uneven, true, 2, 2, 200}),
                                  {.width = 1});
            draw(scene);
            scene.setPoint(0, point, {1.4, 0.9, 0});
            const FrameStats& stats = draw(scene);
            EXPECT_EQ(stats.convertedSegments, order);
            EXPECT_EQ(stats.storedBytes, onGpu(order * (16 * order + 8)));
            expectAsIfFresh(scene);
        }
    }
}

TEST_P(Updates, APointMovedIntoViewIsNotCulled) {
    Scene scene = sceneOf(Curve{
        .points = {
            {50, 0, 0}, {51, 1, 0}, {52, 0, 0}, {53, 1, 0}, {54, 0, 0}, {55, 1, 0}, {56, 0, 0}}});
    draw(scene);
    scene.setPoint(0, 0, {0, 0, 0});
    draw(scene);
    expectAsIfFresh(scene);
}

TEST_P(Updates, ATransformUploadsNoPoints) {
    Scene scene;
    scene.add(randomCurve(random, {}), {.group = scene.addGroup()});
    draw(scene);
    const glm::dmat4 turn = glm::rotate(glm::translate(glm::dmat4(1), {0.3, 0, 0}), 0.7, {0, 0, 1});
    scene.setTransform(1, turn);
    const FrameStats& stats = draw(scene);
    EXPECT_EQ(stats.convertedSegments + stats.storedBytes, 0U);
    EXPECT_LE(difference(picture, renderer().render(sceneOf(scene.worldCurve(0)), kAbove, options)),
              3);
}

TEST_P(Updates, RandomEditsEndAsAFreshLoadDoes) {
    const std::vector<Style> styles{
        {.color = kWhite},
        {.color = kRed, .width = 9, .join = Join::Miter, .cap = Cap::Square},
        {.color = kBlue, .width = 5, .dashes = {0.2, 0.1}}};
    Scene scene;
    for (const CurveKind& kind : everyKind({1, 3})) {
        if (kind.dimensions == 2 && kind.weightSpread == 1) {
            scene.add(randomCurve(random, kind), {.style = styles[scene.size() % 3]});
        }
    }
    const auto below = [&](std::size_t count) {
        return static_cast<std::size_t>(random.uniform(0, static_cast<double>(count)));
    };
    for (int round = 0; round < 8; ++round) {
        draw(scene);
        for (int edit = 0; edit < 6; ++edit) {
            const std::size_t curve = below(scene.size());
            const auto points = scene.curve(curve).points;
            const std::size_t point = below(points.size());
            // Half of the moves land on the point before, which makes and unmakes empty segments.
            scene.setPoint(curve, point,
                           edit % 2 == 0 && point > 0 ? points[point - 1] : random.point(2));
        }
        if (round % 2 == 1) {
            scene.setStyle(below(scene.size()), styles[below(3)]);
        }
        draw(scene);
        expectAsIfFresh(scene);
    }
}

TEST_P(Updates, AddingOrRemovingACurveConvertsThatCurveAlone) {
    Scene scene;
    while (scene.size() < 200) {
        scene.add(randomCurve(random, {}),
                  {.style = {.color = scene.size() % 2 == 0 ? kRed : kBlue}});
    }
    const Curve added = randomCurve(random, {.degree = 2, .extraPoints = 6});
    const auto expectConverts = [&](std::size_t segments) {
        EXPECT_EQ(draw(scene).convertedSegments, segments);
        expectAsIfFresh(scene);
        draw(scene);
    };
    draw(scene);
    scene.add(added, {.style = {.color = kWhite}});
    expectConverts(7);
    scene.insert(std::array{Scene::Insertion{50, added, {.style = {.color = kRed, .width = 7}}}});
    expectConverts(7);
    scene.remove(std::array<std::size_t, 3>{0, 120, 201});
    expectConverts(0);

    scene.remove(std::array<std::size_t, 1>{3});
    const std::vector<Piece> pieces = renderer().tessellate(scene, kAbove, options);
    EXPECT_TRUE(std::ranges::is_sorted(pieces, {}, &Piece::curve));
    EXPECT_EQ(pieces.back().curve, scene.size() - 1);
}

TEST_P(Updates, CurvesMayLoseTheirWidthsTogether) {
    const std::array curves{line({-1, 0.5, 0}, {1, 0.5, 0}), line({-1, -0.5, 0}, {1, -0.5, 0})};
    const CurveInfo info{.style = {.color = kWhite, .width = 2}};
    Scene scene;
    for (const Curve& curve : curves) {
        scene.add(curve, info, {.widths = std::vector{4.0, 12.0}});
    }
    draw(scene);
    scene.replace(0, curves[0], info);
    scene.replace(1, curves[1], info);
    draw(scene);
    EXPECT_NEAR(totalLight(picture), 2 * (200 * 2 + std::numbers::pi), 3);
}

TEST_P(Updates, ADrawingMayLeaveItsPlaneAndComeBack) {
    Scene scene;
    for (int i = 0; i < 400; ++i) {
        const Color color{static_cast<std::uint8_t>(i * 70), static_cast<std::uint8_t>(i * 30),
                          200};
        scene.add(line(random.point(2), random.point(2)), {.style = {.color = color, .width = 3}});
    }
    const glm::dvec3 point = scene.curve(7).points[0];
    for (const double lift : {0.5, 0.0}) {
        draw(scene);
        scene.setPoint(7, 0, point + glm::dvec3(0, 0, lift));
        EXPECT_EQ(draw(scene).convertedSegments, 1U);
        expectAsIfFresh(scene);
    }
}

TEST_P(Updates, AFormThatFailsLeavesTheRendererUsable) {
    const Scene scene = sceneOf(randomCurve(random, {.weightSpread = 2}));
    options.form = PatchForm::Matrix;
    EXPECT_THAT([&] { draw(scene); },
                testing::ThrowsMessage<Error>(testing::HasSubstr("curve 0 has no matrix form")));
    options.form = PatchForm::Auto;
    draw(scene);
    expectAsIfFresh(scene);
}

BATTEN_FOR_BACKENDS(Updates, allBackends());

using Store = GlTest;

TEST_F(Store, ReplacingAllPointsReusesTheBuffers) {
    Random random(9);
    Scene scene;
    for (int i = 0; i < 50; ++i) {
        scene.add(randomCurve(random, {.knots = Knots::Uniform}));
    }
    detail::PatchStore store(1U << 24U);
    const std::size_t firstUpload = store.sync(scene, {}).uploadedBytes;

    // Every allocation of a buffer goes through this function.
    static int allocations = 0;
    const auto real = std::exchange(glNamedBufferData,
                                    [](GLuint, GLsizeiptr, const void*, GLenum) { ++allocations; });
    for (int frame = 0; frame < 60; ++frame) {
        for (std::size_t i = 0; i < scene.size(); ++i) {
            scene.setPoints(i, randomCurve(random, {}).points);
        }
        EXPECT_EQ(store.sync(scene, {}).uploadedBytes, firstUpload);
    }
    glNamedBufferData = real;
    EXPECT_EQ(allocations, 0);
}

}  // namespace
}  // namespace batten::test
