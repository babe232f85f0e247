#include "batten/spline/measure.h"

#include <cstddef>

#include "batten/spline/bezier.h"
#include "batten/spline/bezier_measure.h"

namespace batten {

double length(const CurveView& curve) {
    double total = 0;
    for (std::size_t span = curve.order() - 1; span < curve.unrolledSize(); ++span) {
        if (curve.isSegment(span)) {
            total += detail::length(detail::bezierSegment(curve, span, curve.point(span)));
        }
    }
    return total;
}

Box bounds(const CurveView& curve) {
    Box box;
    detail::enclose(box, curve);
    return box;
}

}  // namespace batten
