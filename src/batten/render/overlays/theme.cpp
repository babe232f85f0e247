#include "batten/render/overlays/theme.h"

#include "batten/tessellate/patches/resolved_style.h"

namespace batten::detail {
namespace {

// Orange is taken: the shaders mark the vertices with it.
constexpr Theme kOnDark{.ink = {0xdd, 0xe2, 0xea},
                        .paper = {0x1d, 0x21, 0x29},
                        .rim = {0x3a, 0x41, 0x4f},
                        .controlPolygon = {0x77, 0x83, 0x99},
                        .controlPoints = {0xb9, 0xc5, 0xda},
                        .knots = {0xff, 0xd8, 0x4d},
                        .bezierPolygons = {0xb1, 0x8c, 0xff},
                        .tangents = {0x58, 0xa8, 0xff},
                        .normals = {0x8a, 0xd8, 0x62},
                        .comb = {0x3f, 0xc9, 0xc0},
                        .hull = {0xff, 0x6f, 0xb1},
                        .axes = {{{0xe8, 0x5c, 0x5c}, {0x5c, 0xc0, 0x6c}, {0x5c, 0x8c, 0xf0}}}};

constexpr Theme kOnLight{.ink = {0x26, 0x2c, 0x38},
                         .paper = {0xff, 0xff, 0xff},
                         .rim = {0xcc, 0xd1, 0xda},
                         .controlPolygon = {0x8a, 0x94, 0xa6},
                         .controlPoints = {0x4a, 0x56, 0x6c},
                         .knots = {0xdb, 0x9e, 0x00},
                         .bezierPolygons = {0x7f, 0x4f, 0xdb},
                         .tangents = {0x16, 0x70, 0xd8},
                         .normals = {0x45, 0x9a, 0x1c},
                         .comb = {0x0b, 0x94, 0x8e},
                         .hull = {0xd6, 0x2c, 0x82},
                         .axes = {{{0xd0, 0x38, 0x38}, {0x25, 0x94, 0x40}, {0x30, 0x60, 0xd8}}}};

}  // namespace

const Theme& themeFor(const Color& background) {
    const bool lightInk = inkFor(background).g > 127;
    return lightInk ? kOnDark : kOnLight;
}

}  // namespace batten::detail
