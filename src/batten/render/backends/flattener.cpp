#include "batten/render/backends/flattener.h"

namespace batten::detail {
namespace {

/// As in work.glsl and emit.comp.
constexpr std::uint32_t kSliceSize = 8;
constexpr std::size_t kWorkHeaderBytes = sizeof(GLuint) * (8 + kMaxGroups);
constexpr std::size_t kJobBytes = 4 * sizeof(GLuint);

}  // namespace

void Flattener::run(const Frame& frame, const Slots& slots) {
    bindPatches(frame, slots, workshop_);
    const StageClock::Scope stage(workshop_.clock, Stage::Evaluate);
    Features features = frame.features;
    features.groupSize = workshop_.tuning.workGroupSize;
    const auto groupSize = static_cast<std::uint32_t>(features.groupSize);
    const std::uint32_t groups = (slots.count + groupSize - 1) / groupSize;
    const std::size_t pieces = std::size_t{slots.count} * frame.plan.maxPieces;
    work_.grow(kWorkHeaderBytes + std::size_t{groups} * groupSize * kJobBytes);
    vertices_.grow((pieces + slots.count) * vertexBytes(features));
    indices_.grow(pieces * (features.lines ? 2 : 6) * sizeof(GLuint));
    work_.bind(GL_SHADER_STORAGE_BUFFER, binding::kWork);
    work_.bindTexels(texels::kWork, GL_RGBA32UI);
    vertices_.bind(GL_SHADER_STORAGE_BUFFER, binding::kVertices);
    indices_.bind(GL_SHADER_STORAGE_BUFFER, binding::kIndices);

    // The draw before this one may still be reading all three.
    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
    workshop_.programs.use({"count.comp"}, {.maxDegree = features.maxDegree,
                                            .groupSize = features.groupSize,
                                            .rich = features.rich,
                                            .coarse = features.coarse});
    glUniform1ui(0, slots.first);
    glUniform1ui(1, slots.count);
    glDispatchCompute(groups, 1, 1);

    glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT);
    workshop_.programs.use({"scan.comp"},
                           {.groupSize = features.groupSize, .lines = features.lines});
    glUniform1ui(1, slots.count);
    glDispatchCompute(1, 1, 1);

    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
    workshop_.programs.use({"emit.comp"}, features);
    glDispatchCompute(groups, frame.plan.maxPieces / kSliceSize + 1, 1);
    glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT | GL_ELEMENT_ARRAY_BARRIER_BIT |
                    GL_COMMAND_BARRIER_BIT);
    vertices_.bindTexels(texels::kVertices, GL_RGBA32UI);
}

}  // namespace batten::detail
