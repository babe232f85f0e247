#include <gmock/gmock.h>

#include "batten/error.h"
#include "paint_shader.h"
#include "support/gl_test.h"
#include "support/pictures.h"
#include "support/scratch_folder.h"
#include "viewer/display/comparison.h"
#include "viewer/display/shader_folder.h"

namespace batten::detail {
namespace {

using test::paintShader;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

/// A green line across the middle of a small picture, and a folder for shaders.
class Lab : public test::GlTest {
protected:
    void SetUp() override {
        GlTest::SetUp();
        engine_.emplace(gl::queryLimits());
        scene_.add(Curve{.degree = 1, .points = {{-1, 0, 0}, {1, 0, 0}}});
        camera_ = defaultCamera(Box{{-1, -1, 0}, {1, 1, 0}}, options_.size);
    }

    void open() {
        shaders_.emplace(files_.path(), *engine_,
                         [this](const std::string& message) { reports_.push_back(message); });
    }

    void save(std::string_view name, std::string_view text) {
        files_.write(name, text);
        EXPECT_TRUE(shaders_->reload());
    }

    glm::ivec3 lineColor() {
        Image image;
        shaders_->guard([&] { image = engine_->render(scene_, camera_, options_); });
        const Color color = test::colorAt(image, {16.5, 16.5});
        return {color.r, color.g, color.b};
    }

    void expectReportsAbout(const std::string& place) {
        EXPECT_THAT(shaders_->error(), HasSubstr(place));
        EXPECT_THAT(reports_, ElementsAre(shaders_->error()));
        takeDriverErrors();  // the compiler's complaints
    }

    test::ScratchFolder files_;
    std::optional<Engine> engine_;
    std::optional<ShaderFolder> shaders_;
    std::vector<std::string> reports_;
    Scene scene_;
    Camera camera_;
    RenderOptions options_{
        .size = {33, 33}, .backend = "compute", .style = {.color = Color{0, 255, 0}, .width = 2}};
};

TEST_F(Lab, ReadsOnlyShadersAndInAnyEncoding) {
    files_.write("a.glsl", "\xef\xbb\xbfone\r\n");
    for (const char* other : {".#a.glsl", "a.glsl~", "notes.txt"}) {
        files_.write(other, "");
    }
    std::filesystem::create_directory(files_ / "folder.frag");
    files_.write("folder.frag/b.comp", "two");
    EXPECT_EQ(readShaderFolder(files_.path()),
              (ShaderSources{{"a.glsl", "one\n"}, {"b.comp", "two"}}));
}

TEST_F(Lab, ADeletedShaderGivesWayToTheBuiltInOne) {
    files_.write("flat.frag", paintShader("0, 0, 1"));
    open();
    EXPECT_EQ(lineColor(), glm::ivec3(0, 0, 255));
    EXPECT_FALSE(shaders_->reload());
    std::filesystem::remove(files_ / "flat.frag");
    EXPECT_TRUE(shaders_->reload());
    EXPECT_EQ(lineColor(), glm::ivec3(0, 255, 0));
}

TEST_F(Lab, AShaderThatIsNeededLaterFallsBackToItsLastGoodVersion) {
    files_.write("show.frag", paintShader("1, 0, 1"));
    open();
    save("show.frag", paintShader("oops"));
    save("flat.frag", paintShader("0, 0, 1"));
    EXPECT_EQ(lineColor(), glm::ivec3(0, 0, 255));
    EXPECT_THAT(reports_, IsEmpty());

    options_.backend = "raster";
    options_.background.a = 0;  // so that the tiles' image is blended, and not copied
    EXPECT_EQ(lineColor(), glm::ivec3(255, 0, 255));
    expectReportsAbout("show.frag:4");

    save("show.frag", paintShader("1, 1, 0"));
    EXPECT_EQ(lineColor(), glm::ivec3(255, 255, 0));
    EXPECT_THAT(shaders_->error(), IsEmpty());
}

TEST_F(Lab, ShadersAreNotBlamedForOtherErrors) {
    files_.write("flat.frag", paintShader("0, 0, 1"));
    open();
    options_.overlays.hull = SegmentIndex{.curve = 7};
    EXPECT_THROW(lineColor(), Error);
    options_.overlays.hull.reset();
    EXPECT_EQ(lineColor(), glm::ivec3(0, 0, 255));
    EXPECT_THAT(reports_, IsEmpty());
}

TEST_F(Lab, AComparisonMeasuresEachBackEndOrSaysWhyNot) {
    open();
    options_.rasterizer = Rasterizer::Quads;
    options_.fixedPieces = 5;
    Comparison comparison(camera_, {options_});
    comparison.step(*engine_, *shaders_, scene_, [] { return false; });
    EXPECT_FALSE(comparison.rows().front().result);
    EXPECT_EQ(comparison.progress(), 0);

    std::vector<double> progress;
    while (comparison.running()) {
        comparison.step(*engine_, *shaders_, scene_, [&] {
            progress.push_back(comparison.progress());
            return true;
        });
    }
    EXPECT_TRUE(std::ranges::is_sorted(progress));
    EXPECT_EQ(comparison.progress(), 1);
    ASSERT_EQ(comparison.rows().size(), test::allBackends().size());
    for (const Comparison::Row& row : comparison.rows()) {
        if (row.backend == "raster") {
            EXPECT_THAT(row.refusal, HasSubstr("quads"));
        } else {
            ASSERT_TRUE(row.result) << row.refusal;
            EXPECT_EQ(row.result->stats.backend, row.backend);
            EXPECT_EQ(row.result->pieces, 5);
        }
    }
}

TEST_F(Lab, APixelScaleWidensWhatIsGivenInPixelsAndNothingElse) {
    const auto picture = [this](double width, WidthUnit unit, double scale, bool varying) {
        const std::array widths{width, 2 * width};
        Scene scene;
        scene.add(scene_.curve(0), {.style = {.width = width, .widthUnit = unit}},
                  {.widths = std::span(widths).first(varying ? 2 : 0)});
        return engine_->render(scene, camera_, {.size = options_.size, .pixelScale = scale}).rgba;
    };
    for (const bool varying : {false, true}) {
        EXPECT_TRUE(picture(3, WidthUnit::Pixels, 2, varying) ==
                    picture(6, WidthUnit::Pixels, 1, varying));
        EXPECT_TRUE(picture(0.1, WidthUnit::World, 2, varying) ==
                    picture(0.1, WidthUnit::World, 1, varying));
    }
    EXPECT_THROW(static_cast<void>(picture(1, WidthUnit::Pixels, 0, false)), Error);
}

}  // namespace
}  // namespace batten::detail
