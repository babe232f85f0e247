// One scene as the renderer holds it, and how a view of it becomes a Frame. Internal.
#pragma once

#include <functional>
#include <optional>

#include "batten/gl/buffer.h"
#include "batten/render/context.h"
#include "batten/render/frame.h"
#include "batten/render/host_target.h"

namespace batten::detail {

/// What is to be seen, whatever the scene.
struct Shot {
    Optics optics;
    const RenderOptions& options;
    Tile tile;
    const Host* host = nullptr;  ///< if it is drawn into a caller's scene
    glm::dvec4 clipDepth{0};     ///< and then, as ClipOptics has it
};

/// The curves are one layer, and their overlays are others.
class Layer {
public:
    explicit Layer(RenderContext& context)
        : context_(context),
          buffers_(context.clock),
          store_(context.limits.bufferBytes, &buffers_) {}

    /// Brings the patches up to date, and returns whether anything changed.
    bool sync(const Scene& scene, const RenderOptions& options, bool inMainMemory,
              FrameStats& stats);

    /// Plans a view of the scene last synced, sends its uniforms, and hands the frame to `use`.
    void withFrame(const Scene& scene, const Shot& shot, FrameStats& stats,
                   const std::function<void(Frame&)>& use);

    [[nodiscard]] const PatchStore& store() const { return store_; }
    [[nodiscard]] std::size_t gpuBytes() const { return buffers_.bytes(); }
    [[nodiscard]] const Box& worldBox() const { return worldBox_; }
    /// The values at the two ends of the palette.
    [[nodiscard]] const glm::dvec2& colorRange() const { return colorRange_; }

private:
    [[nodiscard]] FrameBlock frameBlock(const View& view, const Plan& plan, const Shot& shot) const;

    RenderContext& context_;
    PatchBuffers buffers_;
    PatchStore store_;
    Box worldBox_;
    ColorMap colorMap_;
    glm::dvec2 colorRange_{0, 1};
    bool signedCurvature_ = false;
    gl::Buffer uniforms_{"frame"};
    gl::Buffer groups_{"groups"};
};

/// The side in pixels of the cells that ambient occlusion works on. 0 if it is off.
[[nodiscard]] int occlusionCell(const RenderOptions& options);

}  // namespace batten::detail
