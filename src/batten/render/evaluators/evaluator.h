// What turns patches into pieces. Internal.
#pragma once

#include <cstddef>
#include <memory>
#include <string_view>
#include <vector>

#include "batten/render/evaluators/strips.h"

namespace batten::detail {

class Evaluator {
public:
    Evaluator() = default;
    Evaluator(const Evaluator&) = delete;
    Evaluator& operator=(const Evaluator&) = delete;
    virtual ~Evaluator() = default;

    /// Writes a draw's vertices and strips to `strips`, which is bound. The caller's barrier
    /// follows.
    virtual void evaluate(const Frame& frame, const Draw& draw, const Features& features,
                          const Strips& strips) = 0;

    /// Whether it takes batches that have several slots in a strip.
    [[nodiscard]] virtual bool packsStrips() const { return false; }

    /// The shaders, up to the fragment stage, that make a GL_PATCHES draw of slots into quads with
    /// nothing stored on the way. None if it cannot.
    [[nodiscard]] virtual std::vector<std::string_view> quadStages(
        const Features& /*features*/) const {
        return {};
    }

    /// The memory that it holds for itself.
    [[nodiscard]] virtual std::size_t gpuBytes() const { return 0; }
};

[[nodiscard]] std::unique_ptr<Evaluator> createTessEvaluator(RenderContext& context);
[[nodiscard]] std::unique_ptr<Evaluator> createComputeEvaluator(RenderContext& context);
[[nodiscard]] std::unique_ptr<Evaluator> createCpuEvaluator(RenderContext& context);

}  // namespace batten::detail
