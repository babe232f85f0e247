#include "batten/render/stage_clock.h"

#include <utility>

#include <glad/gl.h>

namespace batten::detail {
namespace {

/// Debug groups are for graphics debuggers. They would flood a caller's debug output.
template <typename Call>
void withoutDebugOutput(const Call& call) {
    const bool enabled = glIsEnabled(GL_DEBUG_OUTPUT) == GL_TRUE;
    if (enabled) {
        glDisable(GL_DEBUG_OUTPUT);
    }
    call();
    if (enabled) {
        glEnable(GL_DEBUG_OUTPUT);
    }
}

}  // namespace

StageClock::Scope::Scope(StageClock& clock, FrameStage stage)
    : clock_(clock), outer_(clock.stage_) {
    const std::string_view name = kStageNames.at(static_cast<std::size_t>(stage));
    withoutDebugOutput([&] {
        glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, static_cast<GLsizei>(name.size()),
                         name.data());
    });
    clock_.switchTo(stage);
}

StageClock::Scope::~Scope() {
    clock_.switchTo(outer_);
    withoutDebugOutput(glPopDebugGroup);
}

void StageClock::reset(bool running) {
    running_ = running;
    seconds_ = {};
}

void StageClock::switchTo(std::optional<FrameStage> stage) {
    if (running_) {
        glFinish();
        const auto now = std::chrono::steady_clock::now();
        const std::chrono::duration<double> elapsed = now - std::exchange(since_, now);
        if (stage_) {
            seconds_[static_cast<std::size_t>(*stage_)] += elapsed.count();
        }
    }
    stage_ = stage;
}

}  // namespace batten::detail
