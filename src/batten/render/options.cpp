#include "batten/render/options.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "batten/error.h"
#include "batten/render/backend.h"
#include "batten/tessellate/patches/resolved_style.h"

namespace batten {

std::vector<std::string> backendNames() {
    std::vector<std::string> names{"auto"};
    for (const detail::BackendEntry& entry : detail::backendTable()) {
        names.emplace_back(entry.name);
    }
    return names;
}

void validate(const RenderOptions& options) {
    const glm::ivec2& size = options.size;
    if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > kMaxPictureSide) {
        throw Error(fmt::format("each side of the picture must be from 1 to {} pixels, not {}x{}",
                                kMaxPictureSide, size.x, size.y));
    }
    if (const auto names = backendNames(); std::ranges::count(names, options.backend) == 0) {
        throw Error(fmt::format("there is no back end \"{}\"; there are {}", options.backend,
                                fmt::join(names, ", ")));
    }
    if (options.rasterizer == Rasterizer::Quads &&
        detail::backendNamed(options.backend).rasterizer == Rasterizer::Tiles) {
        throw Error(fmt::format("the {} back end always draws with tiles; for quads, use compute",
                                options.backend));
    }
    if (!std::isfinite(options.tolerance) || options.tolerance < kMinTolerance) {
        throw Error(fmt::format("the tolerance must be finite and at least {} pixels, but is {}",
                                kMinTolerance, options.tolerance));
    }
    if (options.fixedPieces < 0 || options.fixedPieces > kMaxFixedPieces) {
        throw Error(fmt::format("a segment can have from 1 to {} fixed pieces, not {}",
                                kMaxFixedPieces, options.fixedPieces));
    }
    if (!std::isfinite(options.pixelScale) || options.pixelScale <= 0) {
        throw Error(fmt::format("the pixel scale must be positive and finite, but is {}",
                                options.pixelScale));
    }
    if (const auto& range = options.colorMap.range;
        range && (!std::isfinite(range->y - range->x) || range->x == range->y)) {
        throw Error(
            fmt::format("the ends of a colour range must be finite and differ, not {} and {}",
                        range->x, range->y));
    }
    validate(detail::overridden(Style{}, options.style));
}

}  // namespace batten
