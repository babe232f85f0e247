#include <algorithm>
#include <sstream>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "cli/program.h"

namespace batten {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

/// The cells under a heading. A comma between quotes does not end a cell.
std::vector<std::string> column(const std::string& csv, const std::string& heading) {
    std::vector<std::string> result;
    std::istringstream lines(csv);
    std::vector<std::string> header;
    for (std::string line; std::getline(lines, line);) {
        std::vector<std::string> cells(1);
        bool quoted = false;
        for (const char c : line) {
            if (c == '"') {
                quoted = !quoted;
            } else if (c == ',' && !quoted) {
                cells.emplace_back();
            } else {
                cells.back() += c;
            }
        }
        if (header.empty()) {
            header = cells;
        } else {
            EXPECT_EQ(cells.size(), header.size());
            result.push_back(cells.at(
                static_cast<std::size_t>(std::ranges::find(header, heading) - header.begin())));
        }
    }
    return result;
}

class Bench : public test::Program {
protected:
    [[nodiscard]] std::string csv(const std::string& flags) const {
        return output("bench --size 96x54 --frames 2 --csv " + flags);
    }
};

TEST_F(Bench, RunsEveryCombinationOfTheLists) {
    const std::string rows =
        csv("--scene strands --segments 16,40 --backend compute,cpu --pieces=2,3 --degree 2");
    EXPECT_THAT(column(rows, "pieces"),
                ElementsAre("32", "32", "48", "48", "80", "80", "120", "120"));
    EXPECT_THAT(column(rows, "picked"), ElementsAre("compute", "cpu", "compute", "cpu", "compute",
                                                    "cpu", "compute", "cpu"));
    EXPECT_THAT(column(rows, "degree"), testing::Each("2"));

    const std::string tuned = csv("line.json --work-group 32,64 --no-lod --width 1,3");
    EXPECT_THAT(column(tuned, "work_group"), ElementsAre("32", "64", "32", "64"));
    EXPECT_THAT(column(tuned, "width"), ElementsAre("1", "1", "3", "3"));
    EXPECT_THAT(column(tuned, "lod"), testing::Each("false"));
}

TEST_F(Bench, StrandsHaveTheirOwnPictureAndEverySceneDefaultsToAuto) {
    EXPECT_THAT(output("bench --scene strands --segments 16 --frames 1 --json"),
                AllOf(HasSubstr(R"("size": "1920x1080")"), HasSubstr(R"("backend": "auto")"),
                      HasSubstr(R"("checked_curves": 1,)")));
    EXPECT_THAT(
        column(csv("--scene strands --segments 16 --ortho 5000,0,5100,100"), "checked_curves"),
        ElementsAre("0"));
    EXPECT_THAT(column(csv("--scene circles"), "backend"), ElementsAre("auto"));
}

TEST_F(Bench, TheErrorShowsTooFewPieces) {
    // A quarter of a circle of radius 40 pixels lies 40 (1 - cos 45 degrees) from its chord.
    const std::string rows = csv("two.json --ortho=-0.4,-0.1,2,1.25 --pieces 1,64");
    EXPECT_NEAR(std::stod(column(rows, "max_error_px").at(0)), 11.716, 0.005);
    EXPECT_LT(std::stod(column(rows, "max_error_px").at(1)), 0.02);
}

TEST_F(Bench, WhatABackEndLacksIsARowUnlessItIsTheOnlyTrial) {
    EXPECT_THAT(column(csv("line.json --backend raster --rasterizer quads,tiles"), "failure"),
                ElementsAre(HasSubstr("quads"), ""));
    EXPECT_THAT(column(csv("two.json --form matrix,bezier"), "failure"),
                ElementsAre(HasSubstr("no matrix form"), ""));
    expectFailure(1, "bench two.json --form matrix", "no matrix form");
}

TEST_F(Bench, WritesATableAndAChart) {
    EXPECT_EQ(output("bench line.json --size 96x54 --frames 1 -o a.txt --chart a.svg"), "");
    EXPECT_THAT(folder().read("a.txt"), AllOf(HasSubstr("line.json, 96x54, 1 frame a trial"),
                                              HasSubstr("OpenGL"), HasSubstr("auto picked")));
    EXPECT_THAT(folder().read("a.svg"), StartsWith("<svg "));
    expectFailure(1, "bench line.json --chart no/folder.svg", "no/folder.svg");
}

TEST_F(Bench, AFileWithNoCurvesHasAnEmptyResult) {
    folder().write("empty.json", R"({"batten": 1, "curves": []})");
    EXPECT_THAT(column(csv("empty.json"), "pieces"), ElementsAre("0"));
}

TEST_F(Bench, WrongUsageNamesTheFlag) {
    for (const std::string flag :
         {"--frames 0", "--frames 99999999999", "--segments 100", "--degree 3", "--work-group 4",
          "--backend tess,", "--tolerance 1,0", "--json --csv", "--chart line.json", "--chart -",
          "--chart a.svg -o ./a.svg"}) {
        expectFailure(2, "bench line.json " + flag, flag.substr(0, flag.find(' ')));
    }
    expectFailure(2, "bench", "FILE");
    expectFailure(2, "bench --scene knot --degree 2", "strands");
    expectFailure(2, "bench --scene strands --segments 2000000000", "from 1 to 20000000");
    expectFailure(2, "bench line.json --width $(seq -s, 200) --pieces $(seq -s, 200)",
                  "40000 trials");
    expectFailure(2, "render line.json -o a.png --backend tess,cpu", "--backend");
}

using AutoNote = test::Program;

TEST_F(AutoNote, ComesOnlyWhenAutoHadTheChoice) {
    for (const std::string command : {"render -o a.png", "tessellate"}) {
        EXPECT_EQ(run(command + " line.json --size 64x64 --style tube").err,
                  "batten: note: auto picked raster, because soft edges and translucent curves "
                  "must blend in order of depth\n");
        EXPECT_THAT(run(command + " line.json --size 64x64 --backend cpu").err,
                    Not(HasSubstr("auto")));
    }
}

using ShaderDir = test::Program;

TEST_F(ShaderDir, MustBeAFolder) {
    expectFailure(1, "view line.json --shader-dir absent", "absent is not a folder");
    expectFailure(1, "--shader-dir line.json", "line.json is not a folder");
}

}  // namespace
}  // namespace batten
