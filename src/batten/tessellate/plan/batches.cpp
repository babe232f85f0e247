#include "batten/tessellate/plan/batches.h"

#include <algorithm>
#include <map>
#include <utility>

namespace batten::detail {
namespace {

/// Each further batch costs a change of program and a few dispatches.
constexpr std::size_t kMaxChangesOfClass = 32;

/// Appends a run, whose vertices go from `texel` on.
void append(Batch& batch, const PlanRun& run, std::uint32_t& texel) {
    RunRecord* const last = batch.runs.empty() ? nullptr : &batch.runs.back();
    const auto slotTexels = static_cast<std::uint32_t>(batch.slotTexels());
    if (last == nullptr || last->entryIn(batch.slotCount) != run.firstEntry ||
        last->curveShift != run.curveShift || last->texelOf(batch.slotCount, slotTexels) != texel) {
        if (const std::uint32_t used = batch.slotCount % batch.slotsPerStrip; used > 0) {
            last->firstSlot += batch.slotsPerStrip - used;
            batch.slotCount += batch.slotsPerStrip - used;
        }
        batch.runs.push_back({batch.slotCount, run.firstEntry, texel, run.curveShift});
    }
    batch.slotCount += run.count;
    texel += run.count * slotTexels;  // it may wrap, as only differences within a draw matter
}

}  // namespace

const RunRecord& Batch::runOf(std::uint32_t slot) const {
    return *(std::ranges::upper_bound(runs, slot, {}, &RunRecord::firstSlot) - 1);
}

std::vector<Batch> batchByClass(const Plan& plan, bool packs) {
    std::map<std::pair<std::uint32_t, std::uint32_t>, Batch> found;
    std::uint32_t texel = 0;
    for (const PlanRun& run : plan.runs) {
        const Demand& demand = plan.demands[run.demand];
        Batch& batch = found[{run.source, run.demand}];
        if (batch.slotCount == 0) {
            batch = {run.source, demand, vertexTexels(demand.traits.formats)};
            const bool small = !demand.lod && demand.maxPieces < kStripSize &&
                               demand.spread() == 0 && demand.traits.maxDegree() == 3;
            batch.slotsPerStrip = packs && small ? kPackedSlots : 1;
        }
        append(batch, run, texel);
    }
    std::vector<Batch> batches;
    batches.reserve(found.size());
    for (auto& [key, batch] : found) {
        batches.push_back(std::move(batch));
    }
    return batches;
}

std::vector<Batch> batchInOrder(const Plan& plan) {
    std::size_t changes = 0;
    for (std::size_t i = 1; i < plan.runs.size(); ++i) {
        changes += plan.runs[i].demand != plan.runs[i - 1].demand ? 1U : 0U;
    }
    const bool shared = changes > kMaxChangesOfClass;
    const Demand total = plan.total();
    std::vector<Batch> batches;
    std::uint32_t texel = 0;
    const PlanRun* previous = nullptr;
    for (const PlanRun& run : plan.runs) {
        if (previous == nullptr || previous->source != run.source ||
            (!shared && previous->demand != run.demand)) {
            const Demand& demand = shared ? total : plan.demands[run.demand];
            // A wide stroke's quads are trimmed at its normals, which takes tangents.
            const std::uint32_t least = demand.traits.wideStrokes ? kPlainVertexTexels + 1 : 0;
            batches.push_back(
                {run.source, demand, std::max(vertexTexels(demand.traits.formats), least)});
        }
        append(batches.back(), run, texel);
        previous = &run;
    }
    return batches;
}

}  // namespace batten::detail
