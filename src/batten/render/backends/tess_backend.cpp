// The control shader sets each patch's level, the evaluation shader finds its vertices, and a
// geometry shader makes each line a quad. Nothing is stored between them.
#include "batten/render/backends/triangle_backend.h"

namespace batten::detail {
namespace {

class TessBackend final : public TriangleBackend {
public:
    using TriangleBackend::TriangleBackend;

    [[nodiscard]] std::size_t gpuBytes() const override { return 0; }

protected:
    void evaluate(const Frame& frame, const Slots& slots) override {
        bindPatches(frame, slots, context());
        glPatchParameteri(GL_PATCH_VERTICES, 1);
        if (StageClock& clock = context().clock; clock.running()) {
            // One draw both evaluates and rasterises. Another, that only evaluates, tells them
            // apart.
            context().programs.use(geometryStages(frame.features), frame.features);
            const double before = clock[FrameStage::Evaluate];
            {
                const StageClock::Scope stage(clock, FrameStage::Evaluate);
                glEnable(GL_RASTERIZER_DISCARD);
                issueDraw(slots, GL_PATCHES);
                glDisable(GL_RASTERIZER_DISCARD);
            }
            clock[FrameStage::Rasterise] -= clock[FrameStage::Evaluate] - before;
        }
    }

    [[nodiscard]] std::vector<std::string_view> geometryStages(
        const Features& features) const override {
        if (features.hairlines) {
            return {"tess.vert", "tess.tesc", "hairline.tese"};
        }
        return {"tess.vert", "tess.tesc", "tess.tese", "tess.geom"};
    }

    [[nodiscard]] bool tessellates() const override { return true; }

    void drawPart(const Slots& slots, std::uint32_t part, GLenum /*primitive*/) override {
        const std::size_t first = slots.startOf(part, slots.count);
        glDrawArrays(GL_PATCHES, static_cast<GLint>(slots.first + first),
                     static_cast<GLsizei>(slots.startOf(part + 1, slots.count) - first));
    }
};

}  // namespace

std::unique_ptr<Backend> createTessBackend(RenderContext& context) {
    return std::make_unique<TessBackend>(context);
}

}  // namespace batten::detail
