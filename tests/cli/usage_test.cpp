#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "cli/program.h"

namespace batten {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using Usage = test::Program;

TEST_F(Usage, HelpHasAnExampleOfEachCommand) {
    const std::string help = output("--help");
    for (const std::string command : {"render", "tessellate", "info", "eval", "bench"}) {
        EXPECT_THAT(help, HasSubstr("  batten " + command + " "));
        EXPECT_THAT(output(command + " --help"),
                    AllOf(HasSubstr("--scene"), HasSubstr("Example:\n  batten " + command)));
    }
    EXPECT_THAT(output("--version"), testing::MatchesRegex("batten [0-9]+\\.[0-9]+\\.[0-9]+\n"));
}

TEST_F(Usage, AWrongCommandLineGivesStatusTwo) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"rendre line.json", "neither a file nor a command"},
        {"--frobnicate", "--frobnicate"},
        {"info", "FILE"},
        {"info line.json two.json", "two.json"},
        {"info line.json --scene gallery", "--scene"},
        {"info --scene nowhere", "gallery"},
        {"info line.json -o ./line.json", "replace the input"},
        {"render line.json", "-o"},
        {"eval line.json", "--at"},
        {"eval line.json --at 0 --samples 2", "--samples"},
        {"eval line.json --at 0,,1", "--at"},
        {"eval line.json --at nan", "finite"},
        {"eval line.json --at", "--at"},
        {"eval line.json --samples 1", "from 2"},
        {"eval line.json --samples 99999999999999999999", "--samples"},
        {"eval line.json --at 0 --derivs 1000000", "--derivs"},
        {"eval line.json --at 0 --curve -1", "--curve"},
    };
    for (const auto& [arguments, message] : cases) {
        expectFailure(2, arguments, message);
    }
}

TEST_F(Usage, ABadValueNamesItsFlagBeforeAnyFileIsRead) {
    for (const std::string flag : {"--size 100",
                                   "--size 0x10",
                                   "--size 10x99999999",
                                   "--size 1.5x2",
                                   "--tolerance 0",
                                   "--tolerance 1e-9",
                                   "--pieces 0",
                                   "--backend vulkan",
                                   "--form power",
                                   "--background black",
                                   "--overlay control-points,gird",
                                   "--hull 1",
                                   "--hull 0,-1",
                                   "--color-by mood",
                                   "--palette jet",
                                   "--color-range 1",
                                   "--color-range 2,2",
                                   "--strand-lighting --no-strand-lighting",
                                   "--ambient-occlusion --no-ambient-occlusion",
                                   "--style wire",
                                   "--color '#12345'",
                                   "--width -1",
                                   "--width 1 --world-width 1",
                                   "--join sharp",
                                   "--cap flat",
                                   "--dashes 1,2,3",
                                   "--ortho 0,0,1",
                                   "--ortho 0,0,0,1",
                                   "--ortho 0,0,1,1 --fov 30",
                                   "--eye 1,2",
                                   "--up 0,0,0",
                                   "--fov 180",
                                   "--near 0"}) {
        expectFailure(2, "render absent.json -o a.png " + flag, flag.substr(0, flag.find(' ')));
    }
}

TEST_F(Usage, BadInputGivesStatusOneAndOneMessage) {
    folder().write("bad.json", R"({"batten": 1, "curves": [{"degree": 3, "points": [[0, 0]]}]})");
    for (const std::string command : {"", "info", "eval --at 0", "tessellate", "render -o a.png"}) {
        const test::Result result = run(command + " bad.json");
        EXPECT_EQ(result.status, 1);
        EXPECT_EQ(result.err,
                  "batten: error: bad.json: curve 0: an open curve of degree 3 needs at least 4 "
                  "points, but has 1\n");
    }
    expectFailure(1, "info absent.dxf", "absent.dxf");
}

TEST_F(Usage, AFailedWriteGivesStatusOne) {
    expectFailure(1, "info line.json >/dev/full", "standard output: No space");
    expectFailure(1, "--version >/dev/full", "No space");
    expectFailure(1, "eval line.json --samples 10000 -o /dev/full", "No space");
    expectFailure(1, "render line.json -o /dev/full", "No space");
    expectFailure(1, "info line.json -o no/folder.txt", "no/folder.txt");
}

TEST_F(Usage, AWriteThatFailsHalfWayLeavesTheOldFile) {
    folder().write("old.csv", "old");
    const auto before = folder().names();
    expectFailure(1, "eval line.json --samples 10000 -o old.csv", "old.csv", "ulimit -f 1;");
    EXPECT_EQ(folder().read("old.csv"), "old");
    EXPECT_EQ(folder().names(), before);
}

TEST_F(Usage, OutputGoesToAFileADeviceOrStandardOutput) {
    const std::string expected = output("info line.json");
    EXPECT_EQ(output("info line.json --output=a.txt"), "");
    EXPECT_EQ(output("info line.json -o /dev/stdout >>a.txt"), "");
    EXPECT_EQ(folder().read("a.txt"), expected + expected);
    EXPECT_EQ(output("info line.json -o -"), expected);
    EXPECT_EQ(output("info line.json -o=-"), expected);
    EXPECT_EQ(output("info line.json -o /dev/null"), "");
}

}  // namespace
}  // namespace batten
