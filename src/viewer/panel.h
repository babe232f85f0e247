// The panel at the right of the window. Internal.
#pragma once

#include <optional>
#include <string>

#include "batten/render/renderer.h"
#include "viewer/document.h"

namespace batten::detail {

/// In pixels of an ordinary screen.
inline constexpr int kPanelWidth = 300;

/// What the panel reports.
struct Status {
    std::string driver{};
    FrameStats stats{};
    double milliseconds = 0;
    std::string openError{};  ///< why the last file did not open
    std::string drawError{};  ///< why the last frame was not drawn
};

/// What the user has asked the application to do.
struct Requests {
    std::optional<std::string> exhibit{};
};

/// Lays the panel out from `left`, in window coordinates, to the window's right edge.
[[nodiscard]] Requests showPanel(float left, Document& document, bool& continuous,
                                 const Status& status);

}  // namespace batten::detail
