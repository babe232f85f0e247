#include "batten/render/overlays/guides.h"

#include <array>

namespace batten::detail {

Scene guidesFor(const Scene& scene, const Overlays& overlays, const Color& ink) {
    Scene guides;
    const CurveInfo line{.style = {.color = Color{ink.r, ink.g, ink.b, 110}, .width = 1}};
    const CurveInfo dot{.style = {.color = ink, .width = 5}};
    for (std::size_t i = 0; i < scene.size(); ++i) {
        const Curve curve = scene.worldCurve(i);
        if (overlays.controlPolygon) {
            guides.add(CurveView{.degree = 1, .points = curve.points, .closed = curve.closed},
                       line);
        }
        if (overlays.controlPoints) {
            for (const glm::dvec3& point : curve.points) {
                guides.add(CurveView{.degree = 1, .points = std::array{point, point}}, dot);
            }
        }
    }
    return guides;
}

}  // namespace batten::detail
