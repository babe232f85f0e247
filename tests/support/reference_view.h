// What a camera should see of a curve, from the reference evaluator and textbook projection. It
// shares no code with the renderer.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "batten/scene/scene.h"
#include "batten/tessellate/camera.h"
#include "batten/tessellate/piece.h"

namespace batten::test {

/// Pixels count from the top left corner, y down.
class Lens {
public:
    Lens(const Camera& camera, const glm::ivec2& size);

    [[nodiscard]] const glm::dvec2& size() const { return size_; }
    [[nodiscard]] glm::dvec2 project(const glm::dvec3& point) const;
    [[nodiscard]] double depth(const glm::dvec3& point) const;
    [[nodiscard]] bool inFront(const glm::dvec3& point) const;
    [[nodiscard]] double pixelsPerUnit(const glm::dvec3& point) const;

    struct Ray {
        glm::dvec3 origin, direction;
    };
    [[nodiscard]] Ray rayThrough(const glm::dvec2& pixel) const;

private:
    Camera camera_;
    glm::dvec2 size_, scale_;
    glm::dvec3 origin_, forward_, right_, up_;
};

struct Sample {
    double u = 0;
    glm::dvec3 position{};
    glm::dvec2 pixel{};
};

/// A stretch of a curve that is short, and straight to a few thousandths of a pixel.
struct Chord {
    Sample start, end;
};

/// The curve wherever it comes within `margin` pixels of the picture, in order.
std::vector<Chord> trace(const CurveView& curve, const Lens& lens, double margin = 16);

/// The place on some chords that is nearest to a pixel.
struct Nearest {
    Sample sample;
    double distance = 0;
};
Nearest nearestOn(std::span<const Chord> chords, const glm::dvec2& pixel);

/// The greatest distance within the picture from the curve to the pieces, or from them to it.
double pieceError(std::span<const Chord> truth, std::span<const Piece> pieces, const Lens& lens);

/// The pieces that a greedy flattening needs, which makes each as long as the tolerance lets it be
/// and gives each segment one at least. The whole curve must be in front of the lens.
std::size_t idealPieces(const CurveView& curve, const Lens& lens, double tolerance);

inline Curve line(const glm::dvec3& start, const glm::dvec3& end) {
    return {.degree = 1, .points = {start, end}};
}

Scene sceneOf(const CurveView& curve, const Style& style = {},
              const PointAttributes& attributes = {});

/// Straight down on the square from -1 to 1, with a margin.
inline constexpr Camera kAbove{.extent = {0, 2.4}};
/// The cube from -1 to 1, from outside it.
inline constexpr Camera kOblique{
    .projection = Projection::Perspective, .eye = {1.6, 1.2, 2.9}, .fovDegrees = 50};

}  // namespace batten::test
