#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "batten/render/camera.h"
#include "batten/render/options.h"
#include "batten/scene/scene.h"

namespace batten::gallery {

/// A built-in scene and the way to show it.
struct Exhibit {
    std::string name{};
    Scene scene{};
    /// Gives the projection and the direction only: pass it through framed().
    std::optional<Camera> camera{};
    RenderOptions options{};
};

/// Every exhibit. The first, "gallery", is a sheet that shows the small ones together.
[[nodiscard]] std::vector<std::string> names();

/// Builds an exhibit, the same each time. An unknown name throws an Error that lists the names.
[[nodiscard]] Exhibit exhibit(std::string_view name);

}  // namespace batten::gallery
