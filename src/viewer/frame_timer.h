// How long the scene takes to draw. Internal.
#pragma once

#include <chrono>
#include <functional>

namespace batten::detail {

/// Times an occasional frame by the wall clock, from an idle GPU to an idle GPU.
///
/// Timer queries would not stall at all, but llvmpipe leaves compute dispatches out of them, which
/// flatters the compute back end. The frames in between run without waiting.
class FrameTimer {
public:
    /// Calls `draw`, and times it if a measurement is due or if `idleNext`, when a stall is free.
    void run(const std::function<void()>& draw, bool idleNext);

    /// The latest measurement.
    [[nodiscard]] double milliseconds() const { return milliseconds_; }

private:
    std::chrono::steady_clock::time_point due_{};
    double milliseconds_ = 0;
};

}  // namespace batten::detail
