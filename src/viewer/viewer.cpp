#include "viewer/viewer.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>

#include <glad/gl.h>
#include <glm/common.hpp>

#include "batten/render/renderer.h"
#include "viewer/backing_store.h"
#include "viewer/document.h"
#include "viewer/frame_timer.h"
#include "viewer/gestures.h"
#include "viewer/gui.h"
#include "viewer/panel.h"
#include "viewer/picked.h"
#include "viewer/widgets.h"
#include "viewer/window.h"

namespace batten::detail {
namespace {

/// After an event, one frame lets the panel take it in. The others draw what that changed.
constexpr int kFramesToSettle = 3;
/// The second picture of a view has no shaders to compile or patches to upload, so its time is the
/// one left on show.
constexpr int kPicturesToSettle = 2;

/// How near to a curve the pointer must come, in pixels of an ordinary screen.
constexpr double kPickReach = 4;

/// What a picture of a scene depends on. While it stays the same, the last picture serves.
struct Shown {
    Camera camera;
    RenderOptions options;

    bool operator==(const Shown&) const = default;
};

/// The event loop. It draws only while something changes.
class Application {
public:
    explicit Application(viewer::Launch launch)
        : window_(launch.options.size + glm::ivec2(kPanelWidth, 0)),
          renderer_(Window::loader()),
          gui_(window_),
          document_(openLaunch(std::move(launch), pictureSize())),
          status_{.driver = renderer_.driver()} {
        showTitle();
        window_.show();
    }

    void run() {
        while (!window_.shouldClose()) {
            for (const Event& event : window_.takeEvents(idle())) {
                handle(event);
            }
            if (!idle()) {
                drawFrame();
            }
        }
    }

private:
    [[nodiscard]] bool idle() const {
        return (framesDue_ == 0 && picturesDue_ == 0 && !continuous_) || window_.minimized();
    }

    /// All of the framebuffer that the panel leaves.
    [[nodiscard]] glm::ivec2 pictureSize() const {
        const glm::ivec2 panel(std::round(kPanelWidth * window_.contentScale()), 0);
        return max(window_.framebufferSize() - panel, 1);
    }

    void handle(const Event& event) {
        if (std::holds_alternative<Scrolled>(event) &&
            document_.navigator.camera().projection == Projection::Perspective) {
            if (const std::optional<Pick> pick = pickUnderPointer()) {
                document_.navigator.focusOn(pick->position);
            }
        }
        gestures_.handle(event, document_.flat, document_.navigator);
        if (gestures_.clicked()) {
            const std::optional<Pick> pick = pickUnderPointer();
            document_.options.overlays.hull =
                pick ? std::optional(segmentOf(document_.scene, *pick)) : std::nullopt;
        } else if (std::holds_alternative<FrameAllPressed>(event) && !gui_.busy()) {
            document_.navigator.frame(document_.bounds);
        } else if (const auto* dropped = std::get_if<FilesDropped>(&event)) {
            open([&] {
                return openFiles(dropped->paths, pictureSize(), optionsForFiles(document_));
            });
        }
        invalidate();
    }

    [[nodiscard]] std::optional<Pick> pickUnderPointer() {
        if (!gestures_.hovering(document_.navigator) || !status_.drawError.empty()) {
            return std::nullopt;
        }
        document_.options.size = document_.navigator.size();
        try {
            return renderer_.pick(document_.scene, document_.navigator.camera(), document_.options,
                                  gestures_.pointer() + 0.5, kPickReach * window_.contentScale());
        } catch (const Error&) {
            return std::nullopt;  // drawing fails for the same reason, and reports it
        }
    }

    /// Picks at most once a frame, however many times the pointer has moved.
    void showHover() {
        if (std::exchange(hoverStale_, false)) {
            hover_ = pickUnderPointer();
        }
        if (hover_) {
            widgets::besidePointer(
                describePick(document_.scene, *hover_, document_.navigator.pixelHeight()));
        }
    }

    /// A failure leaves the present document open.
    void open(const std::function<Document()>& load) {
        try {
            document_ = load();
            picturesDue_ = kPicturesToSettle;
            status_.openError.clear();
            showTitle();
        } catch (const Error& error) {
            status_.openError = error.what();
        }
        invalidate();
    }

    void invalidate() {
        framesDue_ = kFramesToSettle;
        hoverStale_ = true;
    }

    void showTitle() const {
        window_.setTitle(document_.title.empty() ? "Batten" : document_.title + " - Batten");
    }

    void drawFrame() {
        framesDue_ = std::max(framesDue_ - 1, 0);
        document_.options.size = pictureSize();
        document_.navigator.resize(document_.options.size);
        if (const Shown wanted{document_.navigator.camera(), document_.options}; wanted != shown_) {
            shown_ = wanted;
            picturesDue_ = kPicturesToSettle;
        }
        if (picturesDue_ > 0 || continuous_) {
            picturesDue_ = std::max(picturesDue_ - 1, 0);
            picture_.paint(document_.options.size, [this] { drawScene(); });
        }
        picture_.present();

        gui_.beginFrame();
        const float left = static_cast<float>(document_.options.size.x) / window_.pixelRatio();
        const Requests requests = showPanel(left, document_, continuous_, status_);
        showHover();
        gui_.endFrame();
        window_.swapBuffers();

        gestures_.setBlocked(gui_.busy());
        if (requests.exhibit) {
            open([&] { return openExhibit(*requests.exhibit, pictureSize()); });
        }
    }

    void drawScene() {
        try {
            timer_.run(
                [this] {
                    renderer_.draw(document_.scene, document_.navigator.camera(),
                                   document_.options);
                },
                picturesDue_ == 0 && !continuous_);
            status_.stats = renderer_.stats();
            status_.milliseconds = timer_.milliseconds();
            status_.drawError.clear();
        } catch (const Error& error) {
            status_.drawError = error.what();
            const Color& color = document_.options.background;
            const glm::vec4 background = glm::vec4(color.r, color.g, color.b, color.a) / 255.0F;
            glClearBufferfv(GL_COLOR, 0, &background.x);
        }
    }

    Window window_;
    Renderer renderer_;  // loads the OpenGL functions that gui_ needs
    Gui gui_;
    Document document_;
    Status status_;
    Gestures gestures_;
    FrameTimer timer_;
    BackingStore picture_;
    std::optional<Shown> shown_;
    std::optional<Pick> hover_;  ///< what lies under the pointer
    bool hoverStale_ = true;
    bool continuous_ = false;  ///< draw frame after frame, although nothing changes
    int framesDue_ = kFramesToSettle;
    int picturesDue_ = 0;  ///< those of the frames that draw the scene anew
};

}  // namespace
}  // namespace batten::detail

namespace batten::viewer {

void run(Launch launch) {
    validate(launch.options);
    detail::Application(std::move(launch)).run();
}

}  // namespace batten::viewer
