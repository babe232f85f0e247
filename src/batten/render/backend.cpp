#include "batten/render/backend.h"

#include <algorithm>
#include <array>

namespace batten::detail {
namespace {

constexpr std::array kTable{
    BackendEntry{.name = "tess", .create = createTessEvaluator},
    BackendEntry{.name = "compute", .create = createComputeEvaluator},
    BackendEntry{.name = "raster", .create = createComputeEvaluator, .rasterizer = Rasterizer::Tiles},
    BackendEntry{.name = "cpu", .create = createCpuEvaluator, .readsMainMemory = true},
};

/// Tiles pay for every pixel and little for a piece, so they win in a crowded picture. In software
/// that is measured. Hardware sets up triangles far faster, so it waits for ten times more.
constexpr double kSoftwarePixelsPerPiece = 500;
constexpr double kHardwarePixelsPerPiece = 50;
/// A hairline's one line costs this much less than a quad.
constexpr double kHairlineSaving = 6;

/// A guess, since the plan has only bounds, and most segments need far fewer.
double piecesInView(const Plan& plan) {
    double pieces = 0;
    for (const Demand& demand : plan.demands) {
        pieces += static_cast<double>(demand.slots) * std::max(demand.maxPieces / 3.0, 1.0);
    }
    return pieces;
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
        return {Rasterizer::Tiles, "soft edges and translucent curves must blend in order of depth"};
    }
    const double pixels = static_cast<double>(frame.tile.size.x) * frame.tile.size.y;
    const double pixelsPerPiece = softwareDriver ? kSoftwarePixelsPerPiece : kHardwarePixelsPerPiece;
    if (piecesInView(frame.plan) * pixelsPerPiece < pixels * (features.hairlines ? kHairlineSaving : 1)) {
        return {Rasterizer::Quads, "there are few pieces in view for the picture's size"};
    }
    return {Rasterizer::Tiles, "there are many pieces in view"};
}

}  // namespace batten::detail
