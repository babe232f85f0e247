// The colours and spacing of the panel. Internal.
#pragma once

#include <imgui.h>

namespace batten::detail::theme {

inline constexpr ImU32 kAccent = IM_COL32(0x4c, 0xbf, 0xc4, 0xff);
inline constexpr ImU32 kDarkAccent = IM_COL32(0x2f, 0x6f, 0x78, 0xff);
inline constexpr ImU32 kMuted = IM_COL32(0x95, 0x9e, 0xae, 0xff);
inline constexpr ImU32 kWarning = IM_COL32(0xf2, 0xd4, 0x92, 0xff);
inline constexpr ImU32 kError = IM_COL32(0xf5, 0x87, 0x74, 0xff);

/// Sized for an ordinary screen.
[[nodiscard]] ImGuiStyle darkStyle();

}  // namespace batten::detail::theme
