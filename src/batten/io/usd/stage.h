// The prims of a file once its references, inherits and variants are followed. Internal.
#pragma once

#include <deque>
#include <string_view>

#include "batten/io/load.h"
#include "batten/io/usd/layer.h"
#include "batten/io/usd/prim.h"

namespace batten::detail::usd {

/// Children come before their parents, so the root is last. Prims that are inactive or not defined
/// have no children.
using UsdStage = std::deque<Prim>;

inline constexpr std::string_view kFlattenHint = "usdcat --flatten makes one file of them all";

/// Follows the arcs that stay within the file, and counts the others as skipped. Throws Error for a
/// cycle, and for arcs that nest too deeply or multiply beyond reason.
[[nodiscard]] UsdStage compose(const Layer& layer, Load& load);

}  // namespace batten::detail::usd
