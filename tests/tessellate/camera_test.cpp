#include <gmock/gmock.h>

#include "batten/error.h"
#include "batten/tessellate/camera.h"
#include "batten/tessellate/framing.h"
#include "batten/tessellate/vector_math.h"
#include "support/random_curves.h"
#include "support/reference_view.h"

namespace batten::test {
namespace {

TEST(Camera, FramingFillsThePictureWithAMargin) {
    Random random(2);
    for (int trial = 0; trial < 200; ++trial) {
        const double scale = std::pow(10, random.uniform(-9, 12));
        const glm::dvec3 offset = scale * 1e5 * random.point(2);
        Box box;
        box.add(offset + scale * random.point(2 + trial % 2));
        box.add(offset + scale * random.point(2 + trial % 2));
        const glm::ivec2 size(random.uniform(50, 2000), random.uniform(50, 2000));
        const Camera camera = defaultCamera(box, size);
        EXPECT_EQ(camera.projection,
                  trial % 2 == 0 ? Projection::Orthographic : Projection::Perspective);
        const Lens lens(camera, size);
        double farthest = 0;
        for (const glm::dvec3& corner : detail::corners(box)) {
            const glm::dvec2 share = glm::abs(2.0 * lens.project(corner) / lens.size() - 1.0);
            farthest = std::max({farthest, share.x, share.y});
            ASSERT_TRUE(lens.inFront(corner));
        }
        ASSERT_LE(farthest, 0.901) << trial;
        ASSERT_GT(farthest, 0.3) << trial;
    }
}

TEST(Camera, FramesNothingAPointAndALineSeenEndOn) {
    for (const Box& box : {Box{}, Box{{5, 5, 5}, {5, 5, 5}}, Box{{1e20, 0, 0}, {1e20, 0, 0}},
                           Box{{0, 0, 0}, {0, 0, 1}}}) {
        EXPECT_NO_THROW(validate(defaultCamera(box, {640, 480})));
        EXPECT_NO_THROW(validate(framed({}, box, {640, 480})));
    }
}

TEST(Camera, FramingAllowsForWidthsInWorldUnits) {
    const Scene scene =
        sceneOf(line({0, 0, 0}, {1, 0, 0}), {.width = 4, .widthUnit = WidthUnit::World});
    EXPECT_EQ(detail::framingBox(scene, {}).max, glm::dvec3(3, 2, 0));
    EXPECT_EQ(detail::framingBox(scene, {.width = 4}).max, glm::dvec3(1, 0, 0));
}

TEST(Camera, BadValuesAreNamed) {
    const auto refuses = [](const Camera& camera, const char* words) {
        EXPECT_THAT([&] { validate(camera); },
                    testing::ThrowsMessage<Error>(testing::HasSubstr(words)));
    };
    refuses({.eye = {0, 0, 0}}, "must differ");
    refuses({.eye = {0, std::nan(""), 1}}, "finite");
    refuses({.up = {0, 0, 3}}, "parallel");
    refuses({.extent = {1, 0}}, "positive size");
    refuses(orthographicCamera({1, 0}, {0, 1}), "positive size");
    refuses({.projection = Projection::Perspective, .fovDegrees = 180}, "field of view");
    refuses({.projection = Projection::Perspective, .nearDistance = 0}, "near distance");
}

}  // namespace
}  // namespace batten::test
