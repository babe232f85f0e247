// The gallery's colours, chosen for the default dark background. Internal.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "batten/scene/style.h"

namespace batten::detail::palette {

inline constexpr Color kInk{0xe9, 0xe6, 0xdf};
inline constexpr Color kMuted{0x8b, 0x94, 0xa5};
inline constexpr Color kGuide{0x47, 0x4f, 0x5e};
inline constexpr Color kDeep{0x23, 0x45, 0x55};
inline constexpr Color kTeal{0x4c, 0xbf, 0xc4};
inline constexpr Color kSand{0xf2, 0xd4, 0x92};
inline constexpr Color kCoral{0xf0, 0x71, 0x5c};

[[nodiscard]] inline Color mix(const Color& from, const Color& to, double t) {
    const auto channel = [t = std::clamp(t, 0.0, 1.0)](double a, double b) {
        return static_cast<std::uint8_t>(std::lround(std::lerp(a, b, t)));
    };
    return {channel(from.r, to.r), channel(from.g, to.g), channel(from.b, to.b)};
}

/// Teal at 0, through sand, to coral at 1.
[[nodiscard]] inline Color ramp(double t) {
    return t < 0.5 ? mix(kTeal, kSand, 2 * t) : mix(kSand, kCoral, (2 * t) - 1);
}

}  // namespace batten::detail::palette
