#include "batten/tessellate/patches/traits.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "batten/tessellate/gpu_layout.h"

namespace batten::detail {
namespace {

using namespace format;

/// In rising order of what a vertex costs.
enum class StyleClass : std::uint8_t { Plain, Shaded, Outlined, Tube, Ribbon };
constexpr unsigned kStyleClasses = 5;

StyleClass styleClassOf(std::uint32_t bits) {
    if (has(bits, kTube | kOriented)) {
        return has(bits, kTube) ? StyleClass::Tube : StyleClass::Ribbon;
    }
    if (has(bits, kSharp | kDashed)) {
        return StyleClass::Outlined;
    }
    return has(bits, kColors | kWidths | kLit | kMapped) ? StyleClass::Shaded : StyleClass::Plain;
}

std::uint16_t classBitOf(std::uint32_t bits) {
    const std::uint32_t degree = bits & kDegreeMask;
    const unsigned degreeClass = (degree > 3 ? 1U : 0U) + (degree > 7 ? 1U : 0U);
    return static_cast<std::uint16_t>(
        1U << (kStyleClasses * degreeClass + static_cast<unsigned>(styleClassOf(bits))));
}

}  // namespace

Traits::Traits(const ResolvedStyle& resolved)
    : formats(resolved.format & ~kDegreeMask),
      color(packed({resolved.color.r, resolved.color.g, resolved.color.b})),
      classes(classBitOf(resolved.format)),
      bezier(!has(formats, kMatrix)),
      polylines((resolved.format & kDegreeMask) == 1),
      seeThrough(resolved.isTranslucent()),
      manyColors(has(formats, kColors | kMapped | kLit)) {
    const bool inWorld = has(formats, kWorldWidth);
    const double radius = resolved.largestRadius();
    const double spike = std::max(has(formats, kMiterJoin) ? resolved.style.miterLimit : 1,
                                  has(formats, kSquareCap) ? std::numbers::sqrt2 : 1);
    (inWorld ? worldReach : pixelReach) = static_cast<float>(std::min(radius * spike, 1e38));
    pixelReach +=
        static_cast<float>(1.1 * (spike - 1));  // the least radius, and the fringe, grow too
    wideStrokes = !has(formats, kTube) && (inWorld || radius > 4);
    faded = inWorld || (has(formats, kWidths)
                            ? resolved.widthScale * std::ranges::min(resolved.attributes.widths)
                            : resolved.style.width) < 1;
}

void Traits::add(const Traits& other) {
    manyColors = manyColors || other.manyColors ||
                 (classes != 0 && other.classes != 0 && color != other.color);
    color = classes != 0 ? color : other.color;
    formats |= other.formats;
    pixelReach = std::max(pixelReach, other.pixelReach);
    worldReach = std::max(worldReach, other.worldReach);
    longest = std::max(longest, other.longest);
    classes |= other.classes;
    bezier = bezier || other.bezier;
    polylines = polylines || other.polylines;
    wideStrokes = wideStrokes || other.wideStrokes;
    seeThrough = seeThrough || other.seeThrough;
    faded = faded || other.faded;
}

int Traits::maxDegree() const {
    if (classes >> (2 * kStyleClasses) != 0) {
        return kMaxDegree;
    }
    return classes >> kStyleClasses != 0 ? 7 : 3;
}

}  // namespace batten::detail
