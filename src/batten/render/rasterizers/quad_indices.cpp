#include "batten/render/rasterizers/quad_indices.h"

#include "batten/render/bindings.h"

namespace batten::detail {

void QuadIndices::build(const Draw& draw, const Features& features, std::uint32_t parts) {
    constexpr std::size_t kBlockSize = 64;
    const StageClock::Scope stage(context_.clock, FrameStage::Evaluate);
    const Features used{.groupSize = context_.tuning.workGroupSize,
                        .vertexTexels = features.vertexTexels,
                        .hairlines = features.hairlines};
    const auto groupSize = static_cast<std::size_t>(used.groupSize);
    const std::uint32_t blocks = groupsOf(draw.strips(), kBlockSize);
    const std::size_t pieces = std::size_t{draw.count} * draw.batch->demand.maxPieces;
    offsets_.grow(commandOf(kMaxParts) +
                  (kMaxStripsInDraw / kBlockSize + blocks * kBlockSize) * sizeof(GLuint));
    indices_.grow(pieces * (features.hairlines ? 2 : 6) * sizeof(GLuint));
    offsets_.bind(GL_SHADER_STORAGE_BUFFER, binding::kOffsets);
    offsets_.bindTexels(texels::kOffsets, GL_RGBA32UI);
    indices_.bind(GL_SHADER_STORAGE_BUFFER, binding::kIndices);

    // Each pass is compiled for only the features that it heeds.
    const auto begin = [&](std::string_view shader, const Features& heeded) {
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_TEXTURE_FETCH_BARRIER_BIT);
        context_.programs.use({shader}, heeded);
        glUniform1ui(0, draw.strips());
    };
    begin("sum.comp", {.groupSize = used.groupSize});
    glDispatchCompute(groupsOf(blocks, groupSize), 1, 1);
    begin("scan.comp", {.groupSize = used.groupSize, .hairlines = used.hairlines});
    glUniform1ui(1, parts);
    glDispatchCompute(1, 1, 1);
    begin("index.comp", used);
    glDispatchCompute(groupsOf(draw.strips(), groupSize), 1, 1);
    glMemoryBarrier(GL_ELEMENT_ARRAY_BARRIER_BIT | GL_COMMAND_BARRIER_BIT);
    glVertexArrayElementBuffer(context_.vertexArray.name(), indices_.name());
    glBindBuffer(GL_DRAW_INDIRECT_BUFFER, offsets_.name());
}

}  // namespace batten::detail
