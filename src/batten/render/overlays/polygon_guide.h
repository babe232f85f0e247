// Marks for each control point or segment of a scene, which follow its edits. Internal.
#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

#include "batten/render/overlays/marks.h"
#include "batten/tessellate/patches/edit_reach.h"

namespace batten::detail {

/// It remembers where the marks of each *item*, a control point or a span, lie among the guides.
class PolygonGuide {
public:
    enum class Kind : std::uint8_t { ControlLegs, ControlDots, BezierLegs, BezierDots, KnotDots };

    struct Pen {
        Color color;
        double width;
    };

    /// Adds a curve to `guides` for each pen, unless the scene is empty.
    PolygonGuide(Kind kind, const Scene& scene, std::initializer_list<Pen> pens, Scene& guides);

    /// Takes the edits of one curve. False if an item now has more marks or fewer.
    [[nodiscard]] bool follow(const Scene& scene, std::span<const Edit> edits, Scene& guides) const;

private:
    [[nodiscard]] bool marksPoints() const {
        return kind_ == Kind::ControlLegs || kind_ == Kind::ControlDots;
    }
    [[nodiscard]] SpanRange itemsOf(const CurveView& curve) const;
    void markPoint(const Scene& scene, std::size_t curve, std::size_t point, Marks& marks) const;
    void markSpan(const Scene& scene, std::size_t curve, std::size_t span, Marks& marks) const;
    void mark(const Scene& scene, std::size_t curve, std::size_t item, Marks& marks) const;
    [[nodiscard]] bool move(const Scene& scene, std::size_t curve, SpanRange items,
                            Scene& guides) const;

    Kind kind_;
    std::size_t firstGuide_;
    std::size_t guideCount_;
    std::vector<std::size_t> firstItems_{0};  ///< of each curve, and one past the last
    std::vector<std::size_t> firstMarks_{0};  ///< of each item, likewise
};

}  // namespace batten::detail
