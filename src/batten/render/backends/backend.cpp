#include "batten/render/backends/backend.h"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "batten/error.h"

namespace batten::detail {
namespace {

constexpr std::array kTable{
    BackendEntry{.name = "tess", .create = createTessBackend},
    BackendEntry{.name = "compute", .create = createComputeBackend},
    BackendEntry{.name = "raster", .create = createRasterBackend, .lacks = rasterLacks},
    BackendEntry{.name = "cpu", .readsMainMemory = true, .create = createCpuBackend},
};

/// The rasteriser pays for every pixel and little for a piece, so it wins in a crowded picture. In
/// software that is measured. Hardware sets up triangles far faster, so it waits for ten times
/// more.
constexpr double kSoftwarePixelsPerSegment = 500;
constexpr double kHardwarePixelsPerSegment = 50;
/// A hairline's one line costs this much less than a quad.
constexpr double kHairlineSaving = 6;

}  // namespace

std::span<const BackendEntry> backendTable() {
    return kTable;
}

const BackendEntry& backendNamed(std::string_view name) {
    return *std::ranges::find(kTable, name, &BackendEntry::name);
}

BackendChoice chooseBackend(const PatchStore& store, const RenderOptions& options,
                            const glm::ivec2& tile, const RenderContext& context) {
    if (options.backend != "auto") {
        const BackendEntry& entry = backendNamed(options.backend);
        if (const auto lack = entry.lacks != nullptr ? entry.lacks(store.traits(), options) : "";
            !lack.empty()) {
            throw Error(fmt::format("the {} back end does not draw {}; compute, tess and auto do",
                                    entry.name, lack));
        }
        return {entry, ""};
    }
    const BackendEntry& general = backendNamed("compute");
    if (const std::string_view lack = rasterLacks(store.traits(), options); !lack.empty()) {
        return {general, fmt::format("raster does not draw {}", lack)};
    }
    if (store.traits().faded) {
        return {general, "it adds up more strands that are thinner than a pixel"};
    }
    if (store.hasDepthTies() && store.traits().manyColors) {
        return {general, "it keeps the order of curves that lie at one depth"};
    }
    const double pixels = static_cast<double>(options.size.x) * options.size.y;
    const double pixelsPerSegment =
        context.softwareDriver ? kSoftwarePixelsPerSegment : kHardwarePixelsPerSegment;
    const double saving =
        !options.antialias && store.traits().pixelReach <= 0.5 ? kHairlineSaving : 1;
    if (static_cast<double>(store.segmentCount()) * pixelsPerSegment < pixels * saving) {
        return {general, "there are few segments for the picture's size"};
    }
    if (rasterWords(tile) > context.limits.bufferTexels) {
        return {general, "the driver's buffer textures are too small for raster at this size"};
    }
    return {backendNamed("raster"), "there are many thin, opaque segments"};
}

}  // namespace batten::detail
