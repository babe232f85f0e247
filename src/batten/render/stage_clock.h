// Names the stages of a frame for a graphics debugger and, on request, times them. Internal.
#pragma once

#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace batten::detail {

enum class FrameStage : std::uint8_t {
    Convert,    ///< curves to patches
    Upload,     ///< patches to the GPU and, for the CPU back end, vertices
    Plan,       ///< culling, level of detail and oversized segments
    Evaluate,   ///< patches to pieces
    Rasterise,  ///< pieces to pixels, with clearing and compositing
};

inline constexpr std::array<std::string_view, 5> kStageNames{"convert", "upload", "plan",
                                                             "evaluate", "rasterise"};

using StageSeconds = std::array<double, kStageNames.size()>;

/// Timer queries read zero around compute work on some drivers, so this uses the wall clock, and
/// waits for the GPU at each change of stage. A frame that is timed is slower than one that is not.
class StageClock {
public:
    /// Time counts towards the innermost scope alone.
    class Scope {
    public:
        Scope(StageClock& clock, FrameStage stage);
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
        ~Scope();

    private:
        StageClock& clock_;
        std::optional<FrameStage> outer_;
    };

    /// Starts a frame.
    void reset(bool running);
    [[nodiscard]] bool running() const { return running_; }
    [[nodiscard]] const StageSeconds& seconds() const { return seconds_; }
    [[nodiscard]] double& operator[](FrameStage stage) {
        return seconds_.at(static_cast<std::size_t>(stage));
    }

private:
    void switchTo(std::optional<FrameStage> stage);

    bool running_ = false;
    std::optional<FrameStage> stage_;
    std::chrono::steady_clock::time_point since_;
    StageSeconds seconds_{};
};

}  // namespace batten::detail
