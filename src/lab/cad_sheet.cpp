#include "lab/cad_sheet.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "batten/spline/construct.h"
#include "gallery/dice.h"
#include "gallery/turn.h"

namespace batten::lab {
namespace {

constexpr std::size_t kSegmentsInPlate = 56;

class Draughtsman {
public:
    Draughtsman(Scene& scene, std::size_t segments, int degree, double cell)
        : scene_(scene), left_(segments), degree_(degree), cell_(cell) {}

    [[nodiscard]] bool done() const { return left_ == 0; }

    /// Draws what there are still segments for.
    void drawPlate(const glm::dvec2& center) {
        center_ = center;
        const glm::dvec2 half(dice_.between(0.36, 0.44), dice_.between(0.3, 0.42));
        const double chamfer = dice_.between(0.04, 0.1);
        Curve outline = polyline({-half,
                                  {half.x, -half.y},
                                  {half.x, half.y - chamfer},
                                  {half.x - chamfer, half.y},
                                  {-half.x, half.y}});
        outline.closed = true;
        add(outline, {.color = Color{255, 255, 255}, .width = 2.5, .join = Join::Miter});
        drawCam();
        for (const double side : {-1.0, 1.0}) {
            drawHole({side * (half.x - 0.12), 0.11 - half.y}, dice_.between(0.04, 0.07));
            add(polyline({{side * 0.24, -0.1}, {side * 0.24, half.y}}),
                dashed({255, 220, 60}, {0.06, 0.03}));
        }
        drawHole({0, 0.08}, 0.05);
        for (int i = 0; i < 12; ++i) {
            const double y = -0.12 + 0.03 * i;
            add(polyline({{-half.x, y}, {0.08 - half.x, y + 0.08}}),
                {.color = Color{80, 255, 120}, .width = 0.5, .cap = Cap::Butt});
        }
    }

private:
    [[nodiscard]] glm::dvec3 placed(const glm::dvec2& point) const {
        return {center_ + cell_ * point, 0};
    }

    [[nodiscard]] Curve polyline(const std::vector<glm::dvec2>& points) const {
        Curve curve{.degree = 1};
        for (const glm::dvec2& point : points) {
            curve.points.push_back(placed(point));
        }
        return curve;
    }

    [[nodiscard]] Style dashed(const Color& color, std::vector<double> lengths) const {
        for (double& length : lengths) {
            length *= cell_;
        }
        return {.color = color, .width = 1, .cap = Cap::Butt, .dashes = std::move(lengths)};
    }

    void drawCam() {
        const int count = std::max(19, degree_ + 1);
        const double phase = dice_.between(0, detail::kTurn);
        Curve cam{.degree = degree_, .closed = true};
        for (int i = 0; i < count; ++i) {
            const double angle = detail::kTurn * i / count;
            const double radius = 0.16 + 0.04 * std::sin(3 * angle + phase);
            cam.points.push_back(
                placed({radius * std::cos(angle), 0.08 + radius * std::sin(angle)}));
        }
        add(cam, {.color = Color{90, 200, 255}, .width = 2});
    }

    void drawHole(const glm::dvec2& center, double radius) {
        add(ellipse(placed(center), {cell_ * radius, 0, 0}, {0, cell_ * radius, 0}),
            {.color = Color{255, 255, 255}, .width = 1.5});
        for (const glm::dvec2& arm : {glm::dvec2(radius + 0.04, 0), glm::dvec2(0, radius + 0.04)}) {
            add(polyline({center - arm, center + arm}),
                dashed({255, 70, 70}, {0.08, 0.02, 0.02, 0.02}));
        }
    }

    void add(const Curve& curve, const Style& style) {
        if (const std::size_t segments = CurveView(curve).segmentCount(); segments <= left_) {
            left_ -= segments;
            scene_.add(curve, {.style = style});
        }
    }

    Scene& scene_;
    std::size_t left_;
    int degree_;
    double cell_;  ///< the side of a plate's square, in which its measures count
    glm::dvec2 center_{0};
    detail::Dice dice_{4};
};

}  // namespace

Workload cadSheet(std::size_t segments, int degree) {
    const glm::dvec2 page(kStrandsSize);
    const std::size_t plates = segments / kSegmentsInPlate + 1;
    const auto columns =
        static_cast<int>(std::ceil(std::sqrt(static_cast<double>(plates) * page.x / page.y)));
    const double cell = page.x / columns;
    Workload result{.camera = strandsCamera()};
    result.options.background = {0, 0, 0};
    Draughtsman draughtsman(result.scene, segments, degree, cell);
    for (int plate = 0; !draughtsman.done(); ++plate) {
        const glm::ivec2 place(plate % columns, plate / columns);
        draughtsman.drawPlate(cell * (glm::dvec2(place) + 0.5) - 0.5 * page);
    }
    return result;
}

}  // namespace batten::lab
