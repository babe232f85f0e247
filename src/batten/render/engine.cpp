#include "batten/render/engine.h"

#include <algorithm>

#include <glm/gtc/type_ptr.hpp>

#include "batten/render/picture.h"

namespace batten::detail {
namespace {

/// Larger buffers save few draw calls, and are harder for a driver to place.
constexpr std::size_t kLargestBuffer = std::size_t{128} << 20U;

gl::Limits workingLimits(gl::Limits limits) {
    limits.storageBlockBytes = std::min(limits.storageBlockBytes, kLargestBuffer);
    return limits;
}

/// The state that every pass starts from.
void resetState(const glm::ivec2& size) {
    for (const int capability : {GL_CULL_FACE, GL_DEPTH_TEST, GL_SCISSOR_TEST, GL_STENCIL_TEST,
                                 GL_FRAMEBUFFER_SRGB, GL_DITHER, GL_PRIMITIVE_RESTART}) {
        glDisable(static_cast<GLenum>(capability));
    }
    glViewport(0, 0, size.x, size.y);
}

void fill(const Color& color, const glm::ivec2& size) {
    const glm::vec4 premultiplied =
        glm::vec4(color.r, color.g, color.b, 255) / 255.0F * (static_cast<float>(color.a) / 255);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, size.x, size.y);
    glClearBufferfv(GL_COLOR, 0, glm::value_ptr(premultiplied));
    glDisable(GL_SCISSOR_TEST);
}

}  // namespace

Engine::Engine(const gl::Limits& limits)
    : workshop_{workingLimits(limits)}, curves_(workshop_.limits), overlays_(workshop_.limits) {}

void Engine::begin(const Scene& scene, const Camera& camera, const RenderOptions& options) {
    validate(camera);
    validate(options);
    const std::string_view name =
        options.backend == "auto" ? "compute" : std::string_view(options.backend);
    const BackendEntry& entry = *std::ranges::find(backendTable(), name, &BackendEntry::name);
    std::unique_ptr<Backend>& backend = backends_[entry.name];
    if (!backend) {
        backend = entry.create(workshop_);
    }
    backend_ = backend.get();
    stats_ = {.backend = std::string(entry.name)};
    curves_.sync(scene, options, entry.readsHostPatches, stats_);
}

const PatchStore& Engine::patches(const Scene& scene, const Camera& camera,
                                  const RenderOptions& options) {
    FrameStats lastFrame = stats_;
    begin(scene, camera, options);
    stats_ = std::move(lastFrame);
    return curves_.store();
}

void Engine::drawTile(const Scene& scene, const Shot& shot) {
    const OverlayStack::Subject subject{scene, curves_, shot, *backend_};
    overlays_.update(subject);
    resetState(shot.tile.size);
    fill(shot.options.background, shot.tile.size);
    overlays_.drawUnder(subject);
    curves_.withFrame(scene, shot, stats_, [this](Frame& frame) { backend_->draw(frame); });
    overlays_.drawOver(subject);
}

Image Engine::render(const Scene& scene, const Camera& camera, const RenderOptions& options) {
    begin(scene, camera, options);
    const PictureLayout layout{.size = options.size,
                               .largestSide = workshop_.limits.framebufferSide,
                               .margin = occlusionRadius(options),
                               .opaque = options.background.a == 255};
    return drawPicture(layout, [&](const Tile& tile) { drawTile(scene, {camera, options, tile}); });
}

std::vector<Piece> Engine::tessellate(const Scene& scene, const Camera& camera,
                                      const RenderOptions& options) {
    begin(scene, camera, options);
    // Nothing is rasterised, but a draw needs a complete framebuffer all the same.
    const gl::Texture texture(GL_RGBA8, {1, 1});
    const gl::Framebuffer framebuffer({&texture});
    const gl::ScopedTarget target(framebuffer);
    std::vector<Piece> pieces;
    curves_.withFrame(scene, {camera, options, {.size = options.size}}, stats_,
                      [&](Frame& frame) { pieces = backend_->readBack(frame); });
    const glm::vec2 center = 0.5F * glm::vec2(options.size);
    for (Piece& piece : pieces) {
        piece.start = center + piece.start * glm::vec2(1, -1);
        piece.end = center + piece.end * glm::vec2(1, -1);
    }
    return pieces;
}

}  // namespace batten::detail
