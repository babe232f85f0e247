// A camera and a picture, as the numbers that planning and the shaders work with. Internal.
#pragma once

#include <array>

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>

#include "batten/tessellate/gpu_layout.h"
#include "batten/tessellate/options.h"
#include "batten/tessellate/plan/optics.h"

namespace batten::detail {

/// A rectangle of the picture, in pixels from its lower left corner. It may reach outside.
struct Tile {
    glm::ivec2 origin{0};
    glm::ivec2 size{0};
};

/// Four planes in view space, each positive on the side that can be seen.
using SidePlanes = std::array<glm::dvec4, 4>;

/// Takes a group's points to view space, by way of an anchor that lies close to what is seen.
struct GroupView {
    glm::dmat3 toView{1};
    glm::dvec3 anchor{0};
    glm::dvec3 anchorInView{0};

    [[nodiscard]] glm::dvec3 operator()(const glm::dvec3& point) const {
        return toView * (point - anchor) + anchorInView;
    }
    [[nodiscard]] GroupRecord record() const;
};

/// View space has x to the right, y up and z, the depth, forward. Its unit suits floats at any
/// scale of the world: a pixel if orthographic, and in perspective a middling depth of the scene.
/// A point shows at focal * (x, y), over z in perspective, from `axisPixel`.
struct View {
    /// `sceneBox` bounds the scene in world space.
    View(const Optics& optics, const RenderOptions& options, const Tile& shown,
         const Box& sceneBox);
    View(const Camera& camera, const RenderOptions& options, const Tile& shown, const Box& sceneBox)
        : View(opticsOf(camera, options.size), options, shown, sceneBox) {}

    [[nodiscard]] double divisor(double depth) const { return perspective ? depth : 1; }
    [[nodiscard]] double pixelsPerUnit(double depth) const { return meanFocal / divisor(depth); }
    [[nodiscard]] glm::dvec2 project(const glm::dvec3& point) const {
        return focal * glm::dvec2(point) / divisor(point.z);
    }
    [[nodiscard]] glm::dvec3 toView(const glm::dvec3& world) const {
        return (world - origin) * axes * scale - glm::dvec3(0, 0, depthShift);
    }

    /// The tile's lower left corner, from the axis.
    [[nodiscard]] glm::dvec2 tileOrigin() const {
        return glm::dvec2(tile.origin) - 0.5 * glm::dvec2(picture) - axisPixel;
    }

    /// The pixels from the axis to the picture's farthest corner.
    [[nodiscard]] double cornerDistance() const;

    /// ClipOptics::depth, as a function of a pixel and its depth or, in perspective, one over that.
    [[nodiscard]] glm::dvec4 depthPlane(const glm::dvec4& clipDepth) const;

    /// The tile's sides, moved out by a margin in pixels and another in world units.
    [[nodiscard]] SidePlanes sides(double pixelMargin, double worldMargin) const;

    /// `box` bounds the group in its own coordinates.
    [[nodiscard]] GroupView group(const glm::dmat4& transform, const Box& box) const;

    bool perspective = false;
    glm::ivec2 picture{0};
    Tile tile;
    glm::dvec2 axisPixel{0};  ///< from the picture's centre, where a Camera has it
    glm::dmat3 axes{1};
    glm::dmat3 toWorld{1};  ///< for directions
    glm::dvec3 origin{0};
    glm::dvec3 anchor{0};  ///< in the world: the point that float arithmetic is most accurate near
    double scale = 1;      ///< view units in a world unit
    double depthShift = 0;
    double nearDepth = 0;
    glm::dvec2 focal{1};
    double meanFocal = 1;

    /// The tolerance is shared between the chords and the rounding of floats.
    double chordTolerance = 0;
    double roundingTolerance = 0;
    unsigned fixedPieces = 0;
};

}  // namespace batten::detail
