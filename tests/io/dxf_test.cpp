#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <map>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "batten/spline/evaluate.h"
#include "io/reading.h"

namespace batten {
namespace {

using namespace std::string_literals;
using glm::dvec3;
using test::readAs;
using test::refusal;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Pair;

// Drawings are written here as codes and values with a space after each.

/// ((1 - t^2) / (1 + t^2), 2t / (1 + t^2), 5)
std::string arc() {
    return "0 SPLINE 5 A1 70 1068 71 2 72 6 73 3 40 0 40 0 40 0 40 1 40 1 40 1 "
           "10 1 20 0 30 5 41 1 10 1 20 1 30 5 41 1 10 0 20 1 30 5 41 2 ";
}

std::string square(const std::string& groups) {
    return "0 SPLINE " + groups + "10 1 20 1 10 -1 20 1 10 -1 20 -1 10 1 20 -1 ";
}

std::string drawing(const std::string& entities, const std::string& before = "") {
    return before + "0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF ";
}

std::string ascii(std::string groups) {
    std::ranges::replace(groups, ' ', '\n');
    return groups;
}

std::string binary(const std::string& groups, int codeBytes) {
    std::string bytes = "AutoCAD Binary DXF\r\n\x1a\0"s;
    const auto put = [&bytes](std::uint64_t bits, int count) {
        for (int i = 0; i < count; ++i, bits >>= 8U) {
            bytes += static_cast<char>(bits & 0xffU);
        }
    };
    std::istringstream words(groups);
    std::uint64_t code = 0;
    for (std::string value; words >> code >> value;) {
        const bool escaped = codeBytes == 1 && code >= 255;
        put(255, escaped ? 1 : 0);
        put(code, escaped ? 2 : codeBytes);
        if (code < 10) {
            bytes += value + '\0';
        } else if (code < 60) {
            put(std::bit_cast<std::uint64_t>(std::stod(value)), 8);
        } else if (code == 310) {
            put(value.size(), 1);
            bytes += value;
        } else {
            const std::map<std::uint64_t, int> sizes{{90, 4}, {160, 8}, {290, 1}, {1071, 4}};
            put(std::stoull(value), sizes.contains(code) ? sizes.at(code) : 2);
        }
    }
    return bytes;
}

LoadedScene load(const std::string& entities) {
    return readAs("a.dxf", ascii(drawing(entities)));
}

void expectTheArc(const LoadedScene& loaded) {
    ASSERT_EQ(loaded.scene.size(), 1);
    EXPECT_EQ(evaluate(loaded.scene.curve(0), 0.5), dvec3(0.6, 0.8, 5));
}

TEST(Dxf, AsciiAndBothBinaryFormsGiveTheSameCurve) {
    const std::string groups = drawing("0 IMAGE 90 1 160 2 290 1 310 abc 280 1 1071 9 " + arc());
    for (const std::string& bytes : {ascii(groups), binary(groups, 2), binary(groups, 1)}) {
        const LoadedScene loaded = readAs("a.dxf", bytes);
        expectTheArc(loaded);
        EXPECT_THAT(loaded.warnings, IsEmpty());
        EXPECT_THAT(loaded.skipped, ElementsAre(Pair("IMAGE", 1)));
    }
}

TEST(Dxf, ReadsModelSpaceAloneAndCountsTheRest) {
    const std::string blocks = "0 SECTION 2 BLOCKS 0 BLOCK 2 B " + arc() + "0 ENDBLK 0 ENDSEC ";
    const std::string entities =
        "0 LINE 0 LINE 0 POLYLINE 0 VERTEX 0 VERTEX 0 SEQEND 0 INSERT 2 B 0 ATTRIB 0 SEQEND "
        "0 SPLINE 71 3 11 0 21 0 11 1 21 1 " +
        arc() + "67 1 " + arc() + "67 0 ";
    const LoadedScene loaded = readAs("a.dxf", ascii(drawing(entities, blocks)));
    expectTheArc(loaded);
    EXPECT_THAT(loaded.skipped,
                ElementsAre(Pair("INSERT", 1), Pair("LINE", 2), Pair("POLYLINE", 1),
                            Pair("fit-point SPLINE", 1), Pair("paper-space SPLINE", 1)));
}

TEST(Dxf, FitPointsExtrusionAndForeignGroupsLeaveTheControlPointsAlone) {
    expectTheArc(
        load(arc() + "11 7 21 7 11 8 21 8 210 0 220 0 230 -1 102 {APP 40 9 10 9 102 } 999 note "));
}

TEST(Dxf, ReadsEmptyValuesSpacingAndDecimalCommas) {
    const LoadedScene loaded =
        load(" 0 spline 8  71 1 40 0 40 0 40 1 40 1  10 1,5 20 +2 10 1E1 20 0. ");
    EXPECT_THAT(loaded.scene.curve(0).points, ElementsAre(dvec3(1.5, 2, 0), dvec3(10, 0, 0)));
}

TEST(Dxf, APeriodicSplineMayListOnePeriodOrBeUnrolled) {
    const std::string period = "40 0 40 1 40 2 40 3 40 4 ";
    const std::string unrolled =
        square("70 3 71 3 40 -3 40 -2 40 -1 " + period + "40 5 40 6 40 7 ") +
        "10 1 20 1 10 -1 20 1 10 -1 20 -1 ";
    for (const std::string& spline :
         {square("70 3 71 3 " + period), square("70 1 71 3 "), unrolled}) {
        const Scene scene = load(spline).scene;
        EXPECT_EQ(scene.curve(0).segmentCount(), 4);
        EXPECT_NEAR(evaluate(scene.curve(0), 0.5).x, -11.0 / 12, 1e-15);
        EXPECT_NEAR(evaluate(scene.curve(0), 4).y, 2.0 / 3, 1e-15);
    }
}

TEST(Dxf, ATypedFragmentIsCompletedWithWarnings) {
    const LoadedScene loaded =
        readAs("a.dxf", ascii("2 ENTITIES " + square("73 5 ") + "0 ENDSEC 0 EOF"));
    EXPECT_EQ(evaluate(loaded.scene.curve(0), 0.5), dvec3(-0.5, 0, 0));  // a cubic Bezier curve
    EXPECT_THAT(loaded.warnings, ElementsAre(HasSubstr("no degree, so 3"), HasSubstr("no knots"),
                                             HasSubstr("declares 5 control points")));
}

TEST(Dxf, ABadSplineIsSkippedOrIfAloneRefused) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {square("71 3 40 0 40 1 "), "need 8 knots"},
        {square("71 26 "), "from 1 to 25"},
        {square("71 2.5 "), "whole number"},
        {square("71 3 41 1 41 0 41 1 41 1 "), "weight 1 is 0"},
        {square("40 nan "), R"(line 8 has "nan")"},
        {square("20 1 "), "before its point's x"},
        {square("10 1 "), "5 x and 4 y"},
        {"0 SPLINE 71 3 ", "at least 4 points"},
    };
    for (const auto& [spline, rule] : cases) {
        const auto message = AllOf(HasSubstr("a.dxf: SPLINE at line 6"), HasSubstr(rule));
        const LoadedScene loaded = load(spline + arc());
        expectTheArc(loaded);
        EXPECT_THAT(loaded.warnings, ElementsAre(message));
        EXPECT_THAT(loaded.skipped, ElementsAre(Pair("invalid curve", 1)));
        EXPECT_THAT(refusal("a.dxf", ascii(drawing(spline + "0 LINE "))), message);
    }
}

TEST(Dxf, AFileCutAnywhereIsRefused) {
    const std::string text = ascii(drawing(arc()));
    for (const std::string& whole : {text.substr(0, text.size() - 1), binary(drawing(arc()), 2)}) {
        for (std::size_t size = 23; size < whole.size(); ++size) {
            EXPECT_THAT(refusal("a.dxf", whole.substr(0, size)), HasSubstr("truncated")) << size;
        }
    }
}

TEST(Dxf, LinesOutOfStepAreRefused) {
    EXPECT_THAT(refusal("a.dxf", ascii(drawing("0 LINE 8 " + arc()))),
                HasSubstr(R"(line 9: expected a DXF group code, but found "SPLINE")"));
}

}  // namespace
}  // namespace batten
