#include <cmath>
#include <filesystem>
#include <memory>

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include "desktop.h"
#include "paint_shader.h"

namespace batten::test {
namespace {

using testing::HasSubstr;

constexpr std::string_view kUnitCircle = R"({"batten": 1, "curves": [{
    "degree": 2, "points": [[0, -1], [1.7320508075688772, -1], [0.8660254037844386, 0.5], [0, 2],
                            [-0.8660254037844386, 0.5], [-1.7320508075688772, -1], [0, -1]],
    "weights": [1, 0.5, 1, 0.5, 1, 0.5, 1], "knots": [0, 0, 0, 1, 1, 2, 2, 3, 3, 3]}]})";

/// The circle is pure green, like nothing else in the window.
bool isCircle(const glm::ivec3& color) {
    return color.g > 128 && color.r < 32 && color.b < 32;
}

bool isBlue(const glm::ivec3& color) {
    return color == glm::ivec3(0, 0, 255);
}

bool isAccent(const glm::ivec3& color) {
    return color.b > color.r + 90 && color.g > 170;
}

/// The colour of error messages.
bool isRed(const glm::ivec3& color) {
    return color.r > color.g + 60;
}

class Window : public testing::Test {
protected:
    void open(std::vector<std::string> arguments, const std::string& title) {
        arguments.insert(arguments.begin(), {BATTEN_PROGRAM, "view", "--size=800x600"});
        program_ = std::make_unique<Process>(desktop_.on(arguments));
        ASSERT_TRUE(eventually([&] {
            window_ = desktop_.findWindow(title);
            return window_ || program_->status();
        }));
        ASSERT_TRUE(window_) << program_->errors();
    }

    void openCircle(std::vector<std::string> arguments) {
        files_.write("circle.json", kUnitCircle);
        arguments.insert(arguments.end(), {files_ / "circle.json", "--color=#00ff00", "--width=2"});
        open(arguments, "^circle.json - Batten$");
    }

    /// Waits until the circle shows as an ellipse with this centre and these radii, in pixels. The
    /// outermost pixels of a 2 px stroke have their centres up to 1 px outside its centre line.
    [[nodiscard]] testing::AssertionResult shows(const glm::dvec2& center,
                                                 const glm::dvec2& radii) {
        Box box;
        const auto matches = [&] {
            box = desktop_.find(isCircle);
            return distance(glm::dvec2(box.min), center - radii - 0.5) < 1.2 &&
                   distance(glm::dvec2(box.max), center + radii + 0.5) < 1.2;
        };
        if (eventually([&] { return matches() || program_->status(); }) && !program_->status()) {
            return testing::AssertionSuccess();
        }
        return testing::AssertionFailure()
               << fmt::format("the circle spans ({}, {}) to ({}, {}). {}", box.min.x, box.min.y,
                              box.max.x, box.max.y, program_->errors());
    }

    /// Pans and zooms a view in which the circle starts centred, with a radius of 100 px.
    void panAndZoom() {
        ASSERT_TRUE(shows({400, 300}, {100, 100}));
        desktop_.xdotool("mousemove 320 260 click --repeat 2 4");  // magnifies by 1.25 twice
        ASSERT_TRUE(shows({445, 322.5}, {156.25, 156.25}));
        desktop_.xdotool("mousedown 2 mousemove 200 300 mouseup 2");
        ASSERT_TRUE(shows({325, 362.5}, {156.25, 156.25}));
    }

    void openWithShaders() {
        openCircle({"--ortho=-4,-3,4,3", "--backend=compute", "--shader-dir", files_.path()});
    }

    /// Waits for an error on standard error, and for its banner over the picture.
    [[nodiscard]] bool reports(const std::string& place) {
        return eventually([&] {
            return program_->errors().find(place) != std::string::npos &&
                   desktop_.find(isRed).min.x < 100;
        });
    }

    [[nodiscard]] bool showsABlueCircle() const {
        return distance(desktop_.find(isBlue).size(), glm::dvec3(202, 202, 0)) < 6;
    }

    ScratchFolder files_;
    Desktop desktop_;
    std::unique_ptr<Process> program_;
    std::optional<unsigned long> window_;
};

TEST_F(Window, ShowsTheGalleryThenIdlesAndClosesWithoutATrace) {
    ASSERT_NO_FATAL_FAILURE(open({}, "Batten"));
    // Coral is in figures all over the sheet, and nowhere in the panel.
    EXPECT_TRUE(eventually([this] {
        const Box coral =
            desktop_.find([](const glm::ivec3& color) { return color.r > color.g + 70; });
        return coral.size().x > 500 && coral.size().y > 300 && coral.max.x < 800;
    }));
    EXPECT_TRUE(eventually([this] { return program_->sleepsSoundly(); }));

    desktop_.close(*window_);
    EXPECT_EQ(program_->wait(), 0) << program_->errors();
    EXPECT_TRUE(std::filesystem::is_empty(program_->workingFolder()));
}

TEST_F(Window, PansAndZoomsInPerspective) {
    // At 90 degrees and a distance of 3, the picture's 600 pixels span 6 units.
    ASSERT_NO_FATAL_FAILURE(
        openCircle({"--eye=0,0,3", "--target=0,0,0", "--up=0,1,0", "--fov=90"}));
    panAndZoom();
}

TEST_F(Window, PansAndZoomsADrawingAndFramesItAgain) {
    ASSERT_NO_FATAL_FAILURE(openCircle({"--ortho=-4,-3,4,3"}));
    ASSERT_NO_FATAL_FAILURE(panAndZoom());
    desktop_.xdotool("mousedown 1 mousemove 250 200 mouseup 1");
    ASSERT_TRUE(shows({375, 262.5}, {156.25, 156.25}));

    desktop_.xdotool("key f");
    EXPECT_TRUE(eventually([this] {
        const Box box = desktop_.find(isCircle);
        return distance(box.center(), glm::dvec3(400, 300, 0)) < 1 && box.size().y > 480 &&
               std::abs(box.size().x - box.size().y) <= 1;
    }));
}

TEST_F(Window, APerspectiveZoomClosesInOnTheCurveUnderThePointer) {
    // The target lies far behind the circle: one notch towards it would take the eye past.
    ASSERT_NO_FATAL_FAILURE(
        openCircle({"--eye=0,0,3", "--target=0,0,-30", "--up=0,1,0", "--fov=90"}));
    ASSERT_TRUE(shows({400, 300}, {100, 100}));
    desktop_.xdotool("mousemove 320 240 click --repeat 2 4 mousemove 10 10");
    EXPECT_TRUE(shows({445, 333.75}, {156.25, 156.25}));
}

TEST_F(Window, HoveringNamesACurveAndClickingShowsAHull) {
    ASSERT_NO_FATAL_FAILURE(openCircle({"--ortho=-4,-3,4,3", "--background=#000000"}));
    ASSERT_TRUE(shows({400, 300}, {100, 100}));
    // In the picture only the tooltip and the hull have any red in them. The panel has, too.
    const auto leftmostMark = [this] {
        return desktop_.find([](const glm::ivec3& color) { return color.r > 20; }).min.x;
    };
    ASSERT_GE(leftmostMark(), 800);
    desktop_.xdotool("mousemove 320 360");
    EXPECT_TRUE(eventually([&] { return leftmostMark() > 320 && leftmostMark() < 360; }));
    // The last arc's hull reaches out to its middle point, at x = -sqrt(3).
    desktop_.xdotool("click 1 mousemove 700 50");
    EXPECT_TRUE(eventually([&] { return std::abs(leftmostMark() - 226.8) < 6; }));
    desktop_.xdotool("click 1");
    EXPECT_TRUE(eventually([&] { return leftmostMark() >= 800; }));
}

TEST_F(Window, Orbits) {
    ASSERT_NO_FATAL_FAILURE(openCircle({"--ortho=-4,-3,4,3"}));
    ASSERT_TRUE(shows({400, 300}, {100, 100}));
    desktop_.xdotool("mousemove 100 100 mousedown 3 mousemove 300 100 mouseup 3");  // 60 degrees
    EXPECT_TRUE(shows({400, 300}, {50, 100}));
}

TEST_F(Window, FollowsAResize) {
    ASSERT_NO_FATAL_FAILURE(openCircle({"--ortho=-4,-3,4,3"}));
    ASSERT_TRUE(shows({400, 300}, {100, 100}));
    desktop_.xdotool(fmt::format("windowsize {} 900 300", *window_));  // the panel takes 300
    EXPECT_TRUE(shows({300, 150}, {50, 50}));
}

TEST_F(Window, ShowsARenderersErrorInThePanelAndCarriesOn) {
    ASSERT_NO_FATAL_FAILURE(openCircle({"--form=matrix"}));
    EXPECT_TRUE(eventually([this] {
        const Box red = desktop_.find(isRed);
        return !red.empty() && red.min.x > 800;
    }));
    desktop_.close(*window_);
    EXPECT_EQ(program_->wait(), 0) << program_->errors();
}

TEST_F(Window, FollowsAShaderThroughAChangeABreakAndAMend) {
    ASSERT_NO_FATAL_FAILURE(openWithShaders());
    ASSERT_TRUE(shows({400, 300}, {100, 100}));
    ASSERT_TRUE(eventually([this] { return program_->sleepsSoundly(); }));

    files_.write("flat.frag", paintShader("0, 0, 1"));
    ASSERT_TRUE(eventually([this] { return showsABlueCircle(); })) << program_->errors();

    files_.write("flat.frag.new", paintShader("oops"));
    std::filesystem::rename(files_ / "flat.frag.new", files_ / "flat.frag");
    ASSERT_TRUE(reports("flat.frag:4")) << program_->errors();
    // A pan shows that the last good program still draws, and not just the last picture.
    desktop_.xdotool("mousemove 400 300 mousedown 2 mousemove 500 300 mouseup 2");
    EXPECT_TRUE(
        eventually([this] { return showsABlueCircle() && desktop_.find(isBlue).min.x > 390; }));

    files_.write("flat.frag", paintShader("0, 1, 0"));
    EXPECT_TRUE(eventually(
        [this] { return desktop_.find(isRed).empty() && !desktop_.find(isCircle).empty(); }));
    EXPECT_TRUE(eventually([this] { return program_->sleepsSoundly(); }));
    desktop_.close(*window_);
    EXPECT_EQ(program_->wait(), 0) << program_->errors();
}

TEST_F(Window, StartsOnTheBuiltInShadersIfTheFolderIsBroken) {
    files_.write("flat.frag", paintShader("oops"));
    ASSERT_NO_FATAL_FAILURE(openWithShaders());
    EXPECT_TRUE(shows({400, 300}, {100, 100}));
    EXPECT_TRUE(reports("flat.frag:4")) << program_->errors();
    files_.write("flat.frag", paintShader("0, 0, 1"));
    EXPECT_TRUE(eventually([this] { return showsABlueCircle(); })) << program_->errors();
}

TEST_F(Window, ComparesTheBackEndsWhileRedrawingThenIdles) {
    ASSERT_NO_FATAL_FAILURE(openCircle({"--ortho=-4,-3,4,3", "--backend=compute"}));
    ASSERT_TRUE(shows({400, 300}, {100, 100}));
    const auto lowestAccent = [this] { return desktop_.find(isAccent).max.y; };
    // The panel takes one click a frame, so each must have shown before the next.
    desktop_.xdotool(fmt::format("windowsize {} 1100 720 mousemove 885 78 click 1", *window_));
    ASSERT_TRUE(eventually([&] { return program_->sleepsSoundly(); }));
    ASSERT_LT(lowestAccent(), 400);
    desktop_.xdotool("mousemove 920 192 click 1");  // redraw continuously
    ASSERT_TRUE(eventually([&] { return desktop_.find(isAccent).min.x < 822; }));  // a full graph

    desktop_.xdotool("mousemove 950 522 click 1");
    EXPECT_TRUE(eventually([&] { return lowestAccent() > 550; }));  // the fastest row of the table
    desktop_.xdotool("mousemove 920 192 click 1");
    EXPECT_TRUE(eventually([&] { return program_->sleepsSoundly(); }));
}

TEST_F(Window, NamesAnOldDriver) {
    Process old(desktop_.on({"MESA_GL_VERSION_OVERRIDE=3.3", BATTEN_PROGRAM}));
    EXPECT_EQ(old.wait(), 1);
    EXPECT_THAT(old.errors(), testing::AllOf(HasSubstr("4.5"), HasSubstr("3.3")));
}

}  // namespace
}  // namespace batten::test
