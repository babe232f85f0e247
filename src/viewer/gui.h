// The lifetime and the frames of Dear ImGui. Internal.
#pragma once

#include "viewer/window.h"

namespace batten::detail {

/// Dear ImGui on a window whose OpenGL functions are loaded. It reads and writes no files.
class Gui {
public:
    explicit Gui(const Window& window);
    Gui(const Gui&) = delete;
    Gui& operator=(const Gui&) = delete;
    ~Gui();

    /// Widgets go between these two. The font and the spacing follow the window from one screen to
    /// another.
    void beginFrame();
    void endFrame();

    /// Whether, in the last frame, a menu was open or a widget was being dragged or typed in.
    [[nodiscard]] bool busy() const { return busy_; }

private:
    void rescale();

    const Window* window_;
    float contentScale_ = 0;
    bool labelsDue_ = false;
    bool busy_ = false;
};

}  // namespace batten::detail
