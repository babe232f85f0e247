#include "batten/render/engine.h"

#include <algorithm>

#include <fmt/core.h>
#include <glm/gtc/type_ptr.hpp>

#include "batten/error.h"
#include "batten/render/picture.h"

namespace batten::detail {
namespace {

/// Larger buffers save few draw calls, and are harder for a driver to place.
constexpr std::size_t kLargestBuffer = std::size_t{128} << 20U;

gl::Limits workingLimits(gl::Limits limits) {
    limits.bufferBytes = std::min(limits.bufferBytes, kLargestBuffer);
    return limits;
}

bool readsHostPatches(const RenderOptions& options) {
    return options.backend != "auto" && backendNamed(options.backend).readsHostPatches;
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
    : workshop_{workingLimits(limits)}, curves_(workshop_), overlays_(workshop_) {}

void Engine::begin(const Scene& scene, const Camera& camera, const RenderOptions& options) {
    validate(camera);
    validate(options);
    workshop_.clock.reset(workshop_.tuning.timeStages);
    stats_ = {};
    curves_.sync(scene, options, readsHostPatches(options), stats_);
    BackendChoice choice = chooseBackend(curves_.store(), options, softwareDriver());
    backend_ = &backendFor(choice.entry);
    overlayBackend_ =
        choice.entry.lacks != nullptr ? &backendFor(backendNamed("compute")) : backend_;
    stats_.backend = choice.entry.name;
    stats_.reason = std::move(choice.reason);
    stats_.patchMemory = curves_.store().gpuBytes();
}

Backend& Engine::backendFor(const BackendEntry& entry) {
    std::unique_ptr<Backend>& backend = backends_[entry.name];
    if (!backend) {
        backend = entry.create(workshop_);
    }
    return *backend;
}

void Engine::tune(const Tuning& tuning) {
    if (tuning.workGroupSize < Tuning::kMinWorkGroupSize ||
        tuning.workGroupSize > Tuning::kMaxWorkGroupSize) {
        throw Error(fmt::format("a work group has from {} to {} invocations, not {}",
                                Tuning::kMinWorkGroupSize, Tuning::kMaxWorkGroupSize,
                                tuning.workGroupSize));
    }
    workshop_.tuning = tuning;
}

void Engine::draw(const Scene& scene, const Camera& camera, const RenderOptions& options) {
    begin(scene, camera, options);
    drawTile(scene, {camera, options, {.size = options.size}});
}

const PatchStore& Engine::patches(const Scene& scene, const Camera& camera,
                                  const RenderOptions& options) {
    validate(camera);
    validate(options);
    FrameStats uncounted;
    curves_.sync(scene, options, readsHostPatches(options), uncounted);
    return curves_.store();
}

void Engine::drawTile(const Scene& scene, const Shot& shot) {
    const OverlayStack::Subject subject{scene, curves_, shot, *overlayBackend_};
    overlays_.update(subject);
    const StageClock::Scope stage(workshop_.clock, Stage::Rasterise);
    resetState(shot.tile.size);
    fill(shot.options.background, shot.tile.size);
    overlays_.drawUnder(subject);
    curves_.withFrame(scene, shot, stats_, [this](Frame& frame) { backend_->draw(frame); });
    overlays_.drawOver(subject);
    stats_.workingMemory = backend_->gpuBytes() + workshop_.compositor.gpuBytes();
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
    const gl::Texture texture("placeholder", GL_RGBA8, {1, 1});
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
