#include "support/reference_view.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include "batten/spline/evaluate.h"

namespace batten::test {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

double footOn(const glm::dvec2& start, const glm::dvec2& end, const glm::dvec2& pixel) {
    const glm::dvec2 chord = end - start;
    return std::clamp(glm::dot(pixel - start, chord) / std::max(glm::dot(chord, chord), 1e-300),
                      0.0, 1.0);
}

double distanceTo(const glm::dvec2& start, const glm::dvec2& end, const glm::dvec2& pixel) {
    return glm::distance(pixel, start + footOn(start, end, pixel) * (end - start));
}

/// The distance from the picture; negative inside it.
double outsideBy(const glm::dvec2& pixel, const Lens& lens) {
    const glm::dvec2 past = glm::abs(pixel - 0.5 * lens.size()) - 0.5 * lens.size();
    return std::max(past.x, past.y);
}

struct Tracer {
    [[nodiscard]] Sample at(double u) const {
        const glm::dvec3 position = evaluate(curve, u);
        return {u, position, lens.project(position)};
    }

    void refine(const Sample& start, const Sample& end, int depth) {
        const Sample middle = at(0.5 * (start.u + end.u));
        const double length =
            glm::distance(start.pixel, middle.pixel) + glm::distance(middle.pixel, end.pixel);
        const int inFront = int{lens.inFront(start.position)} + int{lens.inFront(end.position)};
        if ((inFront == 0 && !lens.inFront(middle.position)) ||
            outsideBy(start.pixel, lens) > margin + 2 * length) {
            return;
        }
        const bool straight =
            length < 3 && glm::distance(middle.pixel, 0.5 * (start.pixel + end.pixel)) < 0.004;
        if (inFront == 2 && (straight || depth > 55)) {
            chords.push_back({start, end});
        } else if (depth <= 55) {
            refine(start, middle, depth + 1);
            refine(middle, end, depth + 1);
        }
    }

    CurveView curve;
    const Lens& lens;
    double margin;
    std::vector<Chord> chords{};
};

}  // namespace

Lens::Lens(const Camera& camera, const glm::ivec2& size)
    : camera_(camera),
      size_(size),
      scale_(size_.y / camera.extent.y),
      origin_(camera.target),
      forward_(glm::normalize(camera.target - camera.eye)),
      right_(glm::normalize(glm::cross(forward_, camera.up))),
      up_(glm::cross(right_, forward_)) {
    if (camera.projection == Projection::Perspective) {
        origin_ = camera.eye;
        scale_ = glm::dvec2(size_.y / 2 / std::tan(glm::radians(camera.fovDegrees / 2)));
    } else if (camera.extent.x > 0) {
        scale_.x = size_.x / camera.extent.x;
    }
}

double Lens::depth(const glm::dvec3& point) const {
    return glm::dot(point - origin_, forward_);
}

bool Lens::inFront(const glm::dvec3& point) const {
    return camera_.projection == Projection::Orthographic || depth(point) >= camera_.nearDistance;
}

double Lens::pixelsPerUnit(const glm::dvec3& point) const {
    return scale_.y / (camera_.projection == Projection::Perspective
                           ? std::max(depth(point), camera_.nearDistance)
                           : 1);
}

glm::dvec2 Lens::project(const glm::dvec3& point) const {
    const glm::dvec2 across(glm::dot(point - origin_, right_), -glm::dot(point - origin_, up_));
    return 0.5 * size_ + across * scale_ * (pixelsPerUnit(point) / scale_.y);
}

Lens::Ray Lens::rayThrough(const glm::dvec2& pixel) const {
    const glm::dvec2 across = (pixel - 0.5 * size_) / scale_;
    const glm::dvec3 offset = across.x * right_ - across.y * up_;
    return camera_.projection == Projection::Perspective
               ? Ray{origin_, glm::normalize(forward_ + offset)}
               : Ray{origin_ + offset, forward_};
}

std::vector<Chord> trace(const CurveView& curve, const Lens& lens, double margin) {
    constexpr int kFirstCuts = 16;
    Tracer tracer{curve, lens, margin};
    for (std::size_t span = curve.order() - 1; span < curve.unrolledSize(); ++span) {
        const double low = curve.knot(span);
        const double high = std::nextafter(curve.knot(span + 1), low);  // this side of a gap
        for (int i = 0; i < kFirstCuts && curve.isSegment(span); ++i) {
            tracer.refine(tracer.at(std::lerp(low, high, static_cast<double>(i) / kFirstCuts)),
                          tracer.at(std::lerp(low, high, (i + 1.0) / kFirstCuts)), 0);
        }
    }
    return std::move(tracer.chords);
}

Nearest nearestOn(std::span<const Chord> chords, const glm::dvec2& pixel) {
    Nearest nearest{.distance = kInfinity};
    for (const auto& [start, end] : chords) {
        // No chord is longer than 3 pixels.
        if (std::max(std::abs(start.pixel.x - pixel.x), std::abs(start.pixel.y - pixel.y)) >
            nearest.distance + 3) {
            continue;
        }
        const double t = footOn(start.pixel, end.pixel, pixel);
        const glm::dvec2 foot = glm::mix(start.pixel, end.pixel, t);
        if (const double distance = glm::distance(foot, pixel); distance < nearest.distance) {
            nearest = {
                {std::lerp(start.u, end.u, t), glm::mix(start.position, end.position, t), foot},
                distance};
        }
    }
    return nearest;
}

double pieceError(std::span<const Chord> truth, std::span<const Piece> pieces, const Lens& lens) {
    double error = 0;
    for (const Chord& chord : truth) {
        for (const glm::dvec2& pixel : {chord.start.pixel, chord.end.pixel}) {
            double nearest = outsideBy(pixel, lens) < 0 ? kInfinity : 0;
            for (std::size_t i = 0; i < pieces.size() && nearest > error; ++i) {
                nearest = std::min(nearest, distanceTo(pieces[i].start, pieces[i].end, pixel));
            }
            error = std::max(error, nearest);
        }
    }
    for (const Piece& piece : pieces) {
        if (!std::isfinite(piece.start.x + piece.start.y + piece.end.x + piece.end.y)) {
            return kInfinity;
        }
        for (const double t : {0.0, 0.25, 0.5, 0.75, 1.0}) {
            const glm::dvec2 pixel = glm::mix(glm::dvec2(piece.start), glm::dvec2(piece.end), t);
            error = outsideBy(pixel, lens) < 0 ? std::max(error, nearestOn(truth, pixel).distance)
                                               : error;
        }
    }
    return error;
}

std::size_t idealPieces(const CurveView& curve, const Lens& lens, double tolerance) {
    constexpr std::size_t kSamples = 600;
    std::size_t pieces = 0;
    for (std::size_t span = curve.order() - 1; span < curve.unrolledSize(); ++span) {
        std::vector<glm::dvec2> pixels;
        for (std::size_t i = 0; i <= kSamples && curve.isSegment(span); ++i) {
            const double u = std::lerp(curve.knot(span), curve.knot(span + 1),
                                       static_cast<double>(i) / kSamples);
            pixels.push_back(lens.project(evaluate(curve, u)));
        }
        const auto holds = [&](std::size_t first, std::size_t last) {
            return std::ranges::all_of(
                std::span(pixels).subspan(first, last - first), [&](const glm::dvec2& pixel) {
                    return distanceTo(pixels[first], pixels[last], pixel) <= tolerance;
                });
        };
        for (std::size_t first = 0; first + 1 < pixels.size(); ++pieces) {
            std::size_t last = first + 1;
            while (last + 1 < pixels.size() && holds(first, last + 1)) {
                ++last;
            }
            first = last;
        }
    }
    return pieces;
}

Scene sceneOf(const CurveView& curve, const Style& style, const PointAttributes& attributes) {
    Scene scene;
    scene.add(curve, {.style = style}, attributes);
    return scene;
}

}  // namespace batten::test
