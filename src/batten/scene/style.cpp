#include "batten/scene/style.h"

#include <charconv>
#include <cmath>

#include <fmt/core.h>

#include "batten/error.h"

namespace batten {
namespace {

void validateDashes(const Style& style) {
    if (style.dashes.size() % 2 != 0 || style.dashes.size() > kMaxDashes) {
        throw Error(fmt::format("dashes are pairs of a dash and a gap, {} lengths at most, not {}",
                                kMaxDashes, style.dashes.size()));
    }
    double period = 0;
    for (const double length : style.dashes) {
        if (!std::isfinite(length) || length < 0) {
            throw Error(
                fmt::format("dashes must be finite and not negative, but one is {}", length));
        }
        period += length;
    }
    if (!style.dashes.empty() && !std::isnormal(period)) {
        throw Error(fmt::format("dashes must add up to a positive length, not {}", period));
    }
    if (!std::isfinite(style.dashOffset)) {
        throw Error(fmt::format("the dash offset must be finite, but is {}", style.dashOffset));
    }
}

}  // namespace

Color parseColor(std::string_view text) {
    std::uint32_t bits = 0;
    const char* const end = text.data() + text.size();
    if ((text.size() != 7 && text.size() != 9) || text.front() != '#' ||
        std::from_chars(text.data() + 1, end, bits, 16).ptr != end) {
        throw Error(fmt::format("a colour is written #rrggbb or #rrggbbaa, not \"{}\"", text));
    }
    if (text.size() == 7) {
        bits = bits << 8U | 0xffU;
    }
    const auto channel = [bits](unsigned shift) {
        return static_cast<std::uint8_t>(bits >> shift);
    };
    return {channel(24), channel(16), channel(8), channel(0)};
}

void validate(const Style& style) {
    if (!std::isfinite(style.width) || style.width <= 0) {
        throw Error(fmt::format("the width must be positive and finite, but is {}", style.width));
    }
    if (!std::isfinite(style.miterLimit) || style.miterLimit < 1) {
        throw Error(fmt::format("the miter limit must be 1 or more, but is {}", style.miterLimit));
    }
    validateDashes(style);
}

}  // namespace batten
