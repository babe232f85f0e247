#pragma once

#include <cstddef>

#include <glm/vec2.hpp>

namespace batten {

/// A straight part of a drawn centre line, in pixels from the top left corner, y down.
struct Piece {
    std::size_t curve = 0;
    glm::vec2 start{};
    glm::vec2 end{};
};

}  // namespace batten
