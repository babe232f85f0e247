#include "batten/scene/style.h"

#include "spline/fixtures.h"

namespace batten::test {
namespace {

testing::AssertionResult isRefused(const Style& style, const std::string& words) {
    return refuses([&] { validate(style); }, words);
}

TEST(ParseColor, ReadsSixOrEightDigitsInEitherCase) {
    EXPECT_EQ(parseColor("#01a0Ff"), (Color{1, 160, 255, 255}));
    EXPECT_EQ(parseColor("#fe010280"), (Color{254, 1, 2, 128}));
}

TEST(ParseColor, QuotesAnythingElse) {
    for (const char* text :
         {"", "red", "#fff", "0112233", "#1122334", "#11223g", "#-12233", "#0x1122", "# 12233"}) {
        EXPECT_TRUE(refuses([&] { return parseColor(text); }, fmt::format("not \"{}\"", text)));
    }
}

TEST(Style, AcceptsTheDefaultAndDots) {
    EXPECT_NO_THROW(validate(Style{}));
    EXPECT_NO_THROW(validate(Style{.miterLimit = 1, .dashes = {0, 1}, .dashOffset = -3}));
}

TEST(Style, RefusesABadWidthOrMiterLimit) {
    for (const double bad : {0.0, -1.0, kNan, kInfinity}) {
        EXPECT_TRUE(isRefused({.width = bad}, "width must be positive"));
        EXPECT_TRUE(isRefused({.miterLimit = bad}, "miter limit must be 1 or more"));
    }
}

TEST(Style, RefusesBadDashes) {
    EXPECT_TRUE(isRefused({.dashes = {1, 2, 3}}, "pairs"));
    EXPECT_TRUE(isRefused({.dashes = std::vector<double>(10, 1)}, "8 lengths at most, not 10"));
    EXPECT_TRUE(isRefused({.dashes = {2, -1}}, "not negative, but one is -1"));
    EXPECT_TRUE(isRefused({.dashes = {kNan, 1}}, "finite"));
    EXPECT_TRUE(isRefused({.dashes = {0, 0}}, "add up to a positive length"));
    EXPECT_TRUE(isRefused({.dashOffset = kInfinity}, "dash offset"));
}

}  // namespace
}  // namespace batten::test
