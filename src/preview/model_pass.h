// Lit models, which hide each other and themselves. Internal.
#pragma once

#include <map>
#include <memory>
#include <span>

#include "batten/gl/buffer.h"
#include "batten/gl/texture.h"
#include "batten/motion/motion.h"
#include "batten/render/programs.h"
#include "preview/model.h"
#include "preview/pass_target.h"

namespace batten::preview {

struct Figure {
    std::shared_ptr<const Model> model{};
    Pose pose{};
    double size = 1;
    Color color{};
};

/// Models cover little of a picture, so it supersamples just the blocks of pixels that they touch.
/// The cost follows their area, the memory is fixed, and the target needs no depth buffer.
class ModelPass {
public:
    ModelPass();

    /// Lays the figures over the canvas as one solid layer of this opacity.
    void draw(const PassTarget& canvas, std::span<const Figure> figures, float opacity,
              detail::Programs& programs);

private:
    struct Placed;

    void drawBlock(const PassTarget& canvas, const detail::Tile& block,
                   std::span<const Placed> placed, detail::Programs& programs);
    [[nodiscard]] const detail::gl::Buffer& verticesOf(const std::shared_ptr<const Model>& model);

    detail::gl::Texture color_;
    detail::gl::Texture depth_;
    detail::gl::Framebuffer framebuffer_;
    detail::gl::Object vertexArray_ = detail::gl::createVertexArray();
    detail::gl::Object noVertices_ = detail::gl::createVertexArray();
    std::map<std::weak_ptr<const Model>, detail::gl::Buffer, std::owner_less<>> buffers_;
};

}  // namespace batten::preview
