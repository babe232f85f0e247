#include <array>
#include <cmath>
#include <string>

#include <gtest/gtest.h>
#include <stb_image_write.h>
#include <glm/geometric.hpp>

#include "batten/error.h"
#include "batten/io/png.h"
#include "batten/spline/closest_point.h"
#include "editor/fitting/fit_points.h"
#include "editor/fitting/fit_preview.h"
#include "editor/fitting/picture_file.h"
#include "editor/fitting/point_stash.h"
#include "editor/operations.h"
#include "support/scratch_folder.h"

namespace batten::editor {
namespace {

using namespace std::string_literals;

PointSet pointsOnAWave(std::size_t count) {
    PointSet set;
    for (std::size_t i = 0; i < count; ++i) {
        const double x = 0.1 * static_cast<double>(i);
        set.points.emplace_back(x, std::sin(x), 0);
    }
    return set;
}

class FitHistory : public testing::Test {
protected:
    void addLine() { addCurve(editor_, {.degree = 1, .points = {{0, 0, 0}, {1, 0, 0}}}); }
    /// Tens for the curves of the scene, and units for the points.
    [[nodiscard]] std::size_t state() const {
        return 10 * editor_.scene().size() + data_.get().points.size();
    }

    Editor editor_;
    FitPoints data_{editor_};
};

TEST_F(FitHistory, StepsOfThePointsAndOfTheSceneAreUndoneInTheOrderOfTime) {
    data_.set("Add point", pointsOnAWave(1));
    addLine();
    data_.set("Add point", pointsOnAWave(2));
    data_.consume([&] { addLine(); });
    data_.set("Sketch", pointsOnAWave(5));
    const std::array<std::size_t, 6> states{0, 1, 11, 12, 20, 25};
    for (std::size_t i = 5; i > 0; --i) {
        ASSERT_EQ(state(), states.at(i));
        data_.undo();
    }
    for (const std::size_t expected : states) {
        ASSERT_EQ(state(), expected);
        data_.redo();
    }
}

TEST_F(FitHistory, NeitherAFailureNorACancelledDraftNorAnotherSceneLosesThePoints) {
    data_.set("Sketch", pointsOnAWave(5));
    EXPECT_THROW(data_.consume([&] { addCurve(editor_, {}); }), Error);
    data_.draft(pointsOnAWave(1));
    data_.cancel();
    EXPECT_EQ(state(), 5U);
    addLine();
    data_.set("Clear points", {});
    editor_.reset({});
    data_.rebase();
    EXPECT_EQ(data_.undoName(), "Clear points");
    data_.undo();
    EXPECT_EQ(state(), 5U);
}

TEST(FitPreview, ResidualsEndOnTheCurveAndKeepToTheTolerance) {
    const auto data = std::make_shared<const PointSet>(pointsOnAWave(100));
    const FitPreview preview = previewFit(data, {.tolerance = 0.01});
    ASSERT_EQ(preview.feet.size(), 100U);
    double squares = 0;
    for (std::size_t i = 0; i < 100; ++i) {
        const double miss = distance(preview.feet[i], data->points[i]);
        EXPECT_LE(miss, 0.01);
        EXPECT_LT(closestPoint(preview.curve, preview.feet[i]).distance, 1e-9);
        squares += miss * miss;
    }
    EXPECT_NEAR(preview.rmsError, std::sqrt(squares / 100), 1e-12);
    EXPECT_NEAR(preview.largestError,
                distance(preview.feet[preview.worst], data->points[preview.worst]), 1e-12);
}

TEST(FitPreview, TwoClicksAreEnoughForEveryMethod) {
    const auto data = std::make_shared<const PointSet>(pointsOnAWave(2));
    for (const FitMethod method :
         {FitMethod::Count, FitMethod::Tolerance, FitMethod::Interpolate}) {
        const Curve curve = previewFit(data, {.method = method, .count = 50}).curve;
        EXPECT_EQ(curve.points.size(), 4U);
        EXPECT_LT(closestPoint(curve, data->points[1]).distance, 1e-6);
    }
}

TEST(FitPreview, APolylineIsRefittedByItsCorners) {
    const std::vector<glm::dvec3> corners{{0, 0, 0}, {1, 0, 0}, {1, 2, 0}};
    for (const bool closed : {false, true}) {
        Scene scene;
        scene.add(Curve{.degree = 1, .points = corners, .closed = closed});
        EXPECT_TRUE(pointsAlong(scene, 0).points == corners);
    }
}

TEST(PointStash, GivesBackThePointsExactlyUntilThereAreNone) {
    const test::ScratchFolder home;
    for (const std::size_t count : {0U, 30U, 1U, 0U}) {
        stashPoints(home / "state", pointsOnAWave(count));
        EXPECT_TRUE(stashedPoints(home / "state").points == pointsOnAWave(count).points) << count;
    }
}

/// A grey JPEG of 24 by 16 pixels, whose first 8 by 8 are white, with an Exif orientation.
std::string taggedJpeg(char orientation, bool bigEndian) {
    std::array<unsigned char, std::size_t{24} * 16> grey{};
    for (std::size_t i = 0; i < 64; ++i) {
        grey.at(i / 8 * 24 + i % 8) = 255;
    }
    std::string jpeg;
    const auto append = [](void* to, void* bytes, int size) {
        static_cast<std::string*>(to)->append(static_cast<char*>(bytes),
                                              static_cast<std::size_t>(size));
    };
    stbi_write_jpg_to_func(append, &jpeg, 24, 16, 1, grey.data(), 95);
    const std::string tiff =
        bigEndian ? "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s + orientation
                  : "II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0"s + orientation + '\0';
    return jpeg.insert(2, "\xff\xe1\0\x22"s + "Exif\0\0"s + tiff + std::string(6, '\0'));
}

TEST(PictureFile, APhotographIsTurnedUpright) {
    // Where the first stored pixel shows, by the Exif standard: 1 is right and 2 is bottom.
    constexpr std::array kCorners{0, 1, 3, 2, 0, 1, 3, 2};
    const test::ScratchFolder folder;
    for (std::size_t code = 1; code <= 8; ++code) {
        folder.write("photo.jpg", taggedJpeg(static_cast<char>(code), code % 3 == 0));
        const Image image = readPicture(folder / "photo.jpg", 100).image;
        ASSERT_EQ(image.width, code <= 4 ? 24 : 16) << code;
        for (int corner = 0; corner < 4; ++corner) {
            const int pixel =
                corner / 2 * (image.height - 1) * image.width + corner % 2 * (image.width - 1);
            EXPECT_EQ(image.rgba.at(4 * static_cast<std::size_t>(pixel)) > 127,
                      corner == kCorners.at(code - 1))
                << code;
        }
    }
}

TEST(PictureFile, ALargeOneIsAveragedDownWithoutTheColourOfClearPixels) {
    const test::ScratchFolder folder;
    writePng(folder / "a.png", {3, 1, {200, 0, 0, 254, 0, 99, 0, 0, 1, 2, 3, 255}});
    const PictureFile picture = readPicture(folder / "a.png", 2);
    EXPECT_TRUE(picture.fullSize == glm::ivec2(3, 1));
    EXPECT_EQ(picture.image.rgba, (std::vector<std::uint8_t>{200, 0, 0, 127, 1, 2, 3, 255}));
}

TEST(PictureFile, ABadFileIsNamedWithItsFault) {
    const test::ScratchFolder folder;
    writePng(folder / "whole.png", {1, 1, {0, 0, 0, 0}});
    folder.write("cut.png", folder.read("whole.png").substr(0, 45));
    folder.write("text.png", "x,y\n");
    folder.write("vast.png", folder.read("whole.png").replace(16, 8, "\0\0\x3e\x80\0\0\x3e\x80"s));
    for (const auto& [name, fault] : {std::pair{"cut.png", "damaged"},
                                      {"text.png", "neither"},
                                      {"vast.png", "16000x16000"},
                                      {"absent.png", "cannot read"}}) {
        try {
            static_cast<void>(readPicture(folder / name, 100));
            ADD_FAILURE() << name;
        } catch (const Error& error) {
            const std::string message = error.what();
            EXPECT_TRUE(message.find(name) < message.find(fault) &&
                        message.find(fault) != std::string::npos)
                << message;
        }
    }
}

}  // namespace
}  // namespace batten::editor
