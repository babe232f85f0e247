#include "batten/render/rasterizers/curve_image.h"

#include <utility>

#include <glm/gtc/type_ptr.hpp>

#include "batten/gl/state.h"

namespace batten::detail {
namespace {

/// An invocation for each cell.
void dispatchOver(const glm::ivec2& cells) {
    constexpr glm::ivec2 kGroup(64, 1);  // along the rows, which is the order of memory on a CPU
    const glm::uvec2 groups((cells + kGroup - 1) / kGroup);
    glDispatchCompute(groups.x, groups.y, 1);
}

}  // namespace

bool CurveImage::prepare(const glm::ivec2& size, GLenum colorFormat, bool withDepths) {
    if (color_.size() == size && (surface_.name() != 0) == withDepths) {
        return false;
    }
    source_ = {};
    color_ = {};  // first, so that both sizes are not held at once
    surface_ = {};
    cells_ = {};
    color_ = gl::Texture("curves", colorFormat, size);
    source_ = gl::Framebuffer({&color_});
    if (withDepths) {
        surface_ = gl::Texture("surface depth", GL_R32F, size);
    }
    return true;
}

void CurveImage::show(const Frame& frame, bool tiled, RenderContext& context) {
    prepareToShade(frame, tiled, {"fullscreen.vert", "show.frag"}, context);
    gl::blendOver();
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

void CurveImage::replaceTarget(const Frame& frame, const Color& background,
                               RenderContext& context) {
    if (frame.features.occluded) {
        prepareToShade(frame, true, {"occlusion_shade.comp"}, context);
        glUniform1ui(1, packed(background));
        glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
        color_.bindImage(0, GL_R32UI);
        dispatchOver((frame.tile.size + 3) / 4);
    }
    glMemoryBarrier(GL_FRAMEBUFFER_BARRIER_BIT);
    const glm::ivec2& size = frame.tile.size;
    glBlitNamedFramebuffer(source_.name(),
                           static_cast<GLuint>(gl::integer(GL_DRAW_FRAMEBUFFER_BINDING)), 0, 0,
                           size.x, size.y, 0, 0, size.x, size.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

void CurveImage::prepareToShade(const Frame& frame, bool tiled,
                                std::vector<std::string_view> stages, RenderContext& context) {
    const Features features{.occluded = frame.features.occluded, .tiled = tiled};
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    glBindTextureUnit(0, color_.name());
    if (!features.occluded) {
        context.programs.use(std::move(stages), features);
        return;
    }
    glBindTextureUnit(2, surface_.name());
    // The grid is fixed to the picture, so that its tiles agree, with a cell's centre at the
    // corner.
    const int side = frame.occlusionCell;
    const glm::ivec3 grid(-((frame.tile.origin % side + side) % side) - side / 2, side);
    const glm::ivec2 count = frame.tile.size / side + 3;
    constexpr std::array kPasses{"occlusion_sample.comp", "occlusion_blur.comp",
                                 "occlusion_blur.comp"};
    for (std::size_t pass = 0; pass < kPasses.size(); ++pass) {
        gl::Texture& result = cells_.at(pass);
        if (result.size() != count) {
            result = gl::Texture("ambient occlusion", GL_RGBA32F, count);
        }
        context.programs.use({kPasses.at(pass)}, features);
        glUniform3iv(0, 1, glm::value_ptr(grid));
        if (pass > 0) {
            glUniform2i(1, pass == 1 ? 1 : 0, pass == 1 ? 0 : 1);
        }
        result.bindImage(0, result.format());
        dispatchOver(count);
        glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
        glBindTextureUnit(5, result.name());
    }
    context.programs.use(std::move(stages), features);
    glUniform3iv(0, 1, glm::value_ptr(grid));
}

std::size_t CurveImage::gpuBytes() const {
    return color_.bytes() + surface_.bytes() + cells_.size() * cells_[0].bytes();
}

}  // namespace batten::detail
