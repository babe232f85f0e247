#include "batten/render/overlays/lettering.h"

#include <stdexcept>
#include <string>

#include <gtest/gtest.h>

#include "batten/scene/measure.h"

namespace batten::detail {
namespace {

Box inkOf(std::string_view text) {
    Scene scene;
    for (const Curve& stroke : letter(text).strokes) {
        scene.add(stroke);
    }
    return bounds(scene);
}

TEST(Lettering, EveryCharacterStandsOnTheBaselineAndIsOneUnitTall) {
    for (const char character : std::string_view("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789")) {
        SCOPED_TRACE(character);
        const Box ink = inkOf(std::string(1, character));
        EXPECT_NEAR(ink.min.y, 0, 1e-9);
        EXPECT_NEAR(ink.max.y, 1, 1e-9);
    }
}

TEST(Lettering, LettersStandApartAndASpaceWidensTheGap) {
    EXPECT_GT(inkOf("HH").max.x, 2 * inkOf("H").max.x);
    EXPECT_GT(inkOf("H H").max.x, inkOf("HH").max.x);
    EXPECT_NEAR(letter("H H").width, inkOf("H H").max.x, 1e-9);
}

TEST(Lettering, SetsWhatNumbersNeed) {
    EXPECT_LT(inkOf(".").max.y, 0.2);
    EXPECT_EQ(inkOf("+").size().x, inkOf("+").size().y);
    EXPECT_GT(letter("1.5").width, letter("15").width);
}

TEST(Lettering, RefusesACharacterThatItLacks) {
    EXPECT_THROW(static_cast<void>(letter("a")), std::invalid_argument);
}

}  // namespace
}  // namespace batten::detail
