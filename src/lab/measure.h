// Times one way of drawing a scene, and checks what it draws. Internal.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "batten/render/engine.h"
#include "lab/pixel_error.h"
#include "lab/scenes.h"

namespace batten::lab {

inline constexpr int kMaxFrames = 1'000'000;

struct Trial {
    RenderOptions options{};
    detail::Tuning tuning{};
};

struct Result {
    std::vector<double> frameSeconds{};  ///< of each timed frame, in order
    double medianSeconds = 0;
    double p95Seconds = 0;
    double firstFrameSeconds = 0;         ///< from curves in memory, with the shaders already built
    detail::StageSeconds stageSeconds{};  ///< medians over a few frames of their own
    detail::StageSeconds firstStageSeconds{};  ///< only converting and uploading
    FrameStats stats{};                        ///< of the last timed frame
    FrameStats firstStats{};                   ///< of the first frame
    std::size_t pieces = 0;                    ///< for the camera as given
    PixelError error{};                        ///< of those pieces

    [[nodiscard]] double segmentsPerSecond() const {
        return static_cast<double>(stats.segments) / medianSeconds;
    }
    [[nodiscard]] double bytesPerSegment() const {
        return static_cast<double>(stats.patchMemory) / static_cast<double>(stats.segments);
    }
};

[[nodiscard]] inline std::size_t uploadedBytes(const FrameStats& stats) {
    return stats.storedBytes + stats.streamedBytes;
}

/// Told how many of the timed frames are done, outside the time of any. It may throw to stop.
using Progress = std::function<void(int done)>;

/// Draws `frames` timed frames off screen and a fixed few others, nudging the camera before each
/// and waiting for each. The bound framebuffer stays, and the engine keeps the trial's tuning.
/// Throws Error if the trial's back end or patch form cannot draw the scene.
[[nodiscard]] Result measure(detail::Engine& engine, const Scene& scene, const Camera& camera,
                             const Trial& trial, int frames, const Progress& progress = {});

/// The same for a scene that may move. Moving its points counts as part of a frame.
[[nodiscard]] Result measure(detail::Engine& engine, Workload& workload, const Camera& camera,
                             const Trial& trial, int frames, const Progress& progress = {});

/// The value that a `share` of some values lie below, interpolated between the two nearest.
[[nodiscard]] double quantile(std::vector<double> values, double share);

}  // namespace batten::lab
