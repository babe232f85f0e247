#include "batten/render/overlays/legend.h"

#include <algorithm>
#include <cmath>
#include <string_view>
#include <vector>

#include "batten/render/overlays/lettering.h"
#include "batten/render/overlays/marks.h"
#include "batten/render/overlays/round_numbers.h"
#include "batten/render/overlays/theme.h"
#include "batten/tessellate/color_map.h"

namespace batten::detail {
namespace {

// Lengths are in pixels of a picture whose shorter side is kUsualSide.
constexpr double kUsualSide = 720;
constexpr double kSmallestScale = 0.8;  ///< that keeps the lettering legible
constexpr double kMargin = 16;
constexpr double kPadding = 14;
constexpr double kCornerRadius = 6;
constexpr double kTextHeight = 9;
constexpr double kBarWidth = 16;
constexpr double kBarHeight = 170;
constexpr double kTickLength = 5;
constexpr double kLabelLeft = kBarWidth + 11;
constexpr double kSwatchPitch = 22;

std::string_view titleOf(ColorBy by) {
    switch (by) {
    case ColorBy::Parameter:
        return "PARAMETER";
    case ColorBy::Length:
        return "LENGTH";
    case ColorBy::Curvature:
        return "CURVATURE";
    case ColorBy::Speed:
        return "SPEED";
    case ColorBy::Direction:
        return "DIRECTION";
    case ColorBy::None:
        break;
    }
    return "";
}

/// What is on the card, from its own lower left corner.
struct Contents {
    struct Stroke {
        Curve curve;
        Style style;
        std::vector<Color> colors{};
    };

    Color ink;
    std::vector<Stroke> strokes{};
    glm::dvec2 size{0};

    /// `start` is at the left, half way up the letters.
    void write(std::string_view text, const glm::dvec2& start) {
        Lettering lettering = letter(text);
        for (Curve& curve : lettering.strokes) {
            for (glm::dvec3& point : curve.points) {
                point = glm::dvec3(start.x, start.y - kTextHeight / 2, 0) + kTextHeight * point;
            }
            strokes.push_back({std::move(curve), {.color = ink, .width = 1.25}});
        }
        size = glm::max(size, start + kTextHeight * glm::dvec2(lettering.width, 0.5));
    }

    void line(const glm::dvec2& from, const glm::dvec2& to, const Color& color, double width) {
        strokes.push_back({{.degree = 1, .points = {{from, 0}, {to, 0}}},
                           {.color = color, .width = width, .cap = Cap::Butt}});
    }
};

/// Returns the height that it takes.
double addBar(Contents& contents, Palette palette, const glm::dvec2& range) {
    Contents::Stroke bar{{.degree = 1}, {.width = kBarWidth, .cap = Cap::Butt}};
    for (const glm::vec4& stop : paletteStops(palette)) {
        const double share = static_cast<double>(bar.colors.size()) / (kPaletteSize - 1);
        const glm::vec<4, std::uint8_t> bytes(glm::round(255.0F * stop));
        bar.curve.points.emplace_back(kBarWidth / 2, share * kBarHeight, 0);
        bar.colors.push_back({bytes.r, bytes.g, bytes.b});
    }
    contents.strokes.push_back(std::move(bar));
    for (const Tick& tick : roundTicks(std::min(range.x, range.y), std::max(range.x, range.y))) {
        const double y = (tick.value - range.x) / (range.y - range.x) * kBarHeight;
        contents.line({kBarWidth, y}, {kBarWidth + kTickLength, y}, contents.ink, 1);
        contents.write(tick.label, {kLabelLeft, y});
    }
    return kBarHeight;
}

double addSwatches(Contents& contents) {
    double y = kBarWidth / 2;
    for (const auto& [name, color] :
         {std::pair{"Z", Color{0, 0, 255}}, {"Y", Color{0, 255, 0}}, {"X", Color{255, 0, 0}}}) {
        contents.line({0, y}, {kBarWidth, y}, color, kBarWidth);
        contents.write(name, {kLabelLeft, y});
        y += kSwatchPitch;
    }
    return y - kSwatchPitch + kBarWidth / 2 - kTextHeight / 2;
}

/// A rectangle with round corners: a wide outline, and rows that fill it.
void addCard(Scene& scene, glm::dvec2 low, glm::dvec2 high, double radius, const Color& color) {
    low += radius;
    high -= radius;
    Marks marks;
    marks.line({low, 0}, {low.x, high.y, 0});
    marks.line({high.x, low.y, 0}, {high, 0});
    const auto rows = static_cast<int>(std::ceil((high.y - low.y) / radius));
    for (int row = 0; row <= rows; ++row) {
        const double y = std::lerp(low.y, high.y, static_cast<double>(row) / rows);
        marks.line({low.x, y, 0}, {high.x, y, 0});
    }
    marks.addTo(scene, color, 2 * radius);
}

}  // namespace

Scene legendFor(const RenderOptions& options, const glm::dvec2& range) {
    const ColorMap& map = options.colorMap;
    Scene scene;
    if (map.by == ColorBy::None) {
        return scene;
    }
    const Theme& theme = themeFor(options.background);
    Contents contents{.ink = theme.ink};
    const double height =
        map.by == ColorBy::Direction ? addSwatches(contents) : addBar(contents, map.palette, range);
    contents.write(titleOf(map.by), {0, height + 2.3 * kTextHeight});

    const glm::dvec2 picture(options.size);
    const glm::dvec2 card = contents.size + 2 * kPadding;
    const glm::dvec2 fits = picture / (card + 2 * kMargin);
    const double scale = std::min(
        {std::max(std::min(picture.x, picture.y) / kUsualSide, kSmallestScale), fits.x, fits.y});
    // Whole pixels keep the edges sharp.
    const glm::dvec2 low =
        glm::round(glm::dvec2(picture.x - scale * (kMargin + card.x), scale * kMargin));
    const glm::dvec2 high = low + glm::ceil(scale * card);
    const double rim = std::round(scale);
    addCard(scene, low - rim, high + rim, scale * kCornerRadius + rim, theme.rim);
    addCard(scene, low, high, scale * kCornerRadius, theme.paper);

    for (auto& [curve, style, colors] : contents.strokes) {
        for (glm::dvec3& point : curve.points) {
            point = glm::dvec3(low + std::round(scale * kPadding), 0) + scale * point;
        }
        style.width *= scale;
        scene.add(curve, {.style = style}, {.colors = colors});
    }
    return scene;
}

}  // namespace batten::detail
