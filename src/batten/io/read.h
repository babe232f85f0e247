#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "batten/scene/scene.h"

namespace batten {

/// The curves of a file, and an account of what was left out or assumed.
struct LoadedScene {
    Scene scene{};
    std::map<std::string, std::size_t> skipped{};  ///< how many of each kind were not read
    std::vector<std::string> warnings{};           ///< each names the file and the place
};

/// Reads a scene file, geomdl JSON or DXF. The extension tells which or, failing that, the content.
///
/// Throws an Error that names the file, the place in it and the rule broken. A scene file opens
/// whole or not at all. In other formats a bad curve is skipped with a warning, and is an error
/// only if no curve is left.
[[nodiscard]] LoadedScene readScene(const std::filesystem::path& path);

}  // namespace batten
