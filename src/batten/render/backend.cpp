#include "batten/render/backend.h"

#include <algorithm>
#include <array>

namespace batten::detail {
namespace {

constexpr std::array kTable{
    BackendEntry{.name = "tess", .create = createTessEvaluator},
    BackendEntry{.name = "compute", .create = createComputeEvaluator},
    BackendEntry{
        .name = "raster", .create = createComputeEvaluator, .rasterizer = Rasterizer::Tiles},
    BackendEntry{.name = "cpu", .create = createCpuEvaluator, .readsMainMemory = true},
};

/// What quads cost, counted in the pixels of the picture, which is what tiles pay for. In software
/// that is measured. Hardware sets up triangles and fills them far faster, and its prices are
/// guesses.
struct QuadPrices {
    double piece;
    double fragment;
};
constexpr QuadPrices kSoftwarePrices{500, 10};
constexpr QuadPrices kHardwarePrices{50, 0};
/// A hairline's one line costs this much less than a quad.
constexpr double kHairlineSaving = 6;

/// An estimate, since the plan has only bounds, and most segments stay well within them.
double costOfQuads(const Plan& plan, const QuadPrices& prices) {
    constexpr double kSlack = 3;
    double cost = 0;
    for (const Demand& demand : plan.demands) {
        const double pieces =
            static_cast<double>(demand.slots) * std::max(demand.maxPieces / kSlack, 1.0);
        const double length = demand.length / (kSlack * demand.traits.maxDegree());
        cost += prices.piece * pieces + prices.fragment * length * 2 * demand.reach;
    }
    return cost;
}

}  // namespace

std::span<const BackendEntry> backendTable() {
    return kTable;
}

const BackendEntry& backendNamed(std::string_view name) {
    return *std::ranges::find(kTable, name == "auto" ? "compute" : name, &BackendEntry::name);
}

RasterizerChoice chooseRasterizer(const Frame& frame, const RenderOptions& options,
                                  bool softwareDriver) {
    for (const Rasterizer asked : {options.rasterizer, backendNamed(options.backend).rasterizer}) {
        if (asked != Rasterizer::Auto) {
            return {asked, ""};
        }
    }
    const Features& features = frame.features;
    if (features.depthTested && features.merged) {
        return {Rasterizer::Tiles,
                "soft edges and translucent curves must blend in order of depth"};
    }
    const double pixels = static_cast<double>(frame.tile.size.x) * frame.tile.size.y;
    const double cost = costOfQuads(frame.plan, softwareDriver ? kSoftwarePrices : kHardwarePrices);
    if (cost < pixels * (features.hairlines ? kHairlineSaving : 1)) {
        return {Rasterizer::Quads, "there is little in view for the picture's size"};
    }
    return {Rasterizer::Tiles, "there is much in view for the picture's size"};
}

}  // namespace batten::detail
