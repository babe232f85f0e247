#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <set>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "cli/program.h"
#include "support/decode_png.h"

namespace batten {
namespace {

using test::decodePng;
using test::rowsOf;
using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;

using Pixel = std::vector<std::uint8_t>;

Pixel pixel(const Image& image, std::size_t x, std::size_t y) {
    const std::size_t i = 4 * (y * static_cast<std::size_t>(image.width) + x);
    return {image.rgba.at(i), image.rgba.at(i + 1), image.rgba.at(i + 2), image.rgba.at(i + 3)};
}

class Drawing : public test::Program {
protected:
    /// The one piece of line.json, as x0, y0, x1, y1 in a picture of 200x100.
    [[nodiscard]] std::vector<double> piece(const std::string& flags) const {
        const std::vector<double> row =
            rowsOf(output("tessellate line.json --size 200x100 --pieces 1 " + flags)).at(0);
        return {row.begin() + 1, row.end()};
    }

    void expectPiece(const std::string& flags, const std::vector<double>& expected) const {
        EXPECT_THAT(piece(flags), Pointwise(DoubleNear(0.01), expected)) << flags;
    }

    /// line.json in red on blue, from pixel (50, 25) to (150, 25).
    [[nodiscard]] Image picture(const std::string& flags) const {
        return decodePng(
            output("render line.json --size=200x100 --ortho=-2,-1.5,2,0.5 "
                   "--color '#ff0000' --background=#0000ff -o - " +
                   flags));
    }
};

TEST_F(Drawing, PiecesAreInPixelsFromTheTopLeft) {
    expectPiece("--ortho -2,-1.5,2,0.5", {50, 25, 150, 25});
    expectPiece("--eye 0,0,2 --target 0,0,0 --up 0,1,0 --fov 90 --near 0.1", {75, 50, 125, 50});
    expectPiece("--eye 0,0,2 --fov 90 --up 1,0,0", {100, 75, 100, 25});
    EXPECT_THAT(output("tessellate line.json"), testing::StartsWith("curve,x0,y0,x1,y1\n0,"));
    EXPECT_EQ(rowsOf(output("tessellate two.json --pieces 5 --form bezier")).size(), 10);
}

TEST_F(Drawing, CameraFlagsThatAreLeftOutSuitTheScene) {
    expectPiece("--eye 0,0,-2 --fov 90", {125, 50, 75, 50});
    expectPiece("--eye 0,0,2 --fov 90 --up 0,1e200,0", {75, 50, 125, 50});
    expectPiece("--eye 0,2,0 --fov 90", {75, 50, 125, 50});  // along the usual up
    for (const std::string flags : {"", "--fov 100", "--target 1,0,0"}) {
        const std::vector<double> ends = piece(flags);
        EXPECT_GT(ends[0], 0) << flags;
        EXPECT_GT(ends[2] - ends[0], 20) << flags;
        EXPECT_LT(ends[2], 200) << flags;
    }
    EXPECT_NEAR(piece("--target 1,0,0")[2], 100, 0.01);
    expectFailure(2, "tessellate line.json --eye 0,2,0 --up 0,1,0", "--up is parallel");
    expectFailure(2, "tessellate line.json --eye 1,2,3 --target 1,2,3", "same point");
}

TEST_F(Drawing, StyleFlagsReachThePicture) {
    const Pixel red{255, 0, 0, 255};
    const Pixel blue{0, 0, 255, 255};
    for (const std::string width : {"--width 10", "--world-width 0.2"}) {
        const Image image = picture(width);
        EXPECT_EQ(image.width, 200);
        EXPECT_EQ(image.height, 100);
        EXPECT_EQ(pixel(image, 100, 28), red);
        EXPECT_EQ(pixel(image, 100, 31), blue);
        EXPECT_EQ(pixel(image, 152, 25), red);
    }
    EXPECT_EQ(pixel(picture("--width 10 --cap butt"), 152, 25), blue);
    EXPECT_NE(pixel(picture("--width 1 --overlay control-polygon,control-points"), 150, 23), blue);
    EXPECT_EQ(pixel(picture("--width 1"), 150, 23), blue);
    EXPECT_EQ(pixel(picture("--width 3.5 --no-antialias"), 100, 26), red);
    EXPECT_NE(pixel(picture("--width 3.5"), 100, 26), red);
}

TEST_F(Drawing, EachOverlayHasANameAndAPictureOfItsOwn) {
    std::set<std::string> pictures;
    for (const std::string name :
         {"none", "control-polygon", "control-points", "knots", "bezier-polygons", "vertices",
          "tangents", "normals", "comb", "hull", "grid", "axes", "legend"}) {
        const std::string png = output(
            "render two.json --size 160x120 --ortho=-1,-1,3,2 --color-by parameter -o - "
            "--overlay " +
            name);
        EXPECT_TRUE(pictures.insert(png).second) << name;
    }
}

TEST_F(Drawing, TheHullFlagChoosesASegmentWhereverItStands) {
    const std::string render = "render two.json --size 160x120 -o - ";
    const std::string second = output(render + "--hull 1,0");
    EXPECT_EQ(output(render + "--hull 1,0 --overlay hull"), second);
    EXPECT_NE(output(render + "--overlay hull"), second);
    expectFailure(1, render + "--hull 2,0", "curve 2, but the last is 1");
    expectFailure(1, render + "--hull 1,1", "segment 1 of curve 1, but the last is 0");
}

TEST_F(Drawing, ColorMapFlagsReachThePicture) {
    const auto middle = [&](const std::string& flags) {
        return pixel(picture("--width 10 --color-by " + flags), 100, 25);
    };
    // The line has length 2, speed 2 and no curvature. These are the ends of the two palettes.
    const Pixel purple{0x44, 0x01, 0x54, 255};
    const Pixel yellow{0xfd, 0xe7, 0x25, 255};
    EXPECT_EQ(middle("parameter --color-range 0.75,2"), purple);
    EXPECT_EQ(middle("length --color-range 0,0.75"), yellow);
    EXPECT_EQ(middle("speed --color-range 1.5,1.75"), yellow);
    EXPECT_EQ(middle("curvature --color-range=-1,-0.5 --palette diverging"),
              (Pixel{0xb4, 0x04, 0x26, 255}));
    EXPECT_EQ(middle("direction"), (Pixel{255, 0, 0, 255}));
}

TEST_F(Drawing, DepthCuesTurnOnAndOff) {
    const std::string render = "render --scene winding --size 160x120 --width 5 -o - ";
    const std::string plain = output(render + "--no-strand-lighting --no-ambient-occlusion");
    EXPECT_NE(output(render + "--strand-lighting --no-ambient-occlusion"), plain);
    EXPECT_NE(output(render + "--no-strand-lighting --ambient-occlusion"), plain);
}

TEST_F(Drawing, WithNoDisplayViewWritesAFreshPicture) {
    std::set<std::string> names;
    for (const std::string arguments : {"", "line.json mixed.dxf", "view --scene gallery"}) {
        const test::Result result = run(arguments + " --size 320x180", "TMPDIR=$PWD");
        ASSERT_EQ(result.status, 0) << result.err;
        EXPECT_THAT(result.err, HasSubstr("display"));
        const std::string name =
            std::filesystem::path(result.out.substr(0, result.out.size() - 1)).filename();
        const Image image = decodePng(folder().read(name));
        EXPECT_EQ(image.width, 320);
        EXPECT_GT(std::set(image.rgba.begin(), image.rgba.end()).size(), 10);
        EXPECT_TRUE(names.insert(name).second);
    }
}

TEST_F(Drawing, AnOldDriverIsNamed) {
    const auto before = folder().names();
    for (const char* arguments :
         {"render line.json -o a.png", "tessellate line.json", "line.json"}) {
        expectFailure(1, arguments, "3.3", "TMPDIR=$PWD MESA_GL_VERSION_OVERRIDE=3.3");
    }
    EXPECT_EQ(folder().names(), before);
}

}  // namespace
}  // namespace batten
