#include "viewer/display/picture.h"

#include <algorithm>
#include <cstdio>

#include "batten/error.h"
#include "batten/gl/state.h"
#include "batten/tessellate/picking.h"
#include "viewer/display/window.h"

namespace batten::detail {
namespace {

/// Counting the pieces waits for the GPU, so a view must first stay still for this long.
constexpr std::chrono::milliseconds kRest{300};
/// How often a window with nothing else to do asks whether its last frames have been timed.
constexpr std::chrono::milliseconds kTimerPoll{5};

gl::Limits loadWindowDriver() {
    gl::loadDriver(Window::loader());
    return gl::queryLimits();
}

void reportShaderError(const std::string& message) {
    std::fprintf(stderr, "batten: error: %s\n", message.c_str());
}

}  // namespace

Picture::Picture(const std::filesystem::path& shaderDirectory)
    : engine_(loadWindowDriver()),
      watcher_(shaderDirectory.empty()
                   ? nullptr
                   : std::make_unique<editor::FolderWatcher>(shaderDirectory, Window::wake)),
      shaders_(shaderDirectory, engine_, reportShaderError),
      status_{.driver = engine_.driver(), .softwareDriver = engine_.softwareDriver()},
      timer_(engine_.softwareDriver()) {}

void Picture::refresh(const Scene& scene, std::uint64_t revision, const Camera& camera,
                      const RenderOptions& options) {
    const Shown wanted{revision, camera, options, lab.tuning.workGroupSize,
                       lab.tuning.levelOfDetail};
    if (shown_ != wanted) {
        // A second picture has no shaders to compile or patches to upload, so its time is the one
        // to leave on show. A move or an edit has little of either, and should not wait for it.
        const bool routine = shown_ && shown_->options == options && !countersShowing;
        picturesDue_ = routine ? 1 : 2;
        shown_ = wanted;
        piecesStale_ = true;
        status_.pieces.reset();
        status_.countError.clear();
        if (status_.comparison) {
            status_.comparison->outdate();
        }
    }
    if (due()) {
        const bool moving = picturesDue_ > 0;
        picturesDue_ = std::max(picturesDue_ - 1, 0);
        store_.paint(options.size, [&] { draw(scene); });
        restsAt_ = moving ? Clock::now() + kRest : restsAt_;
    }
}

void Picture::draw(const Scene& scene) {
    try {
        engine_.tune(lab.tuning);
        shaders_.guard(
            [&] { timer_.run([&] { engine_.draw(scene, shown_->camera, shown_->options); }); });
        status_.stats = engine_.stats();
        status_.drawError.clear();
    } catch (const Error& error) {
        status_.drawError = error.what();
        const Color& color = shown_->options.background;
        const glm::vec4 background = glm::vec4(color.r, color.g, color.b, 255) / 255.0F *
                                     (static_cast<float>(color.a) / 255);
        gl::resetState(
            shown_->options.size);  // the engine may have stopped in the middle of a pass
        glClearBufferfv(GL_COLOR, 0, &background.x);
    }
}

std::optional<Pick> Picture::pick(const Scene& scene, const Camera& camera,
                                  const RenderOptions& options, const glm::dvec2& pixel,
                                  double reach) {
    if (measuring_ || !status_.drawError.empty()) {
        return std::nullopt;
    }
    try {
        return detail::pick(scene, engine_.patches(scene, camera, options), camera, options, pixel,
                            reach);
    } catch (const Error&) {
        return std::nullopt;  // drawing fails for the same reason, and reports it
    }
}

Image Picture::render(const Scene& scene, const Camera& camera, const RenderOptions& options) {
    Image image;
    shaders_.guard([&] { image = engine_.render(scene, camera, options); });
    return image;
}

std::vector<Piece> Picture::tessellate(const Scene& scene, const Camera& camera,
                                       const RenderOptions& options) {
    std::vector<Piece> pieces;
    shaders_.guard([&] { pieces = engine_.tessellate(scene, camera, options); });
    return pieces;
}

bool Picture::piecesWanted() const {
    return countersShowing && piecesStale_ && picturesDue_ == 0 && shown_;
}

bool Picture::poll(const Scene& scene, bool undisturbed) {
    bool news = false;
    if (watcher_ && watcher_->takeChange() && shaders_.reload()) {
        shown_.reset();
        news = true;
    }
    for (const FrameTime& time : timer_.collect()) {
        status_.times.push_back(time);
        if (status_.times.size() > Status::kFramesKept) {
            status_.times.pop_front();
        }
        news =
            news || !lab.continuous;  // or frames would for ever be due, and hold up a comparison
    }
    if (undisturbed && piecesWanted() && Clock::now() >= restsAt_) {
        piecesStale_ = false;
        try {
            status_.pieces = tessellate(scene, shown_->camera, shown_->options).size();
        } catch (const Error& error) {
            status_.countError = error.what();
        }
        news = true;
    }
    return news;
}

std::optional<Picture::Clock::time_point> Picture::nextPoll(bool undisturbed) const {
    if (timer_.pending()) {
        return Clock::now() + kTimerPoll;
    }
    return undisturbed && piecesWanted() ? std::optional(restsAt_) : std::nullopt;
}

void Picture::toggleComparison() {
    if (comparing()) {
        status_.comparison->stop();
    } else if (shown_) {
        status_.comparison.emplace(shown_->camera, lab::Trial{shown_->options, lab.tuning});
    }
}

void Picture::compareNext(const Scene& scene, const std::function<bool()>& carryOn) {
    measuring_ = true;
    status_.comparison->step(engine_, shaders_, scene, carryOn);
    measuring_ = false;
}

}  // namespace batten::detail
