// The panel at the right of the window. Internal.
#pragma once

#include <optional>
#include <string>

#include "viewer/document.h"
#include "viewer/status.h"

namespace batten::detail {

/// In pixels of an ordinary screen.
inline constexpr int kPanelWidth = 300;

/// What the user has asked the application to do.
struct Requests {
    std::optional<std::string> exhibit{};
    bool compare = false;   ///< start a comparison, or stop the one that runs
    bool counters = false;  ///< they are on show
};

/// Lays the panel out from `left`, in window coordinates, to the window's right edge.
[[nodiscard]] Requests showPanel(float left, Document& document, LabSettings& lab,
                                 const Status& status);

/// Lays a message over the top of the picture, which ends at `right`.
void showBanner(float right, const std::string& message);

}  // namespace batten::detail
