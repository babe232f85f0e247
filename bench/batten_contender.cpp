#include <stdexcept>
#include <utility>

#include "batten/render/renderer.h"
#include "contender.h"
#include "gl_canvas.h"

namespace batten::bench {
namespace {

class BattenContender : public Contender {
public:
    BattenContender(Scene scene, RenderOptions options)
        : scene_(std::move(scene)), options_(std::move(options)) {}

    void draw(const Camera& camera) override { drawScene(scene_, camera); }

    Image picture() override { return canvas_.picture(); }

    [[nodiscard]] Facts facts() const override {
        Facts facts = GlCanvas::facts();
        facts["backend"] = stats().backend;
        facts["segments"] = std::to_string(stats().segments);
        facts["working_bytes"] = std::to_string(stats().workingMemory);
        facts["patch_bytes"] = std::to_string(stats().patchMemory);
        return facts;
    }

protected:
    void drawScene(const Scene& scene, const Camera& camera) {
        renderer_.draw(scene, camera, options_);
        glFinish();
    }

    [[nodiscard]] const FrameStats& stats() const { return renderer_.stats(); }

private:
    GlCanvas canvas_;
    Renderer renderer_{HeadlessContext::loader()};
    Scene scene_;
    RenderOptions options_;
};

class FirstFrameContender final : public BattenContender {
public:
    using BattenContender::BattenContender;

    /// A renderer keeps only the last scene that it drew.
    void prepare(const Camera& camera) override { drawScene(Scene(), camera); }

    void draw(const Camera& camera) override {
        BattenContender::draw(camera);
        if (stats().convertedSegments != stats().segments) {
            throw std::logic_error("a first frame did not convert the whole scene");
        }
    }
};

}  // namespace

std::unique_ptr<Contender> battenContender(Scene scene, RenderOptions options) {
    return std::make_unique<BattenContender>(std::move(scene), std::move(options));
}

std::unique_ptr<Contender> firstFrameContender(Scene scene, RenderOptions options) {
    return std::make_unique<FirstFrameContender>(std::move(scene), std::move(options));
}

}  // namespace batten::bench
