#include "batten/render/backends/flattener.h"

namespace batten::detail {
namespace {

/// As in work.glsl and emit.comp.
constexpr std::uint32_t kSliceSize = 8;
constexpr std::size_t kWorkHeaderBytes = sizeof(GLuint) * (4 + 5 * kMaxParts + kMaxBlocks);
constexpr std::size_t kBlockBytes = 5 * sizeof(GLuint) * kBlockSize;

std::uint32_t groupsOf(std::uint32_t count, std::uint32_t size) {
    return (count + size - 1) / size;
}

}  // namespace

void Flattener::run(const Frame& frame, const Slots& slots) {
    bindPatches(frame, slots, context_);
    const StageClock::Scope stage(context_.clock, FrameStage::Evaluate);
    Features features = frame.features;
    features.groupSize = context_.tuning.workGroupSize;
    const auto groupSize = static_cast<std::uint32_t>(features.groupSize);
    const std::uint32_t blocks = groupsOf(slots.count, kBlockSize);
    const std::size_t pieces = std::size_t{slots.count} * frame.plan.maxPieces;
    work_.grow(kWorkHeaderBytes + blocks * kBlockBytes);
    vertices_.grow((pieces + slots.count) * vertexBytes(features));
    indices_.grow(pieces * (features.lines ? 2 : 6) * sizeof(GLuint));
    work_.bind(GL_SHADER_STORAGE_BUFFER, binding::kWork);
    work_.bindTexels(texels::kWork, GL_RGBA32UI);
    vertices_.bind(GL_SHADER_STORAGE_BUFFER, binding::kVertices);
    indices_.bind(GL_SHADER_STORAGE_BUFFER, binding::kIndices);

    const auto begin = [&](std::string_view shader, const Features& used) {
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_TEXTURE_FETCH_BARRIER_BIT);
        context_.programs.use({shader}, used);
        glUniform1ui(1, slots.count);
    };
    // Each pass is compiled for only the features that it heeds.
    begin("count.comp", {.maxDegree = features.maxDegree,
                         .groupSize = features.groupSize,
                         .rich = features.rich,
                         .lod = features.lod});
    glUniform1ui(0, slots.first);
    glDispatchCompute(groupsOf(slots.count, groupSize), 1, 1);
    begin("sum.comp", {.groupSize = features.groupSize});
    glDispatchCompute(groupsOf(blocks, groupSize), 1, 1);
    begin("scan.comp", {.groupSize = features.groupSize, .lines = features.lines});
    glUniform1ui(2, slots.parts);
    glDispatchCompute(1, 1, 1);
    begin("emit.comp", features.forVertices());
    glDispatchCompute(groupsOf(slots.count, groupSize),
                      groupsOf(frame.plan.maxPieces + 1, kSliceSize), 1);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT | GL_ELEMENT_ARRAY_BARRIER_BIT |
                    GL_COMMAND_BARRIER_BIT);
    vertices_.bindTexels(texels::kVertices, GL_RGBA32UI);
}

}  // namespace batten::detail
