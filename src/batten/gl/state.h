// The context's state that drawing depends on or changes. Internal.
#pragma once

#include <array>
#include <utility>
#include <vector>

#include <glad/gl.h>
#include <glm/vec2.hpp>

namespace batten::detail::gl {

/// The renderer binds nothing beyond these.
inline constexpr GLuint kTextureUnits = 17;
inline constexpr GLuint kImageUnits = 4;
inline constexpr GLuint kStorageBindings = 6;
inline constexpr GLuint kUniformBindings = 2;

[[nodiscard]] GLint integer(GLenum name);

/// Sets the state that every pass starts from, with a viewport of `size` in the corner of the bound
/// framebuffer.
void resetState(const glm::ivec2& size);

/// Blends fragments, whose opacity is multiplied in, over the target.
void blendOver();

/// Puts back, when it dies, all that resetState() and the passes change.
class StateGuard {
public:
    StateGuard();
    StateGuard(const StateGuard&) = delete;
    StateGuard& operator=(const StateGuard&) = delete;
    ~StateGuard();

private:
    /// Each part reads its state when it is made.
    struct Bindings {
        struct Range {
            GLenum target;
            GLuint index;
            GLint buffer = 0;
            GLint64 start = 0, size = 0;
        };
        Bindings();
        void restore() const;

        GLint program, vertexArray, drawFramebuffer, feedback;
        std::vector<Range> ranges;
        std::vector<std::pair<GLenum, GLint>> buffers;
    };
    struct Textures {
        struct Unit {
            GLint flat, buffer, sampler;
        };
        struct Image {
            GLint name, level, layered, layer, access, format;
        };
        Textures();
        void restore() const;

        GLint active;
        std::array<Unit, kTextureUnits> units{};
        std::array<Image, kImageUnits> images{};
    };
    struct Rasteriser {
        Rasteriser();
        void restore() const;

        std::vector<std::pair<GLenum, bool>> switches;
        std::array<GLfloat, 4> viewport{};
        std::array<GLint, 4> scissorBox{};
        std::array<GLdouble, 2> depthRange{};
        std::array<GLint, 2> polygonModes{};
        bool scissors;
        GLfloat lineWidth = 1;
        GLint clipOrigin, clipDepth, provokingVertex, patchVertices;
    };
    struct Output {
        struct DrawBuffer {
            bool blends;
            std::array<GLint, 2> equations;
            std::array<GLint, 4> factors;
            std::array<GLboolean, 4> mask;
        };
        Output();
        void restore() const;

        std::vector<DrawBuffer> drawBuffers;
        GLint depthFunction, depthMask;
        std::vector<std::pair<GLenum, GLint>> packing;
    };

    Bindings bindings_;
    Textures textures_;
    Rasteriser rasteriser_;
    Output output_;
};

}  // namespace batten::detail::gl
