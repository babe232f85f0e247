#include "preview/model_pass.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>
#include <glm/matrix.hpp>

#include "batten/gl/state.h"
#include "batten/tessellate/vector_math.h"

namespace batten::preview {
namespace {

using detail::Tile;
using detail::View;

constexpr int kBlockSide = 256;
constexpr int kSamples = 3;  // along each side of a pixel

int samplesFor(const PassTarget& canvas) {
    return canvas.antialias ? kSamples : 1;
}

/// The pixels that two rectangles share. Its size may be zero or negative.
Tile sharedPixels(const Tile& a, const Tile& b) {
    const glm::ivec2 low = glm::max(a.origin, b.origin);
    return {low, glm::min(a.origin + a.size, b.origin + b.size) - low};
}

bool hasPixels(const Tile& tile) {
    return tile.size.x > 0 && tile.size.y > 0;
}

/// The pixels of the view's tile, from its corner, that a sphere in view space may cover.
Tile pixelsUnder(const View& view, const glm::dvec3& center, double radius) {
    Box cube{center - radius, center + radius};
    if (view.perspective) {
        cube.min.z = std::max(cube.min.z, view.nearDepth);
    }
    if (!detail::isFinite(cube.size()) || cube.min.z > cube.max.z) {
        return {};
    }
    Box shown;
    for (const glm::dvec3& corner : detail::corners(cube)) {
        shown.add(glm::dvec3(view.project(corner) - view.tileOrigin(), 0));
    }
    const auto within = [&](const glm::dvec3& pixel) {
        return glm::ivec2(glm::clamp(glm::dvec2(pixel), glm::dvec2(0), glm::dvec2(view.tile.size)));
    };
    return {within(shown.min), within(shown.max + 1.0) - within(shown.min)};
}

/// From view space to the clip space of a block, with depths from `near` to `far`.
glm::dmat4 blockProjection(const View& view, const Tile& block, double near, double far) {
    const glm::dvec2 half = 0.5 * glm::dvec2(block.size);
    const glm::dvec2 middle = view.tileOrigin() + glm::dvec2(block.origin) + half;
    const glm::dvec4 w = view.perspective ? glm::dvec4(0, 0, 1, 0) : glm::dvec4(0, 0, 0, 1);
    const glm::dvec4 z = view.perspective ? glm::dvec4(0, 0, far + near, -2 * far * near)
                                          : glm::dvec4(0, 0, 2, -far - near);
    const glm::dmat4 rows((glm::dvec4(view.focal.x, 0, 0, 0) - middle.x * w) / half.x,
                          (glm::dvec4(0, view.focal.y, 0, 0) - middle.y * w) / half.y,
                          z / (far - near), w);
    return glm::transpose(rows) / view.divisor(far);  // so that floats hold it
}

}  // namespace

/// A figure in view space.
struct ModelPass::Placed {
    const Figure* figure;
    glm::dvec3 center;
    double radius;
    Tile pixels;
};

ModelPass::ModelPass()
    : color_("model colour", GL_RGBA8, glm::ivec2(kBlockSide * kSamples)),
      depth_("model depth", GL_DEPTH_COMPONENT32F, color_.size()),
      framebuffer_({&color_}, &depth_) {
    const GLuint array = vertexArray_.name();
    glVertexArrayAttribFormat(array, 0, 3, GL_FLOAT, GL_FALSE, offsetof(Model::Vertex, position));
    glVertexArrayAttribFormat(array, 1, 4, GL_UNSIGNED_BYTE, GL_TRUE,
                              offsetof(Model::Vertex, paint));
    for (const GLuint attribute : {0U, 1U}) {
        glVertexArrayAttribBinding(array, attribute, 0);
        glEnableVertexArrayAttrib(array, attribute);
    }
}

void ModelPass::draw(const PassTarget& canvas, std::span<const Figure> figures, float opacity,
                     detail::Programs& programs) {
    std::erase_if(buffers_, [](const auto& entry) { return entry.first.expired(); });
    const View& view = canvas.view;
    std::vector<Placed> placed;
    Box touched;
    for (const Figure& figure : figures) {
        const glm::dvec3 center = view.toView(figure.pose.position);
        const double radius = 1.01 * figure.model->radius * figure.size * view.scale;
        if (const Tile pixels = pixelsUnder(view, center, radius); hasPixels(pixels)) {
            placed.push_back({&figure, center, radius, pixels});
            touched.add({{pixels.origin, 0}, {pixels.origin + pixels.size, 0}});
        }
    }
    if (placed.empty()) {
        return;
    }
    const glm::ivec2 low(touched.min);
    const glm::ivec2 high(touched.max);
    for (int y = low.y; y < high.y; y += kBlockSide) {
        for (int x = low.x; x < high.x; x += kBlockSide) {
            std::vector<Placed> present;
            Box used;
            for (const Placed& one : placed) {
                const Tile part = sharedPixels(one.pixels, {{x, y}, glm::ivec2(kBlockSide)});
                if (hasPixels(part)) {
                    present.push_back(one);
                    used.add({{part.origin, 0}, {part.origin + part.size, 0}});
                }
            }
            if (present.empty()) {
                continue;
            }
            const Tile block{glm::ivec2(used.min), glm::ivec2(used.size())};
            drawBlock(canvas, block, present, programs);

            const glm::ivec2 corner = canvas.corner + block.origin;
            programs.use({"fullscreen.vert", "model_resolve.frag"}, {});
            glUniform2i(0, corner.x, corner.y);
            glUniform1i(1, samplesFor(canvas));
            glUniform1f(2, opacity);
            glBindVertexArray(noVertices_.name());
            glBindTextureUnit(0, color_.name());
            glViewport(corner.x, corner.y, block.size.x, block.size.y);
            detail::gl::blendOver();
            glDrawArrays(GL_TRIANGLES, 0, 3);
            glBindTextureUnit(0, 0);
        }
    }
}

void ModelPass::drawBlock(const PassTarget& canvas, const Tile& block,
                          std::span<const Placed> placed, detail::Programs& programs) {
    const View& view = canvas.view;
    Box depths;
    for (const Placed& one : placed) {
        depths.add({one.center - one.radius, one.center + one.radius});
    }
    const double far = depths.max.z;
    const double near =
        view.perspective ? std::max({depths.min.z, view.nearDepth, 1e-5 * far}) : depths.min.z;
    const glm::dmat4 projection = blockProjection(view, block, near, far);

    constexpr glm::vec4 kNothing(0);
    constexpr GLfloat kFarthest = 1;
    const glm::ivec2 size = block.size * samplesFor(canvas);
    const detail::gl::ScopedTarget target(framebuffer_);
    glViewport(0, 0, size.x, size.y);
    glEnable(GL_SCISSOR_TEST);
    glScissor(0, 0, size.x, size.y);
    glDepthMask(GL_TRUE);
    glClearBufferfv(GL_COLOR, 0, glm::value_ptr(kNothing));
    glClearBufferfv(GL_DEPTH, 0, &kFarthest);
    glDisable(GL_SCISSOR_TEST);
    glDisable(GL_BLEND);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    programs.use({"model.vert", "model.frag"}, {});
    glBindVertexArray(vertexArray_.name());
    for (const Placed& one : placed) {
        const Figure& figure = *one.figure;
        const glm::dmat3 turn = glm::transpose(view.axes) * glm::mat3_cast(figure.pose.orientation);
        glm::dmat4 toView(turn * (figure.size * view.scale));
        toView[3] = {one.center, 1};
        const glm::vec3 color = glm::vec3(figure.color.r, figure.color.g, figure.color.b) / 255.0F;
        glUniformMatrix4fv(0, 1, GL_FALSE, glm::value_ptr(glm::mat4(projection * toView)));
        glUniformMatrix3fv(1, 1, GL_FALSE, glm::value_ptr(glm::mat3(turn)));
        glUniform3fv(2, 1, glm::value_ptr(color));
        glVertexArrayVertexBuffer(vertexArray_.name(), 0, verticesOf(figure.model).name(), 0,
                                  sizeof(Model::Vertex));
        glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(figure.model->vertices.size()));
    }
    glDisable(GL_DEPTH_TEST);
}

const detail::gl::Buffer& ModelPass::verticesOf(const std::shared_ptr<const Model>& model) {
    auto found = buffers_.find(model);
    if (found == buffers_.end()) {
        detail::gl::Buffer buffer("model");
        buffer.stream(std::as_bytes(std::span(model->vertices)));
        found = buffers_.emplace(model, std::move(buffer)).first;
    }
    return found->second;
}

}  // namespace batten::preview
