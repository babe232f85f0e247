// A curve's style and the renderer's options, boiled down to what the GPU is told. Internal.
#pragma once

#include <cstddef>
#include <cstdint>

#include "batten/scene/scene.h"
#include "batten/tessellate/options.h"

namespace batten::detail {

/// The options that stored patches depend on. When they change, the patches are made again.
struct Styling {
    StyleOverride style{};
    PatchForm form = PatchForm::Auto;
    Color ink{};  ///< for curves that have no colour
    ColorBy colorBy = ColorBy::None;
    bool strandLighting = false;
    bool inMainMemory =
        false;  ///< keep the patches in main memory, for a back end that reads them there
    double pixelScale = 1;

    bool operator==(const Styling&) const = default;
};

struct ResolvedStyle {
    std::uint32_t format = 0;
    Style style{};  ///< overridden
    Color color{};
    PointAttributes attributes{};  ///< those that are not overridden
    ColorBy colorBy = ColorBy::None;
    /// In matrix form, whether the curve's own points serve. If not, each segment gets four.
    bool sharesPoints = false;
    double widthScale = 1;  ///< for the widths in `attributes`; the style's is scaled already

    [[nodiscard]] double widthAt(std::size_t point) const {
        return attributes.widths.empty() ? style.width : widthScale * attributes.widths[point];
    }
    [[nodiscard]] double largestRadius() const;
    [[nodiscard]] double dashPeriod() const;
    [[nodiscard]] bool isTranslucent() const;
    [[nodiscard]] bool needsLengths() const;
    /// Whether it needs a direction everywhere, and so leaves out segments that are only a point.
    [[nodiscard]] bool needsDirection() const;
};

[[nodiscard]] Style overridden(Style style, const StyleOverride& replacement);

/// As GLSL's unpackUnorm4x8 reads it.
[[nodiscard]] constexpr std::uint32_t packed(const Color& color) {
    return color.r | std::uint32_t{color.g} << 8U | std::uint32_t{color.b} << 16U |
           std::uint32_t{color.a} << 24U;
}

/// Light or dark, to stand out against a background.
[[nodiscard]] Color inkFor(const Color& background);

/// All of a style but `format` and `sharesPoints`, which can take reading the whole curve.
[[nodiscard]] ResolvedStyle resolveAppearance(const Scene& scene, std::size_t index,
                                              const Styling& styling);

/// Throws an Error that names the curve if it cannot take a forced form.
[[nodiscard]] ResolvedStyle resolveStyle(const Scene& scene, std::size_t index,
                                         const Styling& styling);

}  // namespace batten::detail
