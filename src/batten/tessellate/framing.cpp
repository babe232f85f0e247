#include "batten/tessellate/framing.h"

#include "batten/scene/measure.h"
#include "batten/spline/measure.h"
#include "batten/tessellate/patches/resolved_style.h"
#include "batten/tessellate/vector_math.h"

namespace batten::detail {

Box framingBox(const Scene& scene, const StyleOverride& style) {
    Box box = bounds(scene);
    const glm::dvec3 axes(1, 1, isPlaneDrawing(box) ? 0 : 1);
    const Styling styling{.style = style, .form = PatchForm::Bezier};
    for (std::size_t i = 0; i < scene.size(); ++i) {
        if (const ResolvedStyle resolved = resolveStyle(scene, i, styling);
            resolved.style.widthUnit == WidthUnit::World) {
            const Box own = bounds(scene.worldCurve(i));
            box.add(Box{own.min - resolved.largestRadius() * axes,
                        own.max + resolved.largestRadius() * axes});
        }
    }
    return box;
}

Camera uprightCamera(const Box& box, const glm::ivec2& size, UpAxis up) {
    if (up == UpAxis::Y || isPlaneDrawing(box)) {
        return defaultCamera(box, size);
    }
    // The same view, a quarter turn about X later.
    const Camera usual = defaultCamera({glm::dvec3(-1), glm::dvec3(1)}, size);
    return framed({.projection = usual.projection,
                   .eye = {usual.eye.x, -usual.eye.z, usual.eye.y},
                   .up = {0, 0, 1}},
                  box, size);
}

}  // namespace batten::detail
