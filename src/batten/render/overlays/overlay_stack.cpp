#include "batten/render/overlays/overlay_stack.h"

#include "batten/render/overlays/legend.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {
namespace {

/// Shows a scene whose unit is a pixel.
Shot inPixels(const Shot& shot) {
    const glm::ivec2& size = shot.options.size;
    return {opticsOf(orthographicCamera({0, 0}, size), size), shot.options, shot.tile};
}

/// The curves' own frame once more, so these are the vertices that the shaders really emit.
void drawVertices(const OverlayStack::Subject& subject) {
    FrameStats uncounted;
    subject.curves.withFrame(subject.scene, subject.shot, uncounted, [&](Frame& frame) {
        frame.features.dots = true;
        frame.features.merged = true;
        frame.features.hairlines = false;
        frame.features.depthTested = false;
        subject.paint(frame);
    });
}

}  // namespace

void OverlayStack::update(const Subject& subject, const Camera* camera) {
    const RenderOptions& options = subject.shot.options;
    const Overlays& overlays = options.overlays;
    const Box& box = subject.curves.worldBox();
    guides_.update(subject.scene, isPlaneDrawing(box), overlays, themeFor(options.background));

    std::optional<GridKey> grid;
    if (camera != nullptr && (overlays.grid || overlays.axes)) {
        grid = {*camera,       options.size, options.background, groundFor(*camera, box),
                overlays.grid, overlays.axes};
    }
    if (grid != grid_.key) {
        grid_ = {grid, grid ? gridFor(grid->camera, options, grid->ground) : Scene()};
    }

    std::optional<LegendKey> legend;
    if (overlays.legend) {
        legend = {options.colorMap, subject.curves.colorRange(), options.size, options.background};
    }
    if (legend != legend_.key) {
        legend_ = {legend, legend ? legendFor(options, legend->range) : Scene()};
    }
}

void OverlayStack::drawUnder(const Subject& subject) {
    draw(gridLayer_, grid_.scene, inPixels(subject.shot), subject);
}

void OverlayStack::drawOver(const Subject& subject) {
    draw(guideLayer_, guides_.scene(), subject.shot, subject);
    if (subject.shot.options.overlays.vertices) {
        drawVertices(subject);
    }
    draw(legendLayer_, legend_.scene, inPixels(subject.shot), subject);
}

/// Overlays take none of the curves' styling, and paint over what is there whatever its depth.
void OverlayStack::draw(std::optional<Layer>& layer, const Scene& overlay, const Shot& shot,
                        const Subject& subject) const {
    if (overlay.empty()) {
        layer.reset();
        return;
    }
    if (!layer) {
        layer.emplace(context_);
    }
    // The legend is in proportion to the picture already.
    const RenderOptions plain{.size = shot.options.size,
                              .antialias = shot.options.antialias,
                              .pixelScale = &layer == &legendLayer_ ? 1 : shot.options.pixelScale};
    FrameStats uncounted;
    layer->sync(overlay, plain, subject.curves.store().styling().inMainMemory, uncounted);
    const Shot plainShot{shot.optics, plain, shot.tile, shot.host, shot.clipDepth};
    layer->withFrame(overlay, plainShot, uncounted, [&](Frame& frame) {
        frame.features.depthTested = false;
        subject.paint(frame);
    });
}

}  // namespace batten::detail
