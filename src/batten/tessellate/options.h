#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <glm/vec2.hpp>

#include "batten/scene/style.h"

namespace batten {

/// How segments are stored on the GPU.
enum class PatchForm : std::uint8_t {
    Auto,    ///< Matrix for uniform polynomial cubics, Bezier for the rest
    Matrix,  ///< uniform cubic B-spline points; an Error for a curve that has no such form
    Bezier,  ///< one rational Bezier curve a segment
};

/// Style fields that replace those of every curve. A width or a colour also replaces the values
/// given for each point.
struct StyleOverride {
    std::optional<Shape> shape{};
    std::optional<Color> color{};
    std::optional<double> width{};
    WidthUnit widthUnit = WidthUnit::Pixels;  ///< of `width`
    std::optional<Join> join{};
    std::optional<Cap> cap{};
    std::optional<std::vector<double>> dashes{};

    bool operator==(const StyleOverride&) const = default;
};

enum class ColorBy : std::uint8_t {
    None,
    Parameter,  ///< from 0 to 1 over each curve's domain
    Length,     ///< the distance from the curve's start, in its own units
    Curvature,  ///< signed if the scene is flat in z and the palette diverges
    Speed,      ///< the length of the first derivative
    Direction,  ///< the unit tangent's |x|, |y| and |z| as red, green and blue, with no palette
};

enum class Palette : std::uint8_t { Viridis, Diverging };

/// Colours every curve by a quantity. Opacity stays as the style gives it.
struct ColorMap {
    ColorBy by = ColorBy::None;
    Palette palette = Palette::Viridis;
    std::optional<glm::dvec2>
        range{};  ///< the values at the palette's ends; by default the scene's

    bool operator==(const ColorMap&) const = default;
};

/// One segment of a scene. Both count from 0, and empty knot spans do not count.
struct SegmentIndex {
    std::size_t curve = 0;
    std::size_t segment = 0;

    bool operator==(const SegmentIndex&) const = default;
};

/// What is drawn besides the curves: the grid and the axes under them, the rest over them.
struct Overlays {
    bool controlPolygon = false;
    bool controlPoints = false;
    bool knots = false;           ///< the ends of the segments
    bool bezierPolygons = false;  ///< each segment's control polygon in Bezier form
    bool vertices = false;        ///< the ends of the pieces that the shaders emit
    bool tangents = false;
    bool normals = false;  ///< to the left if the scene is flat in z, and otherwise principal
    bool comb = false;     ///< teeth in proportion to the curvature, and their envelope
    /// The convex hull of the p+1 points that shape this segment. An Error if the scene lacks it.
    std::optional<SegmentIndex> hull{};
    bool grid = false;  ///< in z = 0 if the scene is flat in z, and otherwise on the ground
    bool axes = false;
    bool legend = false;  ///< of the colour map, if there is one

    bool operator==(const Overlays&) const = default;
};

inline constexpr double kMinTolerance = 0.01;
inline constexpr int kMaxFixedPieces = 1024;
inline constexpr int kMaxPictureSide = 65536;

/// What turns pieces into pixels.
enum class Rasterizer : std::uint8_t {
    Auto,   ///< quads where they give the true picture sooner, and otherwise tiles
    Tiles,  ///< compute shaders, which blend in order of depth
    Quads,  ///< the fixed pipeline, which blends what is not opaque in the scene's order
};

struct RenderOptions {
    glm::ivec2 size{1280, 720};    ///< of the picture, in pixels
    std::string backend = "auto";  ///< one of backendNames()
    double tolerance = 0.25;       ///< how far, in pixels, the pieces may stray from the curve
    int fixedPieces = 0;           ///< pieces a segment, in place of the tolerance; 0 for none
    PatchForm form = PatchForm::Auto;
    bool antialias = true;
    /// Fills the picture first. Curves with no colour are light or dark to stand out against it.
    Color background{0x15, 0x18, 0x1e};
    StyleOverride style{};
    ColorMap colorMap{};
    bool strandLighting = false;    ///< lights strokes as fibres; tubes and ribbons are always lit
    bool ambientOcclusion = false;  ///< darkens what lies deep among other curves
    Overlays overlays{};
    /// Multiplies every width that is given in pixels, those of overlays too: 2 suits a screen of
    /// twice the usual density. The tolerance stays in pixels of the picture.
    double pixelScale = 1;
    Rasterizer rasterizer = Rasterizer::Auto;

    bool operator==(const RenderOptions&) const = default;
};

}  // namespace batten
