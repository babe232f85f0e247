#pragma once

#include <string>
#include <vector>

#include "batten/tessellate/options.h"  // IWYU pragma: export

namespace batten {

/// "auto", then every back end.
[[nodiscard]] std::vector<std::string> backendNames();

/// Throws an Error that names the first option that is out of range.
void validate(const RenderOptions& options);

}  // namespace batten
