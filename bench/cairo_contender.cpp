#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

#include <cairo.h>

#include "batten/io/svg/cubics.h"
#include "contender.h"
#include "projection.h"

namespace batten::bench {
namespace {

struct Path {
    Path(const CurveView& curve, Style own) : style(std::move(own)), closed(curve.closed) {
        for (std::size_t span = curve.order() - 1; span < curve.unrolledSize(); ++span) {
            if (curve.isSegment(span)) {
                append(detail::bezierSegment(curve, span, glm::dvec3(0)));
            }
        }
    }

    void append(const detail::Bezier& segment) {
        if (points.empty()) {
            points.emplace_back(detail::cartesian(segment.front()));
            straight = segment.size() == 2;
        }
        if (straight) {
            points.emplace_back(detail::cartesian(segment.back()));
            return;
        }
        for (const auto& cubic : detail::svg::toCubics(segment, kTolerance / 10)) {
            points.insert(points.end(), cubic.begin() + 1, cubic.end());
        }
    }

    Style style;
    bool closed;
    bool straight = false;
    std::vector<glm::dvec2> points;  ///< the start, then one for each line or three for each cubic
};

class CairoContender final : public Contender {
public:
    explicit CairoContender(const Scene& scene) {
        for (std::size_t i = 0; i < scene.size(); ++i) {
            paths_.emplace_back(scene.curve(i), scene.info(i).style);
        }
        cairo_set_tolerance(cairo_.get(), kTolerance);
        // The quickest settings, with a stroke for each curve. Fast anti-aliasing takes 16 samples
        // a pixel, joins do not show on smooth curves, and caps are butt.
        cairo_set_antialias(cairo_.get(), CAIRO_ANTIALIAS_FAST);
        cairo_set_line_join(cairo_.get(), CAIRO_LINE_JOIN_MITER);
    }

    void draw(const Camera& camera) override {
        const glm::dvec3 half(glm::dvec2(kSize) / 2.0, 1);
        const glm::dmat4 toPixels =
            glm::scale(glm::translate(glm::dmat4(1), half), half * glm::dvec3(1, -1, 1)) *
            worldToClip(camera);
        cairo_t* cairo = cairo_.get();
        cairo_set_source_rgb(cairo, 0, 0, 0);
        cairo_paint(cairo);
        for (const Path& path : paths_) {
            trace(path, toPixels);
            // A unit of the scene is a pixel, to within the camera's small moves.
            const Style& style = path.style;
            const Color color = style.color.value_or(Color{255, 255, 255});
            cairo_set_source_rgb(cairo, color.r / 255.0, color.g / 255.0, color.b / 255.0);
            cairo_set_line_width(cairo, style.width);
            cairo_set_dash(cairo, style.dashes.data(), static_cast<int>(style.dashes.size()), 0);
            cairo_stroke(cairo);
        }
        cairo_surface_flush(surface_.get());
        if (cairo_status(cairo) != CAIRO_STATUS_SUCCESS) {
            throw std::runtime_error(cairo_status_to_string(cairo_status(cairo)));
        }
    }

    Image picture() override {
        Image image{kSize.x, kSize.y};
        for (const std::uint32_t pixel : pixels_) {
            for (const unsigned shift : {16U, 8U, 0U}) {
                image.rgba.push_back(static_cast<std::uint8_t>(pixel >> shift));
            }
            image.rgba.push_back(255);
        }
        return image;
    }

    [[nodiscard]] Facts facts() const override {
        return {{"library", std::string("Cairo ") + cairo_version_string()}};
    }

private:
    void trace(const Path& path, const glm::dmat4& toPixels) const {
        cairo_t* cairo = cairo_.get();
        const auto at = [&](std::size_t i) { return toPixels * glm::dvec4(path.points[i], 0, 1); };
        cairo_move_to(cairo, at(0).x, at(0).y);
        for (std::size_t i = 1; i < path.points.size(); i += path.straight ? 1 : 3) {
            const glm::dvec4 a = at(i);
            if (path.straight) {
                cairo_line_to(cairo, a.x, a.y);
            } else {
                const glm::dvec4 b = at(i + 1);
                const glm::dvec4 c = at(i + 2);
                cairo_curve_to(cairo, a.x, a.y, b.x, b.y, c.x, c.y);
            }
        }
        if (path.closed) {
            cairo_close_path(cairo);
        }
    }

    std::vector<Path> paths_;
    std::vector<std::uint32_t> pixels_ = std::vector<std::uint32_t>(std::size_t{kSize.x} * kSize.y);
    std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> surface_{
        cairo_image_surface_create_for_data(reinterpret_cast<unsigned char*>(pixels_.data()),
                                            CAIRO_FORMAT_RGB24, kSize.x, kSize.y, 4 * kSize.x),
        cairo_surface_destroy};
    std::unique_ptr<cairo_t, decltype(&cairo_destroy)> cairo_{cairo_create(surface_.get()),
                                                              cairo_destroy};
};

}  // namespace

std::unique_ptr<Contender> cairoContender(const Scene& scene) {
    return std::make_unique<CairoContender>(scene);
}

}  // namespace batten::bench
