// What the edits in a scene's log bear on. Internal.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "batten/scene/edit_log.h"
#include "batten/spline/curve.h"

namespace batten::detail {

/// Both ends included.
struct SpanRange {
    std::size_t first = 0;
    std::size_t last = 0;
};

[[nodiscard]] inline SpanRange allSpans(const CurveView& curve) {
    return {curve.order() - 1, curve.unrolledSize() - 1};
}

/// The spans that an edit of points, weights or knots reshapes, makes or empties.
[[nodiscard]] std::vector<SpanRange> spansReached(const CurveView& curve, const Edit& edit);

[[nodiscard]] bool hasEdit(std::span<const Edit> edits, Edit::Kind kind);

/// Hands `follow` the edits of one curve at a time, without repeats, for as long as it returns
/// true. They are to be read against the curve as it is now: those beside a Kind::Curve may not fit
/// it.
bool forEachEditedCurve(std::span<const Edit> edits,
                        const std::function<bool(std::span<const Edit>)>& follow);

}  // namespace batten::detail
