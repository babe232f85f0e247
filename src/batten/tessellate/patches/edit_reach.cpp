#include "batten/tessellate/patches/edit_reach.h"

#include <algorithm>
#include <iterator>
#include <tuple>

namespace batten::detail {

std::vector<SpanRange> spansReached(const CurveView& curve, const Edit& edit) {
    const std::ptrdiff_t p = curve.degree;
    const std::ptrdiff_t n = std::ssize(curve.points);
    const auto lastSpan = static_cast<std::ptrdiff_t>(curve.unrolledSize()) - 1;
    auto first = static_cast<std::ptrdiff_t>(edit.firstPoint);
    auto last = first + static_cast<std::ptrdiff_t>(edit.pointCount) - 1;
    if (edit.kind != Edit::Kind::Knots) {
        last += p;  // point i shapes spans i to i + p
    } else if (curve.closed && (first == 0 || last == n)) {
        return {allSpans(curve)};  // the period has changed
    } else {
        // Unrolled knot k shapes spans k - p to k + p - 1, and can make a gap before span k + p.
        const std::ptrdiff_t unlisted =
            curve.closed ? p : (n + p + 1 - std::ssize(curve.knots)) / 2;
        first += unlisted - p - 1;
        last += unlisted + p;
    }
    // On a closed curve they come round again every n spans.
    std::vector<SpanRange> ranges;
    const std::ptrdiff_t earliest = curve.closed ? -(last / n) * n : 0;
    const std::ptrdiff_t latest = curve.closed ? lastSpan - first : 0;
    for (std::ptrdiff_t lap = earliest; lap <= latest; lap += n) {
        const std::ptrdiff_t from = std::max(first + lap, p);
        const std::ptrdiff_t to = std::min(last + lap, lastSpan);
        if (from <= to) {
            ranges.push_back({static_cast<std::size_t>(from), static_cast<std::size_t>(to)});
        }
    }
    return ranges;
}

bool hasEdit(std::span<const Edit> edits, Edit::Kind kind) {
    return std::ranges::find(edits, kind, &Edit::kind) != edits.end();
}

bool forEachEditedCurve(std::span<const Edit> edits,
                        const std::function<bool(std::span<const Edit>)>& follow) {
    std::vector<Edit> sorted;
    std::ranges::copy_if(edits, std::back_inserter(sorted),
                         [](const Edit& edit) { return edit.kind != Edit::Kind::Transform; });
    const auto key = [](const Edit& edit) {
        return std::tuple(edit.curve, edit.kind, edit.firstPoint, edit.pointCount);
    };
    if (!std::ranges::is_sorted(sorted, {}, key)) {
        std::ranges::sort(sorted, {}, key);
    }
    sorted.erase(std::ranges::unique(sorted, {}, key).begin(), sorted.end());
    for (auto first = sorted.begin(); first != sorted.end();) {
        const auto last = std::find_if(
            first, sorted.end(), [&](const Edit& edit) { return edit.curve != first->curve; });
        if (!follow({first, last})) {
            return false;
        }
        first = last;
    }
    return true;
}

}  // namespace batten::detail
