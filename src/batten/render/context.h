// What the parts of one renderer share. Internal.
#pragma once

#include <optional>

#include "batten/gl/buffer.h"
#include "batten/gl/driver.h"
#include "batten/render/programs.h"
#include "batten/render/stage_clock.h"

namespace batten::detail {

/// Settings for experiments. None changes the picture by more than the tolerance.
struct Tuning {
    static constexpr int kMinWorkGroupSize = 8;
    static constexpr int kMaxWorkGroupSize = 1024;

    int workGroupSize = 64;  ///< of the passes that evaluate
    bool levelOfDetail = true;
    bool timeStages = false;
    /// Whether a work group blends a tile, as suits a GPU, or one invocation does. By default it
    /// follows from the driver.
    std::optional<bool> tileGroups{};
};

struct RenderContext {
    gl::Limits limits;
    bool softwareDriver = gl::isSoftwareDriver();
    Tuning tuning{};
    StageClock clock{};
    Programs programs{};
    /// It has no attributes, and is always bound.
    gl::Object vertexArray = gl::createVertexArray();
    gl::Buffer runs{"runs"};
};

}  // namespace batten::detail
