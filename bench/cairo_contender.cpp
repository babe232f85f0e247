#include <cstdint>
#include <stdexcept>
#include <vector>

#include <cairo.h>

#include "batten/spline/bezier.h"
#include "contender.h"
#include "projection.h"

namespace batten::bench {
namespace {

/// The start of a curve, then three Bezier points for each segment.
using Path = std::vector<glm::dvec4>;

Path bezierPath(const CurveView& curve) {
    Path path;
    for (std::size_t span = 3; span < curve.points.size(); ++span) {
        const detail::Bezier segment = detail::bezierSegment(curve, span, glm::dvec3(0));
        path.insert(path.end(), segment.begin() + (path.empty() ? 0 : 1), segment.end());
    }
    return path;
}

class CairoContender final : public Contender {
public:
    explicit CairoContender(const Scene& scene) {
        for (std::size_t i = 0; i < scene.size(); ++i) {
            paths_.push_back(bezierPath(scene.curve(i)));
        }
        cairo_set_tolerance(cairo_.get(), kTolerance);
        cairo_set_line_width(cairo_.get(), 2);
        // The quickest settings, with a stroke for each curve. Fast anti-aliasing takes 16 samples
        // a pixel, and joins do not show on smooth curves.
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
        cairo_set_source_rgb(cairo, 1, 1, 1);
        for (const Path& path : paths_) {
            const glm::dvec4 start = toPixels * path.front();
            cairo_move_to(cairo, start.x, start.y);
            for (std::size_t i = 1; i < path.size(); i += 3) {
                const glm::dvec4 a = toPixels * path[i];
                const glm::dvec4 b = toPixels * path[i + 1];
                const glm::dvec4 c = toPixels * path[i + 2];
                cairo_curve_to(cairo, a.x, a.y, b.x, b.y, c.x, c.y);
            }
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
