#include "batten/io/png.h"

#include <cstddef>
#include <stdexcept>

#include <fmt/core.h>
#include <png.h>

#include "batten/error.h"
#include "batten/io/output_file.h"

namespace batten {

void writePng(const std::filesystem::path& path, const Image& image) {
    png_image png{};
    png.version = PNG_IMAGE_VERSION;
    png.width = static_cast<png_uint_32>(image.width);
    png.height = static_cast<png_uint_32>(image.height);
    png.format = PNG_FORMAT_RGBA;
    png.flags = PNG_IMAGE_FLAG_FAST;
    if (image.width <= 0 || image.height <= 0 ||
        image.rgba.size() != std::size_t{4} * png.width * png.height) {
        throw std::invalid_argument(fmt::format("{} bytes do not make an image of {}x{} pixels",
                                                image.rgba.size(), image.width, image.height));
    }

    detail::OutputFile file(path);
    if (png_image_write_to_stdio(&png, file.stream(), 0, image.rgba.data(), 0, nullptr) == 0) {
        file.checkStream();
        throw Error(fmt::format("cannot write {}: {}", path.string(), png.message));
    }
    file.commit();
}

}  // namespace batten
