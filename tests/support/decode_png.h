#pragma once

#include <cstddef>
#include <stdexcept>
#include <string_view>

#include <png.h>

#include "batten/image.h"

namespace batten::test {

[[nodiscard]] inline Image decodePng(std::string_view bytes) {
    png_image png{};
    png.version = PNG_IMAGE_VERSION;
    if (png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) == 0) {
        throw std::runtime_error(png.message);
    }
    png.format = PNG_FORMAT_RGBA;
    Image image{static_cast<int>(png.width), static_cast<int>(png.height)};
    image.rgba.resize(std::size_t{4} * png.width * png.height);
    if (png_image_finish_read(&png, nullptr, image.rgba.data(), 0, nullptr) == 0) {
        throw std::runtime_error(png.message);
    }
    return image;
}

}  // namespace batten::test
