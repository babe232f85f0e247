#include "lab/report.h"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "batten/io/names.h"
#include "lab/option_names.h"

namespace batten::lab {
namespace {

/// Each setting that can be swept, in words.
constexpr std::array<std::string (*)(const Row&), 9> kSettings{
    [](const Row& row) { return fmt::format("{} segments", row.segments); },
    [](const Row& row) { return fmt::format("degree {}", row.degree.value_or(0)); },
    [](const Row& row) {
        return fmt::format("{} rasterizer", nameOf(row.trial.options.rasterizer));
    },
    [](const Row& row) { return fmt::format("{} form", nameOf(row.trial.options.form)); },
    [](const Row& row) { return fmt::format("tolerance {}", row.trial.options.tolerance); },
    [](const Row& row) { return fmt::format("pieces {}", row.trial.options.fixedPieces); },
    [](const Row& row) {
        return std::string(nameOf(row.trial.options.style.shape.value_or(Shape::Stroke)));
    },
    [](const Row& row) {
        return fmt::format("width {}", row.trial.options.style.width.value_or(0));
    },
    [](const Row& row) { return fmt::format("work group {}", row.trial.tuning.workGroupSize); },
};

template <typename T, std::size_t N>
std::string_view nameIn(const detail::Names<T, N>& names, T value) {
    return std::ranges::find(names, value, &detail::Named<T>::value)->name;
}

}  // namespace

std::string title(const Report& report) {
    return fmt::format("{}, {}x{}, {} frame{} a trial", report.scene, report.size.x, report.size.y,
                       report.frames, report.frames == 1 ? "" : "s");
}

std::string driverNote(const Report& report) {
    return report.driver + (report.softwareDriver ? " (a software driver, not a GPU)" : "");
}

std::vector<std::string> labels(const Report& report) {
    const std::vector<Row>& rows = report.rows;
    std::vector<std::string> result;
    for (const Row& row : rows) {
        const std::string& asked = row.trial.options.backend;
        result.push_back(row.result && row.result->stats.backend != asked
                             ? fmt::format("{} ({})", asked, row.result->stats.backend)
                             : asked);
    }
    for (const auto describe : kSettings) {
        const bool differ = std::ranges::any_of(
            rows, [&](const Row& row) { return describe(row) != describe(rows.front()); });
        for (std::size_t i = 0; i < rows.size() && differ; ++i) {
            result[i] += ", " + describe(rows[i]);
        }
    }
    return result;
}

std::string autoNote(const FrameStats& stats) {
    return fmt::format("auto picked {}, because {}", stats.backend, stats.reason);
}

std::string milliseconds(double seconds) {
    const double value = 1e3 * seconds;
    const int decimals = (value < 100 ? 1 : 0) + (value < 10 ? 1 : 0);
    return fmt::format("{:.{}f}", value, decimals);
}

std::string_view nameOf(PatchForm form) {
    return nameIn(kForms, form);
}

std::string_view nameOf(Rasterizer rasterizer) {
    return nameIn(kRasterizers, rasterizer);
}

std::string_view nameOf(Shape shape) {
    return nameIn(detail::kShapes, shape);
}

}  // namespace batten::lab
