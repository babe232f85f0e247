#include "batten/render/overlays/lettering.h"

#include <algorithm>
#include <array>
#include <ranges>
#include <stdexcept>
#include <string>
#include <utility>

namespace batten::detail {
namespace {

/// Commas part the strokes. A stroke is a kind and then its control points, each an x digit and a
/// y digit. Kind '|' is a polyline, '~' a clamped quadratic and 'o' a closed quadratic.
struct Glyph {
    char character;
    std::string_view strokes;
};

constexpr double kCapHeight = 8;
constexpr double kLetterGap = 2.6;
constexpr double kSpaceWidth = 2.5;

// clang-format off
constexpr auto kGlyphs = std::to_array<Glyph>({
    {'A', "| 00 38 60,| 13 53"},
    {'B', "| 00 08,~ 08 18 58 54 14 04,~ 04 14 64 60 10 00"},
    {'C', "~ 66 68 08 00 60 62"},
    {'D', "| 00 08,~ 08 08 68 60 00 00"},
    {'E', "| 58 08 00 50,| 04 44"},
    {'F', "| 58 08 00,| 04 44"},
    {'G', "~ 66 68 08 00 60 64,| 64 34"},
    {'H', "| 00 08,| 60 68,| 04 64"},
    {'I', "| 00 08"},
    {'J', "~ 48 46 40 00 02"},
    {'K', "| 00 08,| 58 03,| 25 60"},
    {'L', "| 08 00 50"},
    {'M', "| 00 08 42 88 80"},
    {'N', "| 00 08 60 68"},
    {'O', "o 08 78 70 00"},
    {'P', "| 00 08,~ 08 18 58 53 13 03"},
    {'Q', "o 08 78 70 00,| 43 70"},
    {'R', "| 00 08,~ 08 18 58 54 14 04,| 24 50"},
    {'S', "~ 56 58 08 05 53 50 00 02"},
    {'T', "| 08 68,| 38 30"},
    {'U', "~ 08 06 00 60 66 68"},
    {'V', "| 08 30 68"},
    {'W', "| 08 20 47 60 88"},
    {'X', "| 00 68,| 08 60"},
    {'Y', "| 08 34 68,| 34 30"},
    {'Z', "| 08 68 00 60"},
    {'0', "o 08 58 50 00"},
    {'1', "| 06 28 20"},
    {'2', "~ 06 08 58 54 00,| 00 50"},
    {'3', "~ 07 18 58 54 24,~ 24 54 50 10 01"},
    {'4', "| 40 48 02 62"},
    {'5', "| 58 08 05,~ 05 55 50 10 01"},
    {'6', "~ 48 08 02,o 05 55 50 00"},
    {'7', "| 08 58 20"},
    {'8', "o 08 58 54 04,o 04 54 50 00"},
    {'9', "~ 10 50 56,o 08 58 53 03"},
    {'-', "| 04 34"},
    {'+', "| 04 44,| 22 26"},
    {'.', "o 00 01 11 10"},
});
// clang-format on

std::string_view strokesOf(char character) {
    const auto* glyph = std::ranges::find(kGlyphs, character, &Glyph::character);
    if (glyph == kGlyphs.end()) {
        throw std::invalid_argument(std::string("the alphabet has no ") + character);
    }
    return glyph->strokes;
}

/// How much closer two letters stand when one is wide at the top and the other at the bottom.
double kerning(char first, char second) {
    const auto among = [](std::string_view letters, char character) {
        return letters.find(character) != std::string_view::npos;
    };
    const bool nests =
        (among("AL", first) && among("TVWY", second)) || (among("FPTVWY", first) && second == 'A');
    return nests ? 2 : 0;
}

Curve parseStroke(std::string_view stroke, double left) {
    Curve curve{.degree = stroke.front() == '|' ? 1 : 2, .closed = stroke.front() == 'o'};
    for (std::size_t i = 2; i < stroke.size(); i += 3) {
        curve.points.emplace_back(left + ((stroke[i] - '0') / kCapHeight),
                                  (stroke[i + 1] - '0') / kCapHeight, 0);
    }
    return curve;
}

}  // namespace

Lettering letter(std::string_view text) {
    Lettering result;
    double left = 0;
    char previous = ' ';
    for (const char character : text) {
        left -= kerning(std::exchange(previous, character), character) / kCapHeight;
        if (character == ' ') {
            result.width = left + (kSpaceWidth / kCapHeight);
        } else {
            for (const auto stroke : std::views::split(strokesOf(character), ',')) {
                result.strokes.push_back(parseStroke({stroke.begin(), stroke.end()}, left));
                for (const glm::dvec3& point : result.strokes.back().points) {
                    result.width = std::max(result.width, point.x);
                }
            }
        }
        left = result.width + (kLetterGap / kCapHeight);
    }
    return result;
}

}  // namespace batten::detail
