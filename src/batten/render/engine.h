// The renderer behind its public face: layers, evaluators, rasterisers and the order of a frame.
// Internal.
#pragma once

#include <map>
#include <memory>
#include <optional>

#include "batten/render/backend.h"
#include "batten/render/layer.h"
#include "batten/render/overlays/overlay_stack.h"
#include "batten/render/rasterizers/quad_rasterizer.h"
#include "batten/render/rasterizers/tile_rasterizer.h"

namespace batten::detail {

class Engine {
public:
    /// Tests pass smaller limits than the driver's, to see the work split.
    explicit Engine(const gl::Limits& limits);

    /// Checks the arguments, resets the counters and brings the patches up to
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
    /// As begin(), with no camera.
    void start(const Scene& scene, const RenderOptions& options);
    /// Fills the bound framebuffer, from its lower left corner, with one tile of the picture.
    void drawTile(const Scene& scene, const Camera& camera, const RenderOptions& options,
                  const Tile& tile);
    /// Blends the curves and their overlays over the bound framebuffer, or over a `background` that
    /// has yet to fill it.
    void drawLayers(const OverlayStack::Subject& subject, std::optional<Color> background);
    void rasterize(const Frame& frame, const RenderOptions& options,
                   std::optional<Color> background);
    void noteChoice(RasterizerChoice choice, const RenderOptions& options);
    [[nodiscard]] OverlayStack::Subject subjectOf(const Scene& scene, const Shot& shot);

    std::string driver_ = gl::describeDriver();
    RenderContext context_;
    std::map<decltype(BackendEntry::create), std::unique_ptr<Evaluator>> evaluators_;
    Evaluator* evaluator_ = nullptr;
    QuadRasterizer quads_{context_};
    TileRasterizer tiles_{context_};
    FrameStats stats_;

    Layer curves_;
    OverlayStack overlays_;
    HostTarget hostTarget_;
};

}  // namespace batten::detail
