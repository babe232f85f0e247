// The control shader sets each patch's level, and the evaluation shader finds its vertices. For
// quads a geometry shader takes them on, and nothing is stored. For tiles transform feedback does.
#include "batten/render/evaluators/evaluator.h"
#include "batten/render/evaluators/vertex_stream.h"

namespace batten::detail {
namespace {

class TessEvaluator final : public Evaluator {
public:
    explicit TessEvaluator(RenderContext& context) : context_(context), stream_(context) {}

    void evaluate(const Frame& frame, const Draw& whole, const Features& features,
                  const Strips& strips) override {
        bindPatches(frame, whole, context_);
        for (const Draw& draw : stream_.split(whole)) {
            capture(draw, features.forVertices());
            stream_.scatter(draw, features, strips);
        }
    }

    [[nodiscard]] std::vector<std::string_view> quadStages(
        const Features& features) const override {
        if (features.hairlines) {
            return {"tess.vert", "tess.tesc", "hairline.tese"};
        }
        return {"tess.vert", "tess.tesc", "quad.tese", "quad.geom"};
    }

    [[nodiscard]] std::size_t gpuBytes() const override { return stream_.gpuBytes(); }

private:
    void capture(const Draw& draw, const Features& features) {
        const StageClock::Scope stage(context_.clock, FrameStage::Evaluate);
        gl::Buffer& buffer = stream_.buffer();
        buffer.grow(VertexStream::bytesFor(draw));
        glTransformFeedbackBufferRange(recorder_.name(), 0, buffer.name(), kTexelBytes,
                                       static_cast<GLsizeiptr>(buffer.size() - kTexelBytes));
        glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, recorder_.name());
        context_.programs.use({"tess.vert", "tess.tesc", "capture.tese"}, features);
        sendSlots(draw);
        glUniform1ui(1, draw.baseTexel);
        glPatchParameteri(GL_PATCH_VERTICES, 1);
        glEnable(GL_RASTERIZER_DISCARD);
        glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, counter_.name());
        glBeginTransformFeedback(GL_POINTS);
        glDrawArrays(GL_PATCHES, static_cast<GLint>(draw.first), static_cast<GLsizei>(draw.count));
        glEndTransformFeedback();
        glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
        glDisable(GL_RASTERIZER_DISCARD);
        // The count goes straight into the buffer, so the CPU does not wait for it.
        glGetQueryBufferObjectuiv(counter_.name(), buffer.name(), GL_QUERY_RESULT, 0);
    }

    RenderContext& context_;
    VertexStream stream_;
    gl::Object recorder_ = gl::createTransformFeedback();
    gl::Object counter_ = gl::createQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
};

}  // namespace

std::unique_ptr<Evaluator> createTessEvaluator(RenderContext& context) {
    return std::make_unique<TessEvaluator>(context);
}

}  // namespace batten::detail
