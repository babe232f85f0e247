// Linux grants an allocation that it cannot honour, and kills a program when the pages are touched.
// So large ones are weighed first. Internal.
#pragma once

#include <filesystem>
#include <string_view>

namespace batten::detail {

/// Throws an Error that begins with `what` if `bytes` are more than the system or a container has
/// to spare. Where neither says, it does not. Tests give another `root`.
void checkMainMemory(double bytes, std::string_view what, const std::filesystem::path& root = "/");

}  // namespace batten::detail
