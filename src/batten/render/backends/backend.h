// The interface of a back end, and the table of them. Internal.
#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "batten/gl/driver.h"
#include "batten/render/backends/compositor.h"
#include "batten/render/backends/programs.h"
#include "batten/render/plan/planner.h"
#include "batten/render/renderer.h"

namespace batten::detail {

/// One scene in one view. The uniform block, the groups and the dash patterns are already sent.
struct Frame {
    const PatchStore& store;
    const Plan& plan;
    const FrameBlock& block;
    Features features;
    Layering layering = Layering::Flat;
    FrameStats& stats;
};

/// What back ends share within one renderer.
struct Workshop {
    gl::Limits limits;
    Programs programs{};
    Compositor compositor{};
};

class Backend {
public:
    Backend() = default;
    Backend(const Backend&) = delete;
    Backend& operator=(const Backend&) = delete;
    virtual ~Backend() = default;

    /// Blends the curves over the bound framebuffer.
    virtual void draw(const Frame& frame) = 0;

    /// The pieces that draw() emits, in pixels from the picture's centre, y up.
    [[nodiscard]] virtual std::vector<Piece> readBack(const Frame& frame) = 0;
};

struct BackendEntry {
    std::string_view name;
    bool readsHostPatches = false;
    std::unique_ptr<Backend> (*create)(Workshop&) = nullptr;
};

[[nodiscard]] std::span<const BackendEntry> backendTable();

[[nodiscard]] std::unique_ptr<Backend> createTessBackend(Workshop& workshop);
[[nodiscard]] std::unique_ptr<Backend> createComputeBackend(Workshop& workshop);
[[nodiscard]] std::unique_ptr<Backend> createCpuBackend(Workshop& workshop);

}  // namespace batten::detail
