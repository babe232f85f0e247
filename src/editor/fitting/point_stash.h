// Keeps points that have not yet become a curve, in case the window ends first. Internal.
#pragma once

#include <filesystem>

#include "editor/fitting/fit_points.h"

namespace batten::editor {

/// Writes the points as a table in `folder`, or removes that table if there are none. It leaves out
/// a set too large to have been put down by hand, and does nothing for an empty path. Throws Error.
void stashPoints(const std::filesystem::path& folder, const PointSet& set);

/// Those last stashed there, or none.
[[nodiscard]] PointSet stashedPoints(const std::filesystem::path& folder);

}  // namespace batten::editor
