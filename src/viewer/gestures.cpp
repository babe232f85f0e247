#include "viewer/gestures.h"

#include <cmath>

#include <glm/geometric.hpp>

namespace batten::detail {

void Gestures::handle(const Event& event, bool flat, Navigator& navigator) {
    constexpr double kClickTravel = 4;  // a hand is never quite still
    clicked_ = false;
    if (const auto* moved = std::get_if<PointerMoved>(&event)) {
        const glm::dvec2 step = moved->pixel - pointer_;
        pointer_ = moved->pixel;
        if (!drag_) {
            return;
        }
        drag_->travel += length(step);
        if (drag_->orbits) {
            navigator.orbit(step);
        } else {
            navigator.pan(step);
        }
    } else if (std::holds_alternative<PointerLeft>(event) && !drag_) {
        pointer_ = glm::dvec2(-1);
    } else if (const auto* change = std::get_if<ButtonChanged>(&event)) {
        held_.set(static_cast<std::size_t>(change->button), change->pressed);
        if (change->pressed && hovering(navigator)) {
            const Button orbiting = flat ? Button::Right : Button::Left;
            drag_ = {change->button, change->button == orbiting && !change->shift};
        } else if (!change->pressed && drag_ && drag_->button == change->button) {
            clicked_ = drag_->button == Button::Left && drag_->travel <= kClickTravel;
            drag_.reset();
        }
    } else if (const auto* scrolled = std::get_if<Scrolled>(&event)) {
        if (drag_ || hovering(navigator)) {
            navigator.zoom(std::pow(kZoomPerNotch, scrolled->notches), pointer_);
        }
    }
}

bool Gestures::hovering(const Navigator& navigator) const {
    const glm::dvec2 size = navigator.size();
    return !blocked_ && !drag_ && pointer_.x >= 0 && pointer_.y >= 0 && pointer_.x < size.x &&
           pointer_.y < size.y;
}

}  // namespace batten::detail
