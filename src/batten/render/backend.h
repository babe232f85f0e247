// The table of back ends, and the choice of a rasteriser. Internal.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "batten/render/evaluators/evaluator.h"

namespace batten::detail {

/// A back end names an evaluator, and may insist on a rasteriser.
struct BackendEntry {
    std::string_view name;
    std::unique_ptr<Evaluator> (*create)(RenderContext&) = nullptr;
    Rasterizer rasterizer = Rasterizer::Auto;
    bool readsMainMemory = false;
};

[[nodiscard]] std::span<const BackendEntry> backendTable();
/// `name` is in the table or is "auto", which evaluates as "compute" does.
[[nodiscard]] const BackendEntry& backendNamed(std::string_view name);

struct RasterizerChoice {
    Rasterizer rasterizer;
    std::string reason;  ///< empty if it was asked for
};

/// The rasteriser that the options name, or the best one for what is in view.
[[nodiscard]] RasterizerChoice chooseRasterizer(const Frame& frame, const RenderOptions& options,
                                                bool softwareDriver);

}  // namespace batten::detail
