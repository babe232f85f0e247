#include "viewer/viewer.h"

#include <algorithm>
#include <cmath>
#include <functional>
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
#include "viewer/window.h"

namespace batten::detail {
namespace {

/// After an event, one frame lets the panel take it in and the next draws what that changed. The
/// third has no shaders to compile or patches to upload, so its time is the one left on show.
constexpr int kFramesToSettle = 3;

/// The event loop. It draws only while something changes.
class Application {
public:
    explicit Application(viewer::Launch launch)
        : settings_{launch.options},
          window_(launch.options.size + glm::ivec2(kPanelWidth, 0)),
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
        return (framesDue_ == 0 && !settings_.continuous) || window_.minimized();
    }

    /// All of the framebuffer that the panel leaves.
    [[nodiscard]] glm::ivec2 pictureSize() const {
        const glm::ivec2 panel(std::round(kPanelWidth * window_.contentScale()), 0);
        return max(window_.framebufferSize() - panel, 1);
    }

    void handle(const Event& event) {
        const bool wasHovering = gestures_.hovering(document_.navigator);
        gestures_.handle(event, document_.flat, document_.navigator);
        if (std::holds_alternative<PointerMoved>(event) && !gestures_.buttonHeld()) {
            // The scene cannot change, but the panel lights up under the pointer.
            if (!wasHovering || !gestures_.hovering(document_.navigator)) {
                framesDue_ = kFramesToSettle;
            }
            return;
        }
        if (std::holds_alternative<FrameAllPressed>(event) && !gui_.busy()) {
            document_.navigator.frame(document_.bounds);
        } else if (const auto* dropped = std::get_if<FilesDropped>(&event)) {
            open([&] { return openFiles(dropped->paths, pictureSize()); });
        }
        invalidate();
    }

    /// A failure leaves the present document open.
    void open(const std::function<Document()>& load) {
        try {
            document_ = load();
            status_.openError.clear();
            showTitle();
        } catch (const Error& error) {
            status_.openError = error.what();
        }
        invalidate();
    }

    void invalidate() { framesDue_ = picturesDue_ = kFramesToSettle; }

    void showTitle() const {
        window_.setTitle(document_.title.empty() ? "Batten" : document_.title + " - Batten");
    }

    void drawFrame() {
        framesDue_ = std::max(framesDue_ - 1, 0);
        settings_.render.size = pictureSize();
        if (picturesDue_ > 0 || settings_.continuous || picture_.size() != settings_.render.size) {
            picturesDue_ = std::max(picturesDue_ - 1, 0);
            document_.navigator.resize(settings_.render.size);
            picture_.paint(settings_.render.size, [this] { drawScene(); });
        }
        picture_.present();

        gui_.beginFrame();
        const float left = static_cast<float>(settings_.render.size.x) / window_.pixelRatio();
        const Requests requests = showPanel(left, document_, settings_, status_);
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
                    renderer_.draw(document_.scene, document_.navigator.camera(), settings_.render);
                },
                picturesDue_ == 0 && !settings_.continuous);
            status_.stats = renderer_.stats();
            status_.milliseconds = timer_.milliseconds();
            status_.drawError.clear();
        } catch (const Error& error) {
            status_.drawError = error.what();
            const Color& color = settings_.render.background;
            const glm::vec4 background = glm::vec4(color.r, color.g, color.b, color.a) / 255.0F;
            glClearBufferfv(GL_COLOR, 0, &background.x);
        }
    }

    Settings settings_;
    Window window_;
    Renderer renderer_;  // loads the OpenGL functions that gui_ needs
    Gui gui_;
    Document document_;
    Status status_;
    Gestures gestures_;
    FrameTimer timer_;
    BackingStore picture_;
    int framesDue_ = kFramesToSettle;
    int picturesDue_ = kFramesToSettle;  ///< those of the frames that draw the scene anew
};

}  // namespace
}  // namespace batten::detail

namespace batten::viewer {

void run(Launch launch) {
    validate(launch.options);
    detail::Application(std::move(launch)).run();
}

}  // namespace batten::viewer
