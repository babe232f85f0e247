#include "viewer/frame_timer.h"

#include <glad/gl.h>

namespace batten::detail {

void FrameTimer::run(const std::function<void()>& draw, bool idleNext) {
    using Clock = std::chrono::steady_clock;
    constexpr std::chrono::milliseconds kInterval{500};

    if (!idleNext && Clock::now() < due_) {
        draw();
        return;
    }
    glFinish();
    const Clock::time_point start = Clock::now();
    draw();
    glFinish();
    const Clock::time_point end = Clock::now();
    milliseconds_ = std::chrono::duration<double, std::milli>(end - start).count();
    due_ = end + kInterval;
}

}  // namespace batten::detail
