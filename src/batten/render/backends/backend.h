// The interface of a back end, and the table of them. Internal.
#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "batten/gl/driver.h"
#include "batten/render/backends/compositor.h"
#include "batten/render/bindings.h"
#include "batten/render/patch_buffers.h"
#include "batten/render/programs.h"
#include "batten/render/renderer.h"
#include "batten/tessellate/plan/planner.h"

namespace batten::detail {

/// One scene in one view. The uniform block and the groups are already sent.
struct Frame {
    const PatchStore& store;
    const PatchBuffers& buffers;
    const Plan& plan;
    const FrameBlock& block;
    Features features;
    FrameStats& stats;
};

/// Settings for experiments. None changes the picture by more than the tolerance.
struct Tuning {
    static constexpr int kMinWorkGroupSize = 8;
    static constexpr int kMaxWorkGroupSize = 1024;

    int workGroupSize = 64;
    bool levelOfDetail = true;
    bool timeStages = false;
};

/// What the layers and back ends of one renderer share.
struct RenderContext {
    gl::Limits limits;
    bool softwareDriver = gl::isSoftwareDriver();
    Tuning tuning{};
    StageClock clock{};
    Programs programs{};
    Compositor compositor{};
    gl::Object vertexArray =
        gl::createVertexArray();  ///< it has no attributes, and is always bound
    gl::Buffer runs{"runs"};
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

    /// The memory that it holds for itself.
    [[nodiscard]] virtual std::size_t gpuBytes() const = 0;

    /// The side of the largest square that it is sure to draw at once, framebuffers aside.
    [[nodiscard]] virtual int largestSide() const { return kMaxPictureSide; }
};

struct BackendEntry {
    std::string_view name;
    bool readsMainMemory = false;
    std::unique_ptr<Backend> (*create)(RenderContext&) = nullptr;
    /// Names something that a scene needs and it cannot draw, or nothing. Null if it draws all.
    std::string_view (*lacks)(const SceneTraits&, const RenderOptions&) = nullptr;
};

[[nodiscard]] std::span<const BackendEntry> backendTable();
/// `name` is in the table.
[[nodiscard]] const BackendEntry& backendNamed(std::string_view name);

struct BackendChoice {
    const BackendEntry& entry;
    std::string reason;  ///< why "auto" picked it
};

/// The back end that the options name, or the best one. The camera has no say, so that the choice
/// holds while it moves. `tile` is the size that is drawn at once. Throws Error if the one named
/// lacks something.
[[nodiscard]] BackendChoice chooseBackend(const PatchStore& store, const RenderOptions& options,
                                          const glm::ivec2& tile, const RenderContext& context);

[[nodiscard]] std::unique_ptr<Backend> createTessBackend(RenderContext& context);
[[nodiscard]] std::unique_ptr<Backend> createComputeBackend(RenderContext& context);
[[nodiscard]] std::unique_ptr<Backend> createCpuBackend(RenderContext& context);
[[nodiscard]] std::unique_ptr<Backend> createRasterBackend(RenderContext& context);
[[nodiscard]] std::string_view rasterLacks(const SceneTraits& traits, const RenderOptions& options);
/// The most words that the compute rasteriser keeps for a tile, in one buffer texture.
[[nodiscard]] std::size_t rasterWords(const glm::ivec2& tile);

}  // namespace batten::detail
