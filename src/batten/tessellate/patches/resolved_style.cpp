#include "batten/tessellate/patches/resolved_style.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/tessellate/gpu_layout.h"

namespace batten::detail {
namespace {

using namespace format;

constexpr double kMaxMiterLimit = 1000;

constexpr std::uint32_t flagIf(bool condition, std::uint32_t flags) {
    return condition ? flags : 0;
}

bool isPolynomial(const CurveView& curve) {
    return std::ranges::adjacent_find(curve.weights, std::not_equal_to{}) == curve.weights.end();
}

/// Whether the knots that shape a cubic are evenly spaced, to well below a float's precision.
bool hasUniformKnots(const CurveView& curve) {
    if (curve.knots.empty()) {
        return curve.closed || curve.knotStyle == KnotStyle::Uniform;
    }
    const double step = curve.knot(2) - curve.knot(1);
    for (std::size_t i = 2; i < curve.unrolledSize() + 2; ++i) {
        if (std::abs(curve.knot(i + 1) - curve.knot(i) - step) >= 1e-9 * step) {
            return false;
        }
    }
    return true;
}

/// Whether some inner knot stands as often as the degree, where a curve may or may not turn a
/// corner.
bool hasFullKnots(const CurveView& curve) {
    const std::size_t p = curve.order() - 1;
    for (std::size_t i = p + 1; !curve.knots.empty() && i + p <= curve.unrolledSize(); ++i) {
        if (curve.knot(i) == curve.knot(i + p - 1)) {
            return true;
        }
    }
    return false;
}

std::uint32_t styleFlags(const ResolvedStyle& resolved, bool strandLighting) {
    const Style& style = resolved.style;
    const bool tube = style.shape == Shape::Tube;
    const bool oriented = !resolved.attributes.normals.empty();
    const std::uint32_t ends = flagIf(style.join == Join::Miter, kMiterJoin) |
                               flagIf(style.join == Join::Bevel, kBevelJoin) |
                               flagIf(style.cap == Cap::Butt, kButtCap) |
                               flagIf(style.cap == Cap::Square, kSquareCap);
    return flagIf(tube, kTube) | flagIf(oriented, kOriented | kSharp | kButtCap) |
           flagIf(!tube && !oriented && ends != 0, ends | kSharp) |
           flagIf(strandLighting || style.shape != Shape::Stroke, kLit) |
           flagIf(style.widthUnit == WidthUnit::World, kWorldWidth) |
           flagIf(!resolved.attributes.colors.empty(), kColors) |
           flagIf(!resolved.attributes.widths.empty(), kWidths) |
           flagIf(!style.dashes.empty(), kDashed | kMeasured) |
           flagIf(resolved.colorBy != ColorBy::None, kMapped | kMeasured);
}

}  // namespace

double ResolvedStyle::largestRadius() const {
    return 0.5 * (attributes.widths.empty() ? style.width
                                            : widthScale * std::ranges::max(attributes.widths));
}

double ResolvedStyle::dashPeriod() const {
    return std::accumulate(style.dashes.begin(), style.dashes.end(), 0.0);
}

bool ResolvedStyle::isTranslucent() const {
    const auto isClear = [](const Color& each) { return each.a < 255; };
    return attributes.colors.empty() ? isClear(color)
                                     : std::ranges::any_of(attributes.colors, isClear);
}

bool ResolvedStyle::needsLengths() const {
    return has(format, kDashed) || colorBy == ColorBy::Length;
}

bool ResolvedStyle::needsDirection() const {
    return has(format, kSharp | kLit) || colorBy == ColorBy::Direction;
}

Style overridden(Style style, const StyleOverride& replacement) {
    style.shape = replacement.shape.value_or(style.shape);
    style.join = replacement.join.value_or(style.join);
    style.cap = replacement.cap.value_or(style.cap);
    if (replacement.color) {
        style.color = replacement.color;
    }
    if (replacement.width) {
        style.width = *replacement.width;
        style.widthUnit = replacement.widthUnit;
    }
    if (replacement.dashes) {
        style.dashes = *replacement.dashes;
    }
    return style;
}

Color inkFor(const Color& background) {
    const double luma = 0.2126 * background.r + 0.7152 * background.g + 0.0722 * background.b;
    return luma < 140 ? Color{0xe8, 0xec, 0xf2} : Color{0x1c, 0x20, 0x28};
}

ResolvedStyle resolveAppearance(const Scene& scene, std::size_t index, const Styling& styling) {
    ResolvedStyle resolved{.style = overridden(scene.info(index).style, styling.style),
                           .attributes = scene.attributes(index),
                           .colorBy = styling.colorBy};
    resolved.color = resolved.style.color.value_or(styling.ink);
    resolved.style.miterLimit = std::min(resolved.style.miterLimit, kMaxMiterLimit);
    if (resolved.style.widthUnit == WidthUnit::Pixels) {
        resolved.widthScale = styling.pixelScale;
        resolved.style.width *= styling.pixelScale;
    }
    if (styling.style.color) {
        resolved.attributes.colors = {};
    }
    if (styling.style.width) {
        resolved.attributes.widths = {};
    }
    if (resolved.style.shape != Shape::Ribbon) {
        resolved.attributes.normals = {};
    }
    return resolved;
}

ResolvedStyle resolveStyle(const Scene& scene, std::size_t index, const Styling& styling) {
    ResolvedStyle resolved = resolveAppearance(scene, index, styling);
    const CurveView curve = scene.curve(index);
    const bool forced = styling.form == PatchForm::Matrix;
    if (forced && (curve.degree > 3 || !isPolynomial(curve))) {
        throw Error(fmt::format(
            "curve {} has no matrix form, which needs equal weights and degree 3 or less", index));
    }
    resolved.sharesPoints = styling.form != PatchForm::Bezier && curve.degree == 3 &&
                            isPolynomial(curve) && hasUniformKnots(curve);
    resolved.format =
        styleFlags(resolved, styling.strandLighting) |
        (resolved.sharesPoints || forced ? kMatrix | 3U : static_cast<std::uint32_t>(curve.degree));
    // Round ends are whole spheres, which would show through a tube or break its shading.
    if (resolved.style.shape == Shape::Tube &&
        (resolved.isTranslucent() || (curve.degree > 1 && hasFullKnots(curve)))) {
        resolved.format |= kSharp;
    }
    return resolved;
}

}  // namespace batten::detail
