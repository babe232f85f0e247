// The renderer behind its public face: layers, back ends and the order of a frame. Internal.
#pragma once

#include <map>
#include <memory>

#include "batten/render/layer.h"
#include "batten/render/overlays/overlay_stack.h"

namespace batten::detail {

class Engine {
public:
    /// Tests pass smaller limits than the driver's, to see the work split.
    explicit Engine(const gl::Limits& limits);

    /// Checks the arguments, picks the back end, resets the counters and brings the patches up to
    /// date, as draw() does first.
    void begin(const Scene& scene, const Camera& camera, const RenderOptions& options);

    /// A whole frame, in the bound framebuffer.
    void draw(const Scene& scene, const Camera& camera, const RenderOptions& options);

    /// A whole frame, among what the bound framebuffer holds. See Renderer::drawInto.
    void drawInto(const Scene& scene, const Matrices& matrices, RenderOptions options);

    [[nodiscard]] Image render(const Scene& scene, const Camera& camera,
                               const RenderOptions& options);
    [[nodiscard]] std::vector<Piece> tessellate(const Scene& scene, const Camera& camera,
                                                const RenderOptions& options);

    /// The scene's patches, up to date. It starts no frame, so the counters keep the last one's.
    [[nodiscard]] const PatchStore& patches(const Scene& scene, const Camera& camera,
                                            const RenderOptions& options);

    [[nodiscard]] const FrameStats& stats() const { return stats_; }
    [[nodiscard]] const std::string& driver() const { return driver_; }
    [[nodiscard]] bool softwareDriver() const { return context_.softwareDriver; }

    /// For the frames that follow. Throws Error for a value out of range.
    void tune(const Tuning& tuning);
    /// Of the last frame, if the tuning asks for them.
    [[nodiscard]] const StageSeconds& stageSeconds() const { return context_.clock.seconds(); }

    /// See Programs::reload.
    void reloadShaders(ShaderSources sources) { context_.programs.reload(std::move(sources)); }

private:
    /// As begin(), for a picture that is drawn `tile` pixels at a time.
    void start(const Scene& scene, const RenderOptions& options, const glm::ivec2& tile);
    /// Fills the bound framebuffer, from its lower left corner, with one tile of the picture.
    void drawTile(const Scene& scene, const Camera& camera, const RenderOptions& options,
                  const Tile& tile);
    /// Blends the curves and their overlays over the bound framebuffer.
    void drawLayers(const OverlayStack::Subject& subject);
    Backend& backendFor(const BackendEntry& entry);

    std::string driver_ = gl::describeDriver();
    RenderContext context_;
    std::map<std::string_view, std::unique_ptr<Backend>> backends_;
    Backend* backend_ = nullptr;
    Backend* overlayBackend_ = nullptr;  ///< the same, unless that draws only some styles
    FrameStats stats_;

    Layer curves_;
    OverlayStack overlays_;
    HostTarget hostTarget_;
};

}  // namespace batten::detail
