// Dots and lines of a fixed size on the screen. Internal.
#pragma once

#include <span>
#include <vector>

#include <glm/vec4.hpp>
#include "batten/gl/buffer.h"
#include "batten/render/programs.h"
#include "preview/pass_target.h"

namespace batten::preview {

/// Projects and clips in double, so that marks are in place at any zoom. A later one covers an
/// earlier one.
class MarkPass {
public:
    struct Pen {
        Color color{};
        float radius = 1;  ///< in pixels
    };

    MarkPass();

    void dot(const detail::View& view, const glm::dvec3& point, const Pen& pen);
    void line(const detail::View& view, std::span<const glm::dvec3> points, const Pen& pen);

    /// Draws what has been gathered, and forgets it.
    void flush(const PassTarget& canvas, detail::Programs& programs);

private:
    /// As in mark.vert.
    struct Mark {
        glm::vec4 ends;
        float radius;
        Color color;
    };

    /// Adds what shows of the line between two points in view space.
    void add(const detail::View& view, const detail::SidePlanes& sides, glm::dvec3 a, glm::dvec3 b,
             const Pen& pen);

    std::vector<Mark> vertices_;
    detail::gl::Buffer buffer_{"preview marks"};
    detail::gl::Object vertexArray_ = detail::gl::createVertexArray();
};

}  // namespace batten::preview
