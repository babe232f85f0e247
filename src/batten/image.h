#pragma once

#include <cstdint>
#include <vector>

namespace batten {

/// An sRGB picture: rows from the top, four bytes a pixel, with alpha not multiplied in.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> rgba{};
};

}  // namespace batten
