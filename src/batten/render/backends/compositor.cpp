#include "batten/render/backends/compositor.h"

#include <bit>

namespace batten::detail {
namespace {

constexpr std::array<GLfloat, 4> kClear{};

}  // namespace

void blendOver() {
    glEnable(GL_BLEND);
    glBlendEquation(GL_FUNC_ADD);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

// The layers have 16 bits a channel because many faint strands must add up.
Compositor::DepthImages::DepthImages(const glm::ivec2& size)
    : solidColor("solid colour", GL_RGBA8, size),
      solidCurve("solid curve", GL_R32UI, size),
      solidDepth("solid depth", GL_DEPTH_COMPONENT32F, size),
      frontDepth("front depth", GL_R32UI, size),
      paintedBehind("painted behind", GL_R32UI, size),
      layers{gl::Texture("front layer", GL_RGBA16, size),
             gl::Texture("middle layer", GL_RGBA16, size),
             gl::Texture("back layer", GL_RGBA16, size)},
      solidTarget({&solidColor, &solidCurve}, &solidDepth),
      softTarget({&std::get<0>(layers), &std::get<1>(layers), &std::get<2>(layers)}) {}

void Compositor::draw(const Features& features, const glm::ivec2& size, Programs& programs,
                      const DrawPieces& drawPieces) {
    if (features.merged) {
        if (painted_.size() != size) {
            painted_ = gl::Texture("painted", GL_R32UI, size);
        }
        painted_.fill(0);
        painted_.bindForAtomics(0);
    }
    if (!features.depthTested) {
        blendOver();
        if (!features.merged) {
            glDisable(GL_BLEND);  // every fragment is opaque
        }
        drawPieces("flat.frag");
        return;
    }

    if (images_.solidColor.size() != size) {
        images_ = {};  // first, so that both sizes are not held at once
        images_ = DepthImages(size);
    }
    drawSolid(drawPieces);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    const std::array solids{images_.solidDepth.name(), images_.frontDepth.name(),
                            images_.solidCurve.name(), images_.solidColor.name()};
    glBindTextures(0, solids.size(), solids.data());
    blendOver();
    if (features.merged) {
        drawSoft(drawPieces);
    }

    const std::array layers{images_.layers[0].name(), images_.layers[1].name(),
                            images_.layers[2].name()};
    glBindTextures(solids.size(), layers.size(), layers.data());
    programs.use({"fullscreen.vert", "resolve.frag"},
                 {.merged = features.merged, .occluded = features.occluded});
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

std::size_t Compositor::gpuBytes() const {
    return painted_.bytes() + images_.solidColor.bytes() + images_.solidCurve.bytes() +
           images_.solidDepth.bytes() + images_.frontDepth.bytes() + images_.paintedBehind.bytes() +
           images_.layers.size() * images_.layers[0].bytes();
}

void Compositor::drawSolid(const DrawPieces& drawPieces) const {
    constexpr GLfloat kFarthest = 1;
    const gl::ScopedTarget target(images_.solidTarget);
    glDepthMask(GL_TRUE);
    glClearBufferfv(GL_COLOR, 0, kClear.data());
    glClearBufferfv(GL_DEPTH, 0, &kFarthest);
    images_.frontDepth.fill(std::bit_cast<GLuint>(kFarthest));
    images_.frontDepth.bindForAtomics(1);
    glDisable(GL_BLEND);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);  // at equal depths the later curve wins
    drawPieces("solid.frag");
    glDisable(GL_DEPTH_TEST);
}

void Compositor::drawSoft(const DrawPieces& drawPieces) const {
    const gl::ScopedTarget target(images_.softTarget);
    for (GLint layer = 0; layer < std::ssize(images_.layers); ++layer) {
        glClearBufferfv(GL_COLOR, layer, kClear.data());
    }
    images_.paintedBehind.fill(0);
    images_.paintedBehind.bindForAtomics(2);
    drawPieces("soft.frag");
}

}  // namespace batten::detail
