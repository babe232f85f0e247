// One compute shader chooses the steps and evaluates the vertices.
#include "batten/render/evaluators/evaluator.h"

namespace batten::detail {
namespace {

class ComputeEvaluator final : public Evaluator {
public:
    explicit ComputeEvaluator(RenderContext& context) : context_(context) {}

    void evaluate(const Frame& frame, const Draw& whole, const Features& features,
                  const Strips& /*strips*/) override {
        bindPatches(frame, whole, context_);
        const StageClock::Scope stage(context_.clock, FrameStage::Evaluate);
        Features used = features.forVertices();
        used.groupSize = context_.tuning.workGroupSize;
        used.packed = whole.batch->slotsPerStrip > 1;
        context_.programs.use({"evaluate.comp"}, used);
        glUniform1ui(1, whole.baseTexel);
        const std::size_t stripsInTurn =  // as in the shader
            (used.maxDegree > 3 || used.lod) && !used.dashed && !used.mapped ? 16 : 1;
        for (const Draw& draw : whole.split(whole.count)) {
            sendSlots(draw);
            glDispatchCompute(groupsOf(draw.count, draw.batch->slotsPerStrip *
                                                       static_cast<std::size_t>(used.groupSize)),
                              groupsOf(draw.batch->stripsPerSlot(), stripsInTurn), 1);
        }
    }

    [[nodiscard]] bool packsStrips() const override { return true; }

private:
    RenderContext& context_;
};

}  // namespace

std::unique_ptr<Evaluator> createComputeEvaluator(RenderContext& context) {
    return std::make_unique<ComputeEvaluator>(context);
}

}  // namespace batten::detail
