#include "gallery/gallery.h"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "batten/error.h"
#include "gallery/canvas.h"
#include "gallery/sheet.h"
#include "gallery/showpieces.h"
#include "gallery/studies.h"

namespace batten::gallery {
namespace {

struct Entry {
    std::string_view name;
    void (*draw)(const detail::Canvas&);
    double boldness = 1;
    Camera camera{};
};

/// Off the sheet a small figure is three times as large, and needs heavier lines.
constexpr double kEnlarged = 1.8;
constexpr Camera kInSpace{.projection = Projection::Perspective};

constexpr std::array kExhibits{
    Entry{"gallery", detail::drawSheet},
    Entry{"ends", detail::drawEnds, kEnlarged},
    Entry{"degrees", detail::drawDegrees, kEnlarged},
    Entry{"multiplicity", detail::drawMultiplicity, kEnlarged},
    Entry{"conics", detail::drawConics, kEnlarged},
    Entry{"circles", detail::drawCircles, kEnlarged},
    Entry{"winding", detail::drawWinding, kEnlarged, kInSpace},
    Entry{"guilloche", detail::drawGuilloche},
    Entry{"widths", detail::drawWidths},
};

}  // namespace

std::vector<std::string> names() {
    std::vector<std::string> result(kExhibits.size());
    std::ranges::transform(kExhibits, result.begin(), &Entry::name);
    return result;
}

Exhibit exhibit(std::string_view name) {
    const auto* entry = std::ranges::find(kExhibits, name, &Entry::name);
    if (entry == kExhibits.end()) {
        throw Error(fmt::format("the gallery has no exhibit '{}'; it has {}", name,
                                fmt::join(names(), ", ")));
    }
    Exhibit result{.name = std::string(name), .camera = entry->camera};
    result.options.backend = "tess";
    entry->draw(detail::Canvas(result.scene, entry->boldness));
    return result;
}

}  // namespace batten::gallery
