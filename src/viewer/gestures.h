// Which motion of the mouse moves the camera in which way. Internal.
#pragma once

#include <bitset>
#include <optional>

#include <glm/vec2.hpp>

#include "viewer/events.h"
#include "viewer/navigator.h"

namespace batten::detail {

/// How much one notch of the wheel magnifies.
inline constexpr double kZoomPerNotch = 1.25;

/// Turns mouse events into navigation. A gesture starts only over the picture, which shares its top
/// left corner with the window, and may then carry on anywhere.
class Gestures {
public:
    /// In a `flat` drawing the left button pans and the right one orbits. Otherwise they swap.
    /// The middle button, and any button with Shift, pans.
    void handle(const Event& event, bool flat, Navigator& navigator);

    /// Whether the pointer is over the picture with no drag under way, so that nothing follows it.
    [[nodiscard]] bool hovering(const Navigator& navigator) const;

    [[nodiscard]] const glm::dvec2& pointer() const { return pointer_; }

    /// Whether the last event let go of the left button where it went down, over the picture.
    [[nodiscard]] bool clicked() const { return clicked_; }

    /// Whether any button is down, over the picture or not.
    [[nodiscard]] bool buttonHeld() const { return held_.any(); }

    /// While `blocked`, as when a menu is open, no gesture starts.
    void setBlocked(bool blocked) { blocked_ = blocked; }

private:
    struct Drag {
        Button button;
        bool orbits;
        double travel = 0;  ///< of the pointer, in pixels
    };

    glm::dvec2 pointer_{-1};
    std::optional<Drag> drag_;
    std::bitset<3> held_;
    bool blocked_ = false;
    bool clicked_ = false;
};

}  // namespace batten::detail
