#include <array>
#include <span>
#include <vector>

#include <glm/gtc/type_ptr.hpp>

#include "batten/gl/buffer.h"
#include "batten/gl/program.h"
#include "contender.h"
#include "gl_canvas.h"
#include "projection.h"

namespace batten::bench {
namespace {

namespace gl = detail::gl;

constexpr std::size_t kSteps = 100;
constexpr std::size_t kSegmentFloats = 3 * kSteps;

constexpr const char* kVertexShader = R"(#version 450 core
layout(location = 0) uniform mat4 worldToClip;
layout(location = 0) in vec4 position;
void main() { gl_Position = worldToClip * position; }
)";

constexpr const char* kFragmentShader = R"(#version 450 core
out vec4 color;
void main() { color = vec4(1); }
)";

/// The four basis functions at each step, repeated for x, y and z to line up with the vertices.
constexpr auto kBasis = [] {
    std::array<std::array<float, kSegmentFloats>, 4> basis{};
    for (std::size_t i = 0; i < kSegmentFloats; ++i) {
        const std::size_t step = i / 3;
        const float t = static_cast<float>(step) / kSteps;
        const float s = 1 - t;
        basis[0][i] = s * s * s / 6;
        basis[1][i] = ((3 * t - 6) * t * t + 4) / 6;
        basis[2][i] = ((3 * s - 6) * s * s + 4) / 6;
        basis[3][i] = t * t * t / 6;
    }
    return basis;
}();

/// Writes the vertices of one segment, all but its end. Four vertices fill three SIMD registers,
/// so the inner loop vectorises without shuffles.
void evaluateSegment(std::span<const glm::vec3> points, float* __restrict out) {
    constexpr std::size_t kBlock = 12;
    static_assert(kSegmentFloats % kBlock == 0);
    std::array<std::array<float, kBlock>, 4> tiled{};
    for (std::size_t k = 0; k < 4; ++k) {
        for (std::size_t j = 0; j < kBlock; ++j) {
            tiled[k][j] = points[k][static_cast<int>(j % 3)];
        }
    }
    for (std::size_t block = 0; block < kSegmentFloats; block += kBlock) {
        for (std::size_t j = 0; j < kBlock; ++j) {
            const std::size_t i = block + j;
            out[i] = kBasis[0][i] * tiled[0][j] + kBasis[1][i] * tiled[1][j] +
                     kBasis[2][i] * tiled[2][j] + kBasis[3][i] * tiled[3][j];
        }
    }
}

class TextbookContender final : public Contender {
public:
    explicit TextbookContender(const Scene& scene) {
        for (std::size_t i = 0; i < scene.size(); ++i) {
            const CurveView curve = scene.curve(i);
            curves_.emplace_back(curve.points.begin(), curve.points.end());
            firsts_.push_back(vertexCount_);
            counts_.push_back(static_cast<GLsizei>(curve.segmentCount() * kSteps + 1));
            vertexCount_ += counts_.back();
        }
        vertices_.reserve(static_cast<std::size_t>(vertexCount_) * sizeof(glm::vec3));
        glBindVertexArray(layout_.name());
        glBindVertexBuffer(0, vertices_.name(), 0, sizeof(glm::vec3));
        glVertexAttribFormat(0, 3, GL_FLOAT, GL_FALSE, 0);
        glEnableVertexAttribArray(0);
        glUseProgram(program_.name());
        glViewport(0, 0, kSize.x, kSize.y);
        glClearColor(0, 0, 0, 1);
    }

    void draw(const Camera& camera) override {
        upload();
        glUniformMatrix4fv(0, 1, GL_FALSE, glm::value_ptr(glm::mat4(worldToClip(camera))));
        glClear(GL_COLOR_BUFFER_BIT);
        glMultiDrawArrays(GL_LINE_STRIP, firsts_.data(), counts_.data(),
                          static_cast<GLsizei>(counts_.size()));
        glFinish();
    }

    Image picture() override { return canvas_.picture(); }

    [[nodiscard]] Facts facts() const override {
        Facts facts = GlCanvas::facts();
        facts["vertices"] = std::to_string(vertexCount_);
        return facts;
    }

private:
    /// Evaluates straight into the buffer, which saves a copy. The last frame is done with it.
    void upload() {
        auto* out = static_cast<float*>(
            glMapNamedBufferRange(vertices_.name(), 0, static_cast<GLsizeiptr>(vertices_.size()),
                                  GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT));
        for (const std::span<const glm::vec3> points : curves_) {
            for (std::size_t i = 0; i + 3 < points.size(); ++i, out += kSegmentFloats) {
                evaluateSegment(points.subspan(i, 4), out);
            }
            const auto last = points.last<3>();
            const glm::vec3 end = (last[0] + 4.0F * last[1] + last[2]) / 6.0F;
            out = std::copy_n(glm::value_ptr(end), 3, out);
        }
        glUnmapNamedBuffer(vertices_.name());
    }

    GlCanvas canvas_;
    gl::Object program_ = gl::linkProgram(std::array{
        gl::ShaderText{kVertexShader, {"textbook.vert"}},
        gl::ShaderText{kFragmentShader, {"textbook.frag"}},
    });
    gl::Object layout_ = gl::createVertexArray();
    gl::Buffer vertices_{"vertices"};
    std::vector<std::vector<glm::vec3>> curves_;
    std::vector<GLint> firsts_;
    std::vector<GLsizei> counts_;
    GLint vertexCount_ = 0;
};

}  // namespace

std::unique_ptr<Contender> textbookContender(const Scene& scene) {
    return std::make_unique<TextbookContender>(scene);
}

}  // namespace batten::bench
