// What the user did, in terms that owe nothing to GLFW. Internal.
#pragma once

#include <cstdint>
#include <filesystem>
#include <variant>
#include <vector>

#include <glm/vec2.hpp>

namespace batten::detail {

enum class Button : std::uint8_t { Left, Middle, Right };

struct PointerMoved {
    glm::dvec2 pixel;  ///< of the framebuffer, from its top left corner
};

struct PointerLeft {};

struct ButtonChanged {
    Button button;
    bool pressed;
    bool shift = false;
};

struct Scrolled {
    double notches;  ///< positive away from the user
};

struct FrameAllPressed {};

struct FilesDropped {
    std::vector<std::filesystem::path> paths;
};

/// Anything else that calls for a new picture, such as a resize or a key for the panel.
struct Disturbed {};

using Event = std::variant<PointerMoved, PointerLeft, ButtonChanged, Scrolled, FrameAllPressed,
                           FilesDropped, Disturbed>;

}  // namespace batten::detail
