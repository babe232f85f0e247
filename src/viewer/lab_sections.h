// The sections of the panel that measure and tune the renderer. Internal.
#pragma once

#include "viewer/status.h"

namespace batten::detail {

void frameTimeSection(const Status& status, bool& continuous);
void counterSection(const Status& status);
void tuningSection(Tuning& tuning);
/// Returns whether the user has pressed the button that starts a comparison, or stops it.
[[nodiscard]] bool comparisonSection(const std::optional<Comparison>& comparison);

}  // namespace batten::detail
