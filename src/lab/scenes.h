// The scenes that are built for measuring, each the same on every run. Internal.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "batten/render/camera.h"
#include "batten/render/options.h"
#include "batten/scene/scene.h"

namespace batten::lab {

inline constexpr glm::ivec2 kStrandsSize{1920, 1080};
inline constexpr std::size_t kMaxSegments = 20'000'000;

/// Uniform cubics of 16 segments, with no colours. Each starts in the middle 80% of the picture at
/// a depth from -100 to 100, steps 8 pixels from point to point, and turns by up to 0.9 rad a step.
[[nodiscard]] Scene strands(std::size_t segments = 100'000);

/// One unit is one pixel of a picture of kStrandsSize.
[[nodiscard]] Camera strandsCamera();

/// `camera`, with its picture shifted by a few pixels and enlarged by up to a thousandth, in a way
/// that differs for each frame.
[[nodiscard]] Camera nudged(const Camera& camera, const glm::ivec2& size, int frame);

/// Puts a scene's points where they are in a frame.
using Animation = std::function<void(Scene&, int frame)>;

/// A scene, and how it is shown unless the user says otherwise.
struct Workload {
    Scene scene{};
    Camera camera{};
    RenderOptions options{.size = kStrandsSize};
    Animation animate{};  ///< none if it stands still
};

/// What is left out is the scene's own.
struct Recipe {
    std::optional<std::size_t> segments{};
    std::optional<int> degree{};
};

[[nodiscard]] std::vector<std::string> workloadNames();

/// Throws Error for an unknown name, or a recipe that is out of range.
[[nodiscard]] Workload workload(std::string_view name, const Recipe& recipe = {});

}  // namespace batten::lab
