#include "batten/render/rasterizers/curve_image.h"

#include <glm/gtc/type_ptr.hpp>

#include "batten/gl/state.h"

namespace batten::detail {

bool CurveImage::prepare(const glm::ivec2& size, GLenum colorFormat, bool occluded) {
    if (color_.size() == size && (surface_.name() != 0) == occluded) {
        return false;
    }
    color_ = {};  // first, so that both sizes are not held at once
    surface_ = {};
    cells_ = {};
    color_ = gl::Texture("curves", colorFormat, size);
    if (occluded) {
        surface_ = gl::Texture("surface depth", GL_R32F, size);
    }
    return true;
}

void CurveImage::show(const Frame& frame, bool tiled, RenderContext& context) {
    const Features features{.occluded = frame.features.occluded, .tiled = tiled};
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    glBindTextureUnit(tiled ? 0 : 1, color_.name());
    // The grid is fixed to the picture, so that its tiles agree.
    const int side = frame.occlusionCell;
    const glm::ivec3 grid(features.occluded ? -((frame.tile.origin % side + side) % side) : glm::ivec2(0), side);
    if (features.occluded) {
        glBindTextureUnit(2, surface_.name());
        findLight(grid, frame.tile.size, features, context);
    }
    context.programs.use({"fullscreen.vert", "show.frag"}, features);
    if (features.occluded) {
        glUniform3iv(0, 1, glm::value_ptr(grid));
    }
    gl::blendOver();
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

void CurveImage::findLight(const glm::ivec3& grid, const glm::ivec2& size, const Features& features,
                           RenderContext& context) {
    constexpr std::array kPasses{"occlusion_sample.comp", "occlusion_light.comp",
                                 "occlusion_share.comp"};
    constexpr int kGroupSide = 8;
    const glm::ivec2 count = size / grid.z + 2;
    const glm::uvec2 groups((count + kGroupSide - 1) / kGroupSide);
    for (std::size_t pass = 0; pass < kPasses.size(); ++pass) {
        const bool last = pass + 1 == kPasses.size();
        gl::Texture& result = cells_.at(pass);
        if (result.size() != count) {
            result = gl::Texture("ambient occlusion", last ? GL_RGBA32UI : GL_RGBA32F, count);
        }
        context.programs.use({kPasses.at(pass)}, features);
        if (!last) {
            glUniform3iv(0, 1, glm::value_ptr(grid));
        }
        result.bindImage(0);
        glDispatchCompute(groups.x, groups.y, 1);
        glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
        glBindTextureUnit(last ? 6 : 5, result.name());
    }
}

std::size_t CurveImage::gpuBytes() const {
    return color_.bytes() + surface_.bytes() + cells_.size() * cells_[0].bytes();
}

}  // namespace batten::detail
