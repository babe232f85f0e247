#include "gallery/gallery.h"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "batten/error.h"
#include "gallery/canvas.h"
#include "gallery/exhibits.h"
#include "gallery/ornaments.h"
#include "gallery/sheet.h"
#include "gallery/studies.h"

namespace batten::gallery {
namespace {

/// Off the sheet a small figure is three times as large, and needs heavier lines.
constexpr double kEnlarged = 1.8;
constexpr Camera kInSpace{.projection = Projection::Perspective};

/// The sheet, or one of its figures alone.
Exhibit figure(void (*draw)(const detail::Canvas&), double boldness = 1,
               const Camera& camera = {}) {
    Exhibit result{.camera = camera, .options = {.backend = "tess"}};
    draw(detail::Canvas(result.scene, boldness));
    return result;
}

struct Entry {
    std::string_view name;
    Exhibit (*build)();
};

constexpr std::array kExhibits{
    Entry{"gallery", [] { return figure(detail::drawSheet); }},
    Entry{"knot", detail::knotExhibit},
    Entry{"hair", detail::hairExhibit},
    Entry{"drawing", detail::drawingExhibit},
    Entry{"ribbons", detail::ribbonsExhibit},
    Entry{"fibres", detail::fibresExhibit},
    Entry{"ends", [] { return figure(detail::drawEnds, kEnlarged); }},
    Entry{"degrees", [] { return figure(detail::drawDegrees, kEnlarged); }},
    Entry{"multiplicity", [] { return figure(detail::drawMultiplicity, kEnlarged); }},
    Entry{"conics", [] { return figure(detail::drawConics, kEnlarged); }},
    Entry{"circles", [] { return figure(detail::drawCircles, kEnlarged); }},
    Entry{"winding", [] { return figure(detail::drawWinding, kEnlarged, kInSpace); }},
    Entry{"guilloche", [] { return figure(detail::drawGuilloche); }},
    Entry{"widths", [] { return figure(detail::drawWidths); }},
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
    Exhibit result = entry->build();
    result.name = name;
    return result;
}

}  // namespace batten::gallery
