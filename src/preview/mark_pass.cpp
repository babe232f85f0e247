#include "preview/mark_pass.h"

#include <cmath>
#include <cstddef>

#include <glm/geometric.hpp>

#include "batten/gl/state.h"

namespace batten::preview {
namespace {

using detail::View;

constexpr std::size_t kVerticesOfAMark = 6;

/// Cuts a line down to the positive side of a plane. Returns whether anything is left.
bool cutAt(const glm::dvec4& plane, glm::dvec3& a, glm::dvec3& b) {
    const double atA = glm::dot(plane, glm::dvec4(a, 1));
    const double atB = glm::dot(plane, glm::dvec4(b, 1));
    if (!std::isfinite(atA - atB) || (atA < 0 && atB < 0)) {
        return false;
    }
    if (atA < 0) {
        a = b + (a - b) * (atB / (atB - atA));
    } else if (atB < 0) {
        b = a + (b - a) * (atA / (atA - atB));
    }
    return true;
}

detail::SidePlanes sidesFor(const View& view, const MarkPass::Pen& pen) {
    return view.sides(pen.radius + 1, 0);
}

bool withinAPixel(const View& view, const glm::dvec3& a, const glm::dvec3& b) {
    const bool inFront = !view.perspective || (a.z > view.nearDepth && b.z > view.nearDepth);
    return inFront && glm::distance(view.project(a), view.project(b)) < 1;
}

}  // namespace

MarkPass::MarkPass() {
    const GLuint array = vertexArray_.name();
    glVertexArrayAttribFormat(array, 0, 4, GL_FLOAT, GL_FALSE, offsetof(Mark, ends));
    glVertexArrayAttribFormat(array, 1, 1, GL_FLOAT, GL_FALSE, offsetof(Mark, radius));
    glVertexArrayAttribFormat(array, 2, 4, GL_UNSIGNED_BYTE, GL_TRUE, offsetof(Mark, color));
    for (const GLuint attribute : {0U, 1U, 2U}) {
        glVertexArrayAttribBinding(array, attribute, 0);
        glEnableVertexArrayAttrib(array, attribute);
    }
    glVertexArrayVertexBuffer(array, 0, buffer_.name(), 0, sizeof(Mark));
}

void MarkPass::dot(const View& view, const glm::dvec3& point, const Pen& pen) {
    const glm::dvec3 seen = view.toView(point);
    add(view, sidesFor(view, pen), seen, seen, pen);
}

void MarkPass::line(const View& view, std::span<const glm::dvec3> points, const Pen& pen) {
    const detail::SidePlanes sides = sidesFor(view, pen);
    glm::dvec3 from = view.toView(points.front());
    for (std::size_t i = 1; i < points.size(); ++i) {
        const glm::dvec3 to = view.toView(points[i]);
        if (i + 1 == points.size() || !withinAPixel(view, from, to)) {
            add(view, sides, from, to, pen);
            from = to;
        }
    }
}

void MarkPass::add(const View& view, const detail::SidePlanes& sides, glm::dvec3 a, glm::dvec3 b,
                   const Pen& pen) {
    if (view.perspective && !cutAt({0, 0, 1, -view.nearDepth}, a, b)) {
        return;
    }
    for (const glm::dvec4& side : sides) {
        if (!cutAt(side, a, b)) {
            return;
        }
    }
    const glm::vec4 ends(view.project(a) - view.tileOrigin(), view.project(b) - view.tileOrigin());
    vertices_.insert(vertices_.end(), kVerticesOfAMark, {ends, pen.radius, pen.color});
}

void MarkPass::flush(const PassTarget& canvas, detail::Programs& programs) {
    if (vertices_.empty()) {
        return;
    }
    const auto count = static_cast<GLsizei>(vertices_.size());
    buffer_.stream(std::as_bytes(std::span(vertices_)));
    vertices_.clear();

    const glm::ivec2& size = canvas.view.tile.size;
    programs.use({"mark.vert", "mark.frag"}, {});
    glUniform2f(0, static_cast<float>(size.x), static_cast<float>(size.y));
    glUniform1i(1, canvas.antialias ? 1 : 0);
    glBindVertexArray(vertexArray_.name());
    glViewport(canvas.corner.x, canvas.corner.y, size.x, size.y);
    detail::gl::blendOver();
    glDrawArrays(GL_TRIANGLES, 0, count);
}

}  // namespace batten::preview
