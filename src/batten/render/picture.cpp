#include "batten/render/picture.h"

#include <algorithm>
#include <new>
#include <span>
#include <string>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/gl/texture.h"
#include "batten/render/main_memory.h"
#include "batten/tessellate/plan/plan.h"

namespace batten::detail {
namespace {

Image blankImage(const glm::ivec2& size) {
    const std::size_t bytes =
        4 * static_cast<std::size_t>(size.x) * static_cast<std::size_t>(size.y);
    const std::string picture = fmt::format("a picture of {}x{} pixels", size.x, size.y);
    checkMainMemory(static_cast<double>(bytes), picture);
    try {
        return {size.x, size.y, std::vector<std::uint8_t>(bytes)};
    } catch (const std::bad_alloc&) {
        throw Error("there is no memory for " + picture);
    }
}

/// Copies `part` of the picture, which lies `margin` pixels inside the texture.
void copyPart(const gl::Texture& texture, int margin, const Tile& part, Image& image) {
    const glm::vec<2, std::size_t> size(part.size);
    std::vector<std::uint16_t> texels(4 * size.x * size.y);
    glGetTextureSubImage(texture.name(), 0, margin, margin, 0, part.size.x, part.size.y, 1, GL_RGBA,
                         GL_UNSIGNED_SHORT, static_cast<GLsizei>(std::span(texels).size_bytes()),
                         texels.data());
    for (std::size_t y = 0; y < size.y; ++y) {
        const std::size_t row = static_cast<std::size_t>(image.height - 1 - part.origin.y) - y;
        const auto to = std::span(image.rgba)
                            .subspan(4 * (row * static_cast<std::size_t>(image.width) +
                                          static_cast<std::size_t>(part.origin.x)));
        const auto from = std::span(texels).subspan(4 * y * size.x, 4 * size.x);
        for (std::size_t i = 0; i < from.size(); i += 4) {
            const std::uint32_t alpha = from[i + 3];
            for (std::size_t channel = i; channel < i + 3 && alpha > 0; ++channel) {
                to[channel] = static_cast<std::uint8_t>(
                    std::min((from[channel] * 255U + alpha / 2) / alpha, 255U));
            }
            to[i + 3] = static_cast<std::uint8_t>((alpha + 128) / 257);
        }
    }
}

}  // namespace

Image drawPicture(const PictureLayout& layout, const std::function<void(const Tile&)>& drawTile) {
    Image image = blankImage(layout.size);
    // Steps of whole bins give every pixel the list that it would have in one piece.
    const int room = std::min(layout.largestSide, kLargestTile) - 2 * layout.margin;
    const int unit = std::min(kBinSide, room);
    const glm::ivec2 units = (layout.size + unit - 1) / unit;
    const glm::ivec2 tiles = (units + room / unit - 1) / (room / unit);
    const glm::ivec2 step = glm::min((units + tiles - 1) / tiles * unit, layout.size);

    // Dividing by a small opacity would magnify the rounding of eight bits.
    const gl::Texture texture("picture", layout.opaque ? GL_RGBA8 : GL_RGBA16,
                              step + 2 * layout.margin);
    const gl::Framebuffer framebuffer({&texture});
    const gl::ScopedTarget target(framebuffer);
    for (int y = 0; y < layout.size.y; y += step.y) {
        for (int x = 0; x < layout.size.x; x += step.x) {
            const glm::ivec2 origin(x, y);
            drawTile({origin - layout.margin, texture.size()});
            copyPart(texture, layout.margin, {origin, glm::min(step, layout.size - origin)}, image);
        }
    }
    return image;
}

}  // namespace batten::detail
