#include "lab/measure.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/gl/texture.h"
#include "batten/render/main_memory.h"

namespace batten::lab {
namespace {

constexpr int kStageFrames = 3;
/// Reading back more would take gigabytes.
constexpr std::size_t kMaxPieces = 100'000'000;
/// At most, over all the passes.
constexpr double kFrameBytesAPixel = 30;

/// Draws whole frames, no two of them alike.
class Stopwatch {
public:
    Stopwatch(detail::Engine& engine, const Scene& scene, const std::function<void(int)>& animate,
              const Camera& camera, const Trial& trial)
        : engine_(engine), scene_(scene), animate_(animate), camera_(camera), trial_(trial) {}

    double frame() {
        const Camera camera = nudged(camera_, trial_.options.size, ++frame_);
        const auto start = std::chrono::steady_clock::now();
        if (animate_) {
            animate_(frame_);
        }
        engine_.draw(scene_, camera, trial_.options);
        glFinish();
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    }

    /// A frame for which nothing is on the GPU yet.
    double firstFrame() {
        forgetScene();
        return frame();
    }

    /// Builds the shaders, and returns the times of the stages that come before them.
    detail::StageSeconds warmUp() {
        forgetScene();
        timeStages(true);
        engine_.begin(scene_, camera_, trial_.options);
        const detail::StageSeconds seconds = engine_.stageSeconds();
        timeStages(false);
        frame();
        return seconds;
    }

    detail::StageSeconds stages() {
        timeStages(true);
        std::array<std::vector<double>, detail::kStageNames.size()> samples;
        for (int i = 0; i < kStageFrames; ++i) {
            frame();
            for (std::size_t stage = 0; stage < samples.size(); ++stage) {
                // The tessellator's share is a difference of two draws, which noise can overturn.
                samples[stage].push_back(std::max(engine_.stageSeconds()[stage], 0.0));
            }
        }
        timeStages(false);
        detail::StageSeconds medians{};
        std::ranges::transform(samples, medians.begin(),
                               [](const auto& seconds) { return quantile(seconds, 0.5); });
        return medians;
    }

private:
    void forgetScene() {
        engine_.begin(Scene(), camera_, trial_.options);
        glFinish();
    }

    void timeStages(bool on) {
        detail::Tuning tuning = trial_.tuning;
        tuning.timeStages = on;
        engine_.tune(tuning);
    }

    detail::Engine& engine_;
    const Scene& scene_;
    const std::function<void(int)>& animate_;
    const Camera& camera_;
    const Trial& trial_;
    int frame_ = 0;
};

void checkCounts(const Scene& scene, const RenderOptions& options, int frames) {
    validate(options);
    if (frames < 1 || frames > kMaxFrames) {
        throw Error(fmt::format("a trial has from 1 to {} frames, not {}", kMaxFrames, frames));
    }
    if (const int side = detail::gl::queryLimits().framebufferSide;
        std::max(options.size.x, options.size.y) > side) {
        throw Error(fmt::format("this driver's frames have at most {} pixels a side, not {}x{}",
                                side, options.size.x, options.size.y));
    }
    if (detail::gl::isSoftwareDriver()) {
        detail::checkMainMemory(
            kFrameBytesAPixel * options.size.x * options.size.y,
            fmt::format("a frame of {}x{} pixels", options.size.x, options.size.y));
    }
    std::size_t pieces = 0;
    for (std::size_t i = 0; i < scene.size() && options.fixedPieces > 0; ++i) {
        pieces += scene.curve(i).segmentCount() * static_cast<std::size_t>(options.fixedPieces);
    }
    if (pieces > kMaxPieces) {
        throw Error(fmt::format("{} pieces a segment make {} in all, and a trial has at most {}",
                                options.fixedPieces, pieces, kMaxPieces));
    }
}

Result run(detail::Engine& engine, const Scene& scene, const std::function<void(int)>& animate,
           const Camera& camera, const Trial& trial, int frames, const Progress& progress) {
    checkCounts(scene, trial.options, frames);
    const detail::gl::Texture picture("trial", GL_RGBA8, trial.options.size);
    const detail::gl::Framebuffer framebuffer({&picture});
    const detail::gl::ScopedTarget target(framebuffer);
    Stopwatch stopwatch(engine, scene, animate, camera, trial);

    Result result;
    result.firstStageSeconds = stopwatch.warmUp();
    result.firstFrameSeconds = stopwatch.firstFrame();
    result.firstStats = engine.stats();
    for (int done = 1; done <= frames; ++done) {
        result.frameSeconds.push_back(stopwatch.frame());
        result.stats = engine.stats();
        if (progress) {
            progress(done);
        }
    }
    result.medianSeconds = quantile(result.frameSeconds, 0.5);
    result.p95Seconds = quantile(result.frameSeconds, 0.95);
    result.stageSeconds = stopwatch.stages();

    const std::vector<Piece> pieces = engine.tessellate(scene, camera, trial.options);
    result.pieces = pieces.size();
    result.error = pixelError(scene, camera, trial.options.size, pieces);
    return result;
}

}  // namespace

Result measure(detail::Engine& engine, const Scene& scene, const Camera& camera, const Trial& trial,
               int frames, const Progress& progress) {
    return run(engine, scene, {}, camera, trial, frames, progress);
}

Result measure(detail::Engine& engine, Workload& workload, const Camera& camera, const Trial& trial,
               int frames, const Progress& progress) {
    std::function<void(int)> animate;
    if (workload.animate) {
        animate = [&](int frame) { workload.animate(workload.scene, frame); };
    }
    return run(engine, workload.scene, animate, camera, trial, frames, progress);
}

double quantile(std::vector<double> values, double share) {
    std::ranges::sort(values);
    const double place = share * static_cast<double>(values.size() - 1);
    return std::lerp(values.at(static_cast<std::size_t>(std::floor(place))),
                     values.at(static_cast<std::size_t>(std::ceil(place))),
                     place - std::floor(place));
}

}  // namespace batten::lab
