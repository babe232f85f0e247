#include "batten/render/engine.h"

#include <algorithm>

#include <fmt/core.h>
#include <glm/gtc/type_ptr.hpp>

#include "batten/error.h"
#include "batten/gl/state.h"
#include "batten/render/main_memory.h"
#include "batten/render/picture.h"

namespace batten::detail {
namespace {

/// Larger buffers save few draw calls, and are harder for a driver to place.
constexpr std::size_t kLargestBuffer = std::size_t{128} << 20U;

gl::Limits workingLimits(gl::Limits limits) {
    limits.bufferBytes = std::min(limits.bufferBytes, kLargestBuffer);
    return limits;
}

void checkFitsFramebuffer(const glm::ivec2& size, const gl::Limits& limits) {
    if (std::max(size.x, size.y) > limits.framebufferSide) {
        throw Error(fmt::format("the driver draws at most {} pixels a side at once, not {}x{}",
                                limits.framebufferSide, size.x, size.y));
    }
}

void fill(const Color& color, const glm::ivec2& size) {
    const glm::vec4 premultiplied =
        glm::vec4(color.r, color.g, color.b, 255) / 255.0F * (static_cast<float>(color.a) / 255);
    glEnablei(GL_SCISSOR_TEST, 0);
    glScissorIndexed(0, 0, 0, size.x, size.y);
    glClearBufferfv(GL_COLOR, 0, glm::value_ptr(premultiplied));
    glDisablei(GL_SCISSOR_TEST, 0);
}

}  // namespace

Engine::Engine(const gl::Limits& limits)
    : context_{workingLimits(limits)}, curves_(context_), overlays_(context_) {}

void Engine::begin(const Scene& scene, const Camera& camera, const RenderOptions& options) {
    validate(camera);
    start(scene, options);
}

void Engine::start(const Scene& scene, const RenderOptions& options) {
    validate(options);
    context_.clock.reset(context_.tuning.timeStages);
    stats_ = {};
    const BackendEntry& backend = backendNamed(options.backend);
    curves_.sync(scene, options, backend.readsMainMemory, stats_);
    std::unique_ptr<Evaluator>& evaluator = evaluators_[backend.create];
    if (!evaluator) {
        evaluator = backend.create(context_);
    }
    evaluator_ = evaluator.get();
    stats_.backend = backend.name;
    stats_.patchMemory = curves_.gpuBytes();
}

void Engine::tune(const Tuning& tuning) {
    if (tuning.workGroupSize < Tuning::kMinWorkGroupSize ||
        tuning.workGroupSize > Tuning::kMaxWorkGroupSize) {
        throw Error(fmt::format("a work group has from {} to {} invocations, not {}",
                                Tuning::kMinWorkGroupSize, Tuning::kMaxWorkGroupSize,
                                tuning.workGroupSize));
    }
    context_.tuning = tuning;
}

void Engine::draw(const Scene& scene, const Camera& camera, const RenderOptions& options) {
    begin(scene, camera, options);
    checkFitsFramebuffer(options.size, context_.limits);
    drawTile(scene, camera, options, {.size = options.size});
}

void Engine::drawInto(const Scene& scene, const Matrices& matrices, RenderOptions options) {
    const Host host = Host::current();
    if (host.size.x == 0 || host.size.y == 0) {
        return;  // as in a minimised window
    }
    checkFitsFramebuffer(host.size, context_.limits);
    options.size = host.size;
    const ClipOptics clip = opticsOf(matrices, host.convention(), host.size);
    start(scene, options);
    const Shot shot{clip.optics, options, {.size = host.size}, &host, clip.depth};
    const OverlayStack::Subject subject = subjectOf(scene, shot);
    overlays_.update(subject, nullptr);
    const StageClock::Scope stage(context_.clock, FrameStage::Rasterise);
    hostTarget_.draw(host, context_.programs, [&] { drawLayers(subject, std::nullopt); });
}

const PatchStore& Engine::patches(const Scene& scene, const Camera& camera,
                                  const RenderOptions& options) {
    validate(camera);
    validate(options);
    FrameStats uncounted;
    curves_.sync(scene, options, backendNamed(options.backend).readsMainMemory, uncounted);
    return curves_.store();
}

void Engine::drawTile(const Scene& scene, const Camera& camera, const RenderOptions& options,
                      const Tile& tile) {
    const Shot shot{opticsOf(camera, options.size), options, tile};
    const OverlayStack::Subject subject = subjectOf(scene, shot);
    overlays_.update(subject, &camera);
    const StageClock::Scope stage(context_.clock, FrameStage::Rasterise);
    gl::resetState(tile.size);
    // Where the curves come straight after an opaque background, tiles can lay them over it sooner.
    const bool atOnce =
        context_.softwareDriver && options.background.a == 255 && !overlays_.hasAnyUnder();
    if (!atOnce) {
        fill(options.background, tile.size);
    }
    drawLayers(subject, atOnce ? std::optional(options.background) : std::nullopt);
}

OverlayStack::Subject Engine::subjectOf(const Scene& scene, const Shot& shot) {
    return {scene, curves_, shot, [this](const Frame& frame) { quads_.draw(frame, *evaluator_); }};
}

void Engine::drawLayers(const OverlayStack::Subject& subject, std::optional<Color> background) {
    overlays_.drawUnder(subject);
    curves_.withFrame(subject.scene, subject.shot, stats_, [&](const Frame& frame) {
        rasterize(frame, subject.shot.options, background);
    });
    overlays_.drawOver(subject);
}

void Engine::rasterize(const Frame& frame, const RenderOptions& options,
                       std::optional<Color> background) {
    RasterizerChoice choice = chooseRasterizer(frame, options, context_.softwareDriver);
    if (choice.rasterizer == Rasterizer::Tiles && !tiles_.draw(frame, *evaluator_, background)) {
        constexpr std::string_view kTooMuch = "more overlaps in this view than tiles have room for";
        if (choice.reason.empty()) {
            throw Error(fmt::format("{}; draw it with quads, or with fewer pieces", kTooMuch));
        }
        choice = {Rasterizer::Quads,
                  fmt::format("{}, so soft edges and translucent curves blend in the scene's order",
                              kTooMuch)};
    }
    const bool tiled = choice.rasterizer == Rasterizer::Tiles;
    if (!tiled) {
        if (background) {
            fill(*background, frame.tile.size);
        }
        quads_.draw(frame, *evaluator_);
    }
    stats_.workingMemory = (tiled ? tiles_.gpuBytes() : quads_.gpuBytes()) +
                           evaluator_->gpuBytes() + hostTarget_.gpuBytes();
    noteChoice(std::move(choice), options);
}

void Engine::noteChoice(RasterizerChoice choice, const RenderOptions& options) {
    stats_.rasterizer = choice.rasterizer;
    if (options.backend == "auto") {
        stats_.backend = choice.rasterizer == Rasterizer::Tiles ? "raster" : "compute";
        stats_.reason =
            choice.reason.empty() ? "the rasterizer was asked for" : std::move(choice.reason);
    }
}

Image Engine::render(const Scene& scene, const Camera& camera, const RenderOptions& options) {
    validate(camera);
    start(scene, options);
    const PictureLayout layout{.size = options.size,
                               .largestSide = context_.limits.framebufferSide,
                               .margin = kOcclusionMarginCells * occlusionCell(options),
                               .opaque = options.background.a == 255};
    return drawPicture(layout, [&](const Tile& tile) { drawTile(scene, camera, options, tile); });
}

std::vector<Piece> Engine::tessellate(const Scene& scene, const Camera& camera,
                                      const RenderOptions& options) {
    validate(camera);
    start(scene, options);
    // A list that grows needs its old room and its new at once.
    const double fixedPieces =
        static_cast<double>(curves_.store().segmentCount()) * options.fixedPieces;
    checkMainMemory(2 * sizeof(Piece) * fixedPieces, fmt::format("{:.0f} pieces", fixedPieces));
    // Nothing is rasterised, but a draw needs a complete framebuffer all the same.
    const gl::Texture texture("placeholder", GL_RGBA8, {1, 1});
    const gl::Framebuffer framebuffer({&texture});
    const gl::ScopedTarget target(framebuffer);
    gl::resetState(texture.size());
    std::vector<Piece> pieces;
    const Shot shot{opticsOf(camera, options.size), options, {.size = options.size}};
    curves_.withFrame(scene, shot, stats_, [&](Frame& frame) {
        noteChoice(chooseRasterizer(frame, options, context_.softwareDriver), options);
        pieces = quads_.readBack(frame, *evaluator_);
    });
    const glm::vec2 center = 0.5F * glm::vec2(options.size);
    for (Piece& piece : pieces) {
        piece.start = center + piece.start * glm::vec2(1, -1);
        piece.end = center + piece.end * glm::vec2(1, -1);
    }
    return pieces;
}

}  // namespace batten::detail
