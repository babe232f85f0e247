#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>

#include "batten/gl/loader.h"
#include "batten/image.h"
#include "batten/render/camera.h"
#include "batten/render/options.h"
#include "batten/scene/scene.h"
#include "batten/tessellate/pick.h"
#include "batten/tessellate/piece.h"

namespace batten {

/// What the last frame cost, overlays aside.
struct FrameStats {
    std::string backend{};              ///< the one that drew, which is never "auto"
    std::string reason{};               ///< why "auto" picked it; empty if it was asked for
    std::size_t segments = 0;           ///< in the scene
    std::size_t convertedSegments = 0;  ///< converted for storage on the GPU in this frame
    std::size_t oversizedSegments = 0;  ///< split and clipped on the CPU for this view
    std::size_t storedBytes = 0;        ///< of patches uploaded to stay
    std::size_t streamedBytes = 0;      ///< uploaded for this frame alone
    std::size_t drawCalls = 0;
    std::size_t patchMemory = 0;    ///< bytes on the GPU that hold the scene
    std::size_t workingMemory = 0;  ///< bytes on the GPU for pieces and intermediate images
    Rasterizer rasterizer = Rasterizer::Auto;  ///< the one that drew, if any did
};

/// Draws scenes with the OpenGL context that is current, which must be current for every call and
/// for the destructor. Every call leaves the context's state as it found it.
///
/// It keeps the last scene's patches on the GPU. Given that scene again, it uploads only what has
/// changed. Every function throws Error for a bad camera or bad options.
class Renderer {
public:
    /// Pass glfwGetProcAddress, eglGetProcAddress or the like; no other loader need have run.
    /// Throws an Error that names the driver if it is older than OpenGL 4.5.
    explicit Renderer(GlLoader loader);
    Renderer(const Renderer&) = delete;
    Renderer& operator=(const Renderer&) = delete;
    Renderer(Renderer&& other) noexcept;
    Renderer& operator=(Renderer&& other) noexcept;
    ~Renderer();

    /// Draws a whole picture, background and all, in the bound framebuffer's lower left corner. It
    /// does not wait for the GPU.
    void draw(const Scene& scene, const Camera& camera, const RenderOptions& options);

    /// Adds the curves to what the bound framebuffer holds, as a draw call with
    /// `gl_Position = projection * view * point` would: within the viewport, the scissor box and
    /// the clip volume, testing and writing depth as the context is set to. It takes no size, grid
    /// or axes from the options, and fills no background. It does not wait for the GPU.
    void drawInto(const Scene& scene, const glm::dmat4& view, const glm::dmat4& projection,
                  const RenderOptions& options = {});

    /// The same for matrices of floats, or one of each kind.
    template <typename V, typename P>
    void drawInto(const Scene& scene, const glm::mat<4, 4, V>& view,
                  const glm::mat<4, 4, P>& projection, const RenderOptions& options = {}) {
        drawInto(scene, glm::dmat4(view), glm::dmat4(projection), options);
    }

    /// Draws off screen and reads the picture back.
    [[nodiscard]] Image render(const Scene& scene, const Camera& camera,
                               const RenderOptions& options);

    /// Reads back the pieces that the drawing shaders emit, in the order of the curves and along
    /// each. Parts of a curve that cannot reach the picture may be missing.
    [[nodiscard]] std::vector<Piece> tessellate(const Scene& scene, const Camera& camera,
                                                const RenderOptions& options);

    /// The curve that shows at `pixel`, which counts from the top left corner, or else the one
    /// whose edge is nearest within `reach` pixels. It counts as a solid round stroke of its width.
    /// This works in double on the CPU, so it is exact at any zoom and does not wait for the GPU.
    [[nodiscard]] std::optional<Pick> pick(const Scene& scene, const Camera& camera,
                                           const RenderOptions& options, const glm::dvec2& pixel,
                                           double reach = 3);

    [[nodiscard]] const FrameStats& stats() const;

    /// The driver's name and version.
    [[nodiscard]] const std::string& driver() const;

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

}  // namespace batten
