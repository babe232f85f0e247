// Batten's own format, which docs/formats.md describes. Internal.
#pragma once

#include "batten/io/json.h"
#include "batten/io/load.h"

namespace batten::detail {

void readSceneFile(const Json& root, Load& load);

}  // namespace batten::detail
