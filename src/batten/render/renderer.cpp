#include "batten/render/renderer.h"

#include "batten/gl/state.h"
#include "batten/render/engine.h"
#include "batten/tessellate/picking.h"

namespace batten {

class Renderer::Implementation : public detail::Engine {
public:
    using Engine::Engine;
};

Renderer::Renderer(GlLoader loader) {
    detail::gl::loadDriver(loader);
    implementation_ = std::make_unique<Implementation>(detail::gl::queryLimits());
}

Renderer::Renderer(Renderer&& other) noexcept = default;
Renderer& Renderer::operator=(Renderer&& other) noexcept = default;
Renderer::~Renderer() = default;

void Renderer::draw(const Scene& scene, const Camera& camera, const RenderOptions& options) {
    const detail::gl::StateGuard guard;
    implementation_->draw(scene, camera, options);
}

void Renderer::drawInto(const Scene& scene, const glm::dmat4& view, const glm::dmat4& projection,
                        const RenderOptions& options) {
    const detail::gl::StateGuard guard;
    implementation_->drawInto(scene, {view, projection}, options);
}

Image Renderer::render(const Scene& scene, const Camera& camera, const RenderOptions& options) {
    const detail::gl::StateGuard guard;
    return implementation_->render(scene, camera, options);
}

std::vector<Piece> Renderer::tessellate(const Scene& scene, const Camera& camera,
                                        const RenderOptions& options) {
    const detail::gl::StateGuard guard;
    return implementation_->tessellate(scene, camera, options);
}

std::optional<Pick> Renderer::pick(const Scene& scene, const Camera& camera,
                                   const RenderOptions& options, const glm::dvec2& pixel,
                                   double reach) {
    return detail::pick(scene, implementation_->patches(scene, camera, options), camera, options,
                        pixel, reach);
}

const FrameStats& Renderer::stats() const {
    return implementation_->stats();
}

const std::string& Renderer::driver() const {
    return implementation_->driver();
}

}  // namespace batten
