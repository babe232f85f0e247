#include <array>
#include <cmath>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include "batten/render/overlays/lettering.h"
#include "gallery/canvas.h"
#include "gallery/drafting.h"
#include "gallery/exhibits.h"

namespace batten::detail {
namespace {

using Point = glm::dvec2;

constexpr Color kPaper{0xf4, 0xef, 0xe2};
constexpr Color kBlack{0x1d, 0x22, 0x2b};
constexpr Color kBlue{0x1f, 0x5f, 0x8b};
constexpr Color kRed{0xc2, 0x45, 0x32};

// The part. The plan is centred on the origin, and the section stands on y = kBase.
constexpr double kFlangeRadius = 32;
constexpr double kEarRadius = 13;
constexpr double kBoltX = 50;
constexpr double kBoltRadius = 5.5;
constexpr double kSinkRadius = 9;
constexpr double kBossRadius = 25;
constexpr double kBoreRadius = 12;
constexpr double kSeatRadius = 19;
constexpr double kChamfer = 2;
constexpr double kBase = -88;
constexpr double kFlangeTop = kBase + 13;
constexpr double kBossTop = kBase + 34;

constexpr double kTextHeight = 3.6;

CurveInfo pen(std::string name, const Color& color, double width, std::vector<double> dashes = {}) {
    return {.name = std::move(name),
            .style = {.color = color,
                      .width = width,
                      .widthUnit = WidthUnit::World,
                      .join = Join::Miter,
                      .cap = Cap::Butt,
                      .dashes = std::move(dashes)}};
}

class Drawing {
public:
    explicit Drawing(Scene& scene) : scene_(&scene) {}

    void plan() const {
        // The straight sides touch the flange and the ears, so they make this angle with x.
        const double slant = std::asin((kFlangeRadius - kEarRadius) / kBoltX);
        const double tip = kFlangeRadius / std::sin(slant);
        const double top = kFlangeRadius / std::cos(slant);
        const std::array<Corner, 4> flange{{{{tip, 0}, kEarRadius},
                                            {{0, top}, kFlangeRadius},
                                            {{-tip, 0}, kEarRadius},
                                            {{0, -top}, kFlangeRadius}}};
        scene_->add(filleted(flange), outline_);
        for (const double radius : {kBossRadius, kBossRadius - kChamfer, kBoreRadius}) {
            circle(0, radius, outline_);
        }
        circle(0, kSeatRadius, hidden_);
        for (const double side : {-1, 1}) {
            circle(side * kBoltX, kBoltRadius, outline_);
            circle(side * kBoltX, kSinkRadius, outline_);
            line({{side * kBoltX, -17}, {side * kBoltX, 17}}, centre_);
            // A grease hole runs from the rim to the bore.
            constexpr double kHole = 2.5;
            line({{side * kHole, std::sqrt((kBoreRadius * kBoreRadius) - (kHole * kHole))},
                  {side * kHole, std::sqrt((kBossRadius * kBossRadius) - (kHole * kHole))}},
                 hidden_);
            line({{side * 68, 0}, {side * 75, 0}}, outline_);
            arrow({side * 73, -10}, {side * 73, 0}, kBlack);
            text("A", {side * 73, -17}, 5, kBlack);
        }
        line({{-67, 0}, {67, 0}}, centre_);
        line({{0, -37}, {0, 37}}, centre_);
        dimension({-kBoltX, 17}, {kBoltX, 17}, {0, 27});
        radius({0, 0}, kFlangeRadius, -1.3);
        radius({-kBoltX, 0}, kEarRadius, 2.2);
    }

    void section() const {
        constexpr double kSeatTop = kBase + 16;
        constexpr double kSinkFloor = kFlangeTop - 4;
        constexpr double kEnd = kBoltX + kEarRadius;
        for (const double side : {-1, 1}) {
            cut(side, {{{kSeatRadius, kBase}},
                       {{kBoltX - kBoltRadius, kBase}},
                       {{kBoltX - kBoltRadius, kSinkFloor}},
                       {{kBoltX - kSinkRadius, kSinkFloor}},
                       {{kBoltX - kSinkRadius, kFlangeTop}},
                       {{kBossRadius, kFlangeTop}, 6},
                       {{kBossRadius, kBossTop - kChamfer}},
                       {{kBossRadius - kChamfer, kBossTop}},
                       {{kBoreRadius, kBossTop}},
                       {{kBoreRadius, kSeatTop}},
                       {{kSeatRadius, kSeatTop}}});
            cut(side, {{{kBoltX + kBoltRadius, kBase}},
                       {{kEnd, kBase}},
                       {{kEnd, kFlangeTop}},
                       {{kBoltX + kSinkRadius, kFlangeTop}},
                       {{kBoltX + kSinkRadius, kSinkFloor}},
                       {{kBoltX + kBoltRadius, kSinkFloor}}});
            level(side * kBoltX, kSinkRadius, kFlangeTop);
            level(side * kBoltX, kBoltRadius, kSinkFloor);
            line({{side * kBoltX, kBase - 4}, {side * kBoltX, kFlangeTop + 5}}, centre_);
        }
        level(0, kEnd, kBase);
        level(0, kBoreRadius, kSeatTop);
        level(0, kBoreRadius, kBossTop);
        scene_->add(exactCircle({0, kBossTop - 9, 0}, 2.5, 4), outline_);
        line({{0, kBase - 4}, {0, kBossTop + 4}}, centre_);
        dimension({-kSeatRadius, kBase}, {kSeatRadius, kBase}, {0, -11});
        dimension({-kBoreRadius, kBossTop}, {kBoreRadius, kBossTop}, {0, 6});
        dimension({-kEnd, kBase}, {-kEnd, kFlangeTop}, {-9, 0});
        dimension({kEnd, kBase}, {kBossRadius, kBossTop}, {11, 0});
        text("A-A", {-kBoltX, kBossTop}, 5, kBlack);
    }

    void border() const {
        constexpr double kSide = 88;
        constexpr double kBottom = -119;
        constexpr double kRule = kBottom + 12;
        constexpr double kTop = kBottom + (2 * kSide);
        const std::array<Corner, 4> corners{
            {{{-kSide, kBottom}}, {{kSide, kBottom}}, {{kSide, kTop}}, {{-kSide, kTop}}}};
        const CurveInfo rule = pen("border", kBlack, 0.35);
        scene_->add(filleted(corners), pen("border", kBlack, 0.6));
        line({{-kSide, kRule}, {kSide, kRule}}, rule);
        for (const double x : {0, 44}) {
            line({{x, kBottom}, {x, kRule}}, rule);
        }
        text("FLANGED HOUSING", {-44, kBottom + 3.5}, 5, kBlack);
        text("CAST IRON", {22, kBottom + 4.2}, kTextHeight, kBlack);
        text("SIZES IN MM", {66, kBottom + 4.2}, kTextHeight, kBlack);
    }

private:
    void line(std::initializer_list<Point> points, const CurveInfo& info) const {
        Curve curve{.degree = 1};
        for (const Point& point : points) {
            curve.points.emplace_back(point, 0);
        }
        scene_->add(curve, info);
    }

    void circle(double x, double radius, const CurveInfo& info) const {
        scene_->add(exactCircle({x, 0, 0}, radius, 4), info);
    }

    /// The edge of a hole, seen from the side.
    void level(double x, double radius, double y) const {
        line({{x - radius, y}, {x + radius, y}}, outline_);
    }

    /// A hatched face, mirrored if `side` is -1.
    void cut(double side, std::vector<Corner> corners) const {
        for (Corner& corner : corners) {
            corner.place.x *= side;
        }
        const Curve face = filleted(corners);
        for (const Curve& stroke : hatching(face, 2)) {
            scene_->add(stroke, pen("hatching", kBlack, 0.25));
        }
        scene_->add(face, outline_);
    }

    /// Centred on `middle`, which lies on the baseline, and running along the unit vector `way`.
    void text(std::string_view words, const Point& middle, double height, const Color& color,
              const Point& way = {1, 0}) const {
        Lettering lettering = letter(words);
        CurveInfo info = pen("lettering", color, height / 8);
        info.style.join = Join::Round;
        info.style.cap = Cap::Round;
        for (Curve& stroke : lettering.strokes) {
            for (glm::dvec3& point : stroke.points) {
                const Point offset =
                    (point.x - lettering.width / 2) * way + point.y * Point(-way.y, way.x);
                point = {middle + height * offset, 0};
            }
            scene_->add(stroke, info);
        }
    }

    /// The head is a stroke whose width falls to nothing.
    void arrow(const Point& tail, const Point& tip, const Color& color) const {
        constexpr std::array kHeadWidths{1.5, 0.0};
        const Point neck = tip + 4.0 * normalize(tail - tip);
        const CurveInfo info = pen("arrow", color, 0.3);
        line({tail, neck}, info);
        scene_->add(Curve{.degree = 1, .points = {{neck, 0}, {tip, 0}}}, info,
                    {.widths = kHeadWidths});
    }

    /// Measures from `from` to `to` at right angles to `offset`, on a line that far from `from`.
    void dimension(const Point& from, const Point& to, const Point& offset) const {
        const Point out = normalize(offset);
        const Point start = from + offset;
        const Point end = to + dot(start - to, out) * out;
        const Point middle = 0.5 * (start + end);
        const Point way = normalize(end - start);
        for (const auto& [feature, tip] : {std::pair(from, start), std::pair(to, end)}) {
            line({feature + 1.5 * out, tip + 2.0 * out}, pen("extension line", kBlue, 0.3));
            arrow(middle, tip, kBlue);
        }
        text(fmt::format("{:g}", distance(start, end)), middle + 1.4 * Point(-way.y, way.x),
             kTextHeight, kBlue, way);
    }

    /// Points at an arc from outside, at `angle` from its centre, and gives its radius.
    void radius(const Point& centre, double size, double angle) const {
        const Point out(std::cos(angle), std::sin(angle));
        const Point elbow = centre + (size + 9) * out;
        const Point shelf(std::copysign(14, out.x), 0);
        arrow(elbow, centre + size * out, kBlue);
        line({elbow, elbow + shelf}, pen("leader", kBlue, 0.3));
        text(fmt::format("R{:g}", size), elbow + 0.55 * shelf + Point(0, 1.4), kTextHeight, kBlue);
    }

    Scene* scene_;
    CurveInfo outline_ = pen("outline", kBlack, 0.8);
    CurveInfo hidden_ = pen("hidden line", kBlack, 0.45, {2.6, 1.38});
    CurveInfo centre_ = pen("centre line", kRed, 0.32, {8, 1.4, 1, 1.4});
};

}  // namespace

gallery::Exhibit drawingExhibit() {
    gallery::Exhibit exhibit{.camera = Camera{}, .options = {.background = kPaper}};
    const Drawing drawing(exhibit.scene);
    drawing.border();
    drawing.plan();
    drawing.section();
    return exhibit;
}

}  // namespace batten::detail
