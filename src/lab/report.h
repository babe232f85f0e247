// The results of a run of trials, and the forms that they are written in. Internal.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lab/measure.h"

namespace batten::lab {

struct Row {
    Trial trial{};
    std::size_t segments = 0;
    std::optional<int> degree{};     ///< the highest in the scene
    std::optional<Result> result{};  ///< none if the trial could not run
    std::string failure{};           ///< why not
};

struct Report {
    std::string scene{};
    glm::ivec2 size{0};
    int frames = 0;
    std::string driver{};
    bool softwareDriver = false;
    std::vector<Row> rows{};
};

/// For people, in aligned columns.
[[nodiscard]] std::string toTable(const Report& report);
[[nodiscard]] std::string toJson(const Report& report);
[[nodiscard]] std::string toCsv(const Report& report);
/// A bar for each trial's frame time, shared out among its stages.
[[nodiscard]] std::string toSvg(const Report& report);

/// Such as "strands, 1920x1080, 30 frames a trial".
[[nodiscard]] std::string title(const Report& report);
/// The driver's name, with a warning if it runs on the CPU.
[[nodiscard]] std::string driverNote(const Report& report);
/// For each row, its back end and the settings in which the rows differ: "auto (raster), 2 px
/// wide".
[[nodiscard]] std::vector<std::string> labels(const Report& report);
/// What "auto" picked and why, for a frame in which it had the choice.
[[nodiscard]] std::string autoNote(const FrameStats& stats);
/// To three significant digits or so, without a unit.
[[nodiscard]] std::string milliseconds(double seconds);

[[nodiscard]] std::string_view nameOf(PatchForm form);
[[nodiscard]] std::string_view nameOf(Rasterizer rasterizer);
[[nodiscard]] std::string_view nameOf(Shape shape);

}  // namespace batten::lab
