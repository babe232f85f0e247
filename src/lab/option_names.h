// The words that flags, reports and scene files use for display settings. Internal.
#pragma once

#include "batten/io/names.h"
#include "batten/render/options.h"

namespace batten::lab {

inline constexpr detail::Names<Rasterizer, 3> kRasterizers{
    {{"auto", Rasterizer::Auto}, {"tiles", Rasterizer::Tiles}, {"quads", Rasterizer::Quads}}};

inline constexpr detail::Names<ColorBy, 6> kQuantities{{{"parameter", ColorBy::Parameter},
                                                        {"length", ColorBy::Length},
                                                        {"curvature", ColorBy::Curvature},
                                                        {"speed", ColorBy::Speed},
                                                        {"direction", ColorBy::Direction},
                                                        {"none", ColorBy::None}}};

inline constexpr detail::Names<Palette, 2> kPalettes{
    {{"viridis", Palette::Viridis}, {"diverging", Palette::Diverging}}};

inline constexpr detail::Names<PatchForm, 3> kForms{
    {{"auto", PatchForm::Auto}, {"matrix", PatchForm::Matrix}, {"bezier", PatchForm::Bezier}}};

/// All overlays but the hull, which is of one segment.
inline constexpr detail::Names<bool Overlays::*, 11> kOverlaySwitches{{
    {"control-polygon", &Overlays::controlPolygon},
    {"control-points", &Overlays::controlPoints},
    {"knots", &Overlays::knots},
    {"bezier-polygons", &Overlays::bezierPolygons},
    {"vertices", &Overlays::vertices},
    {"tangents", &Overlays::tangents},
    {"normals", &Overlays::normals},
    {"comb", &Overlays::comb},
    {"grid", &Overlays::grid},
    {"axes", &Overlays::axes},
    {"legend", &Overlays::legend},
}};

}  // namespace batten::lab
