#include "viewer/panels/lab_panel.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <vector>

#include <fmt/format.h>
#include <imgui.h>

#include "lab/amounts.h"
#include "lab/report.h"
#include "viewer/display/picture.h"
#include "viewer/ui/widgets.h"
#include "viewer/workbench.h"

namespace batten::detail {
namespace {

using lab::formatBytes;
using lab::withPrefix;
using widgets::choose;
using widgets::paragraph;
using widgets::readout;
using widgets::row;
using widgets::slider;
using widgets::tooltip;

constexpr double kLargestTolerance = 32;
constexpr int kFirstFixedPieces = 8;

/// A power of two above most frames. One that compiled a shader would flatten all the others.
double graphTop(const std::deque<FrameTime>& times) {
    if (times.empty()) {
        return 1;
    }
    std::vector<double> sorted;
    std::ranges::transform(times, std::back_inserter(sorted), &FrameTime::whole);
    std::ranges::sort(sorted);
    const double usual = sorted[(sorted.size() - 1) * 9 / 10];
    return std::exp2(std::ceil(std::log2(std::max(1.4 * usual, 0.25))));
}

/// A bar a frame, the latest on the right.
void frameGraph(const std::deque<FrameTime>& times) {
    constexpr float kHeightEms = 3.6F;
    const ImVec2 size{ImGui::GetContentRegionAvail().x, kHeightEms * ImGui::GetFontSize()};
    ImGui::Dummy(size);
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    canvas.AddRectFilled(low, high, ImGui::GetColorU32(ImGuiCol_FrameBg));

    const double top = graphTop(times);
    const float step = size.x / Status::kFramesKept;
    float left = high.x - step * static_cast<float>(times.size());
    const auto bar = [&](double milliseconds, ImU32 color) {
        const auto height = static_cast<float>(std::min(milliseconds / top, 1.0)) * size.y;
        canvas.AddRectFilled({left, high.y - height}, {left + step, high.y}, color);
    };
    for (const FrameTime& time : times) {
        if (time.whole > top) {
            bar(top, theme::colors().warning);
        } else {
            bar(time.whole, theme::colors().accent);
            bar(time.cpu, theme::colors().softAccent);
        }
        left += step;
    }
    canvas.AddText({low.x + ImGui::GetStyle().FramePadding.x, low.y},
                   ImGui::GetColorU32(ImGuiCol_Text), fmt::format("{} ms", top).c_str());
}

void cell(const std::string& text, ImU32 color) {
    ImGui::TableNextColumn();
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ImGui::GetContentRegionAvail().x -
                         ImGui::CalcTextSize(text.c_str()).x);
    ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(color), "%s", text.c_str());
}

void resultCells(const lab::Result& result, ImU32 color) {
    cell(lab::milliseconds(result.medianSeconds), color);
    cell(lab::milliseconds(result.p95Seconds), color);
    std::string pieces = withPrefix(static_cast<double>(result.pieces));
    std::erase(pieces, ' ');
    cell(pieces, color);
    const lab::PixelError& error = result.error;
    cell(fmt::format("{:.2f}", error.largest),
         error.missingCurves > 0 ? theme::colors().error : color);
    tooltip(fmt::format("Over {} {} curves in view. {} are missing.",
                        error.sampled ? "a sample of" : "all", error.checkedCurves,
                        error.missingCurves));
}

void comparisonTable(const std::vector<Comparison::Row>& rows) {
    const auto median = [](const Comparison::Row& entry) {
        return entry.result ? entry.result->medianSeconds : HUGE_VAL;
    };
    const double fastest = median(std::ranges::min(rows, {}, median));
    constexpr std::array kHeadings{"ms", "95%", "pieces", "error"};
    if (!ImGui::BeginTable("Comparison", 1 + kHeadings.size(), ImGuiTableFlags_SizingStretchSame)) {
        return;
    }
    ImGui::TableSetupColumn("", ImGuiTableColumnFlags_WidthFixed);
    ImGui::TableNextColumn();
    for (const char* heading : kHeadings) {
        cell(heading, theme::colors().muted);
        tooltip(
            "The median and the 95th percentile of the frame times, the pieces drawn, and the "
            "furthest that they stray from the true curves, in pixels.");
    }
    for (const Comparison::Row& entry : rows) {
        ImGui::TableNextRow();
        ImGui::TableNextColumn();
        ImGui::TextDisabled("%s", entry.backend.c_str());
        if (entry.result) {
            resultCells(*entry.result, median(entry) == fastest
                                           ? theme::colors().accent
                                           : ImGui::GetColorU32(ImGuiCol_Text));
        } else if (!entry.refusal.empty()) {
            cell("n/a", theme::colors().warning);
        }
    }
    ImGui::EndTable();
}

void frameTimeSection(const Status& status, bool& continuous) {
    frameGraph(status.times);
    tooltip("The latest frames. The darker part is the CPU's time, and yellow is off the scale.");
    const FrameTime last = status.times.empty() ? FrameTime{} : status.times.back();
    readout("Time", fmt::format("{:.2f} ms on {}", last.whole, status.stats.backend));
    tooltip("To draw the scene, on the CPU and the GPU together, without the panels.");
    if (status.softwareDriver) {
        readout("Calls + rest", fmt::format("{:.1f} + {:.1f} ms", last.cpu, last.whole - last.cpu));
        tooltip("In the renderer's calls, and from then until the driver has finished.");
    } else {
        readout("CPU, GPU", fmt::format("{:.2f}, {:.2f} ms", last.cpu, last.gpu));
        tooltip("They overlap, so the longer is what a frame costs.");
    }
    const std::string name = status.driver.substr(0, status.driver.find_first_of("(,/"));
    readout("Driver", status.softwareDriver ? "software: " + name : name);
    tooltip(status.driver);
    row("Redraw");
    ImGui::Checkbox("continuously", &continuous);
}

void counterSection(const Status& status) {
    const FrameStats& stats = status.stats;
    if (!stats.reason.empty()) {
        paragraph(fmt::format("Auto picked {}: {}.", stats.backend, stats.reason),
                  theme::colors().muted);
    }
    const auto segments = static_cast<double>(stats.segments);
    const double seconds = status.times.empty() ? 0 : status.times.back().whole / 1000;
    readout("Segments", seconds > 0 ? fmt::format("{} at {}", stats.segments,
                                                  withPrefix(std::round(segments / seconds), "/s"))
                                    : fmt::format("{}", stats.segments));
    tooltip("In the scene, whether in view or not, and that many over the frame time.");
    readout("Pieces", status.pieces ? fmt::format("{}", *status.pieces) : "…");
    tooltip("Read back from the GPU once the view has come to rest.");
    if (!status.countError.empty()) {
        paragraph(status.countError, theme::colors().error);
    }
    readout("Oversized", fmt::format("{}", stats.oversizedSegments));
    tooltip("Segments split and clipped on the CPU for this view.");
    readout("Draw calls", fmt::format("{}", stats.drawCalls));
    readout("Uploaded", formatBytes(stats.storedBytes + stats.streamedBytes));
    tooltip(fmt::format(
        "In the last frame: {} for that frame alone, and {} to stay, from {} "
        "converted segments.",
        formatBytes(stats.streamedBytes), formatBytes(stats.storedBytes), stats.convertedSegments));
    readout("GPU memory", fmt::format("{} patches\n{} working", formatBytes(stats.patchMemory),
                                      formatBytes(stats.workingMemory)));
    tooltip("For the scene, and for pieces and intermediate images.");
}

void tuningSection(Tuning& tuning) {
    std::vector<std::string> sizes;
    for (int size = Tuning::kMinWorkGroupSize; size <= Tuning::kMaxWorkGroupSize; size *= 2) {
        sizes.push_back(std::to_string(size));
    }
    if (const auto picked =
            widgets::choice("Work group", std::to_string(tuning.workGroupSize), sizes)) {
        tuning.workGroupSize = Tuning::kMinWorkGroupSize << *picked;
    }
    tooltip("Invocations in a work group of the compute shaders.");
    row("Detail");
    ImGui::Checkbox("merge tiny segments", &tuning.levelOfDetail);
    tooltip("The level of detail: draws runs of them as one, within the tolerance.");
}

bool comparisonSection(const std::optional<Comparison>& comparison) {
    const bool running = comparison && comparison->running();
    const char* const invitation = comparison && comparison->outdated()
                                       ? "Out of date: compare again"
                                       : "Compare the back ends";
    const bool pressed = ImGui::Button(running ? "Stop" : invitation,
                                       {running ? 0 : ImGui::GetContentRegionAvail().x, 0});
    if (running) {
        ImGui::SameLine();
        ImGui::ProgressBar(static_cast<float>(comparison->progress()));
    } else if (!comparison) {  // it would cover the table
        tooltip(fmt::format("Times {} frames of this view on each.", Comparison::kFrames));
    }
    if (comparison) {
        comparisonTable(comparison->rows());
        for (const Comparison::Row& entry : comparison->rows()) {
            if (!entry.refusal.empty()) {
                paragraph(entry.refusal.substr(0, entry.refusal.find(';')),
                          theme::colors().warning);
            }
        }
    }
    return pressed;
}

void tessellationSection(RenderOptions& options) {
    const std::vector<std::string> backends = backendNames();
    if (const auto picked = widgets::choice("Back end", options.backend, backends)) {
        options.backend = backends[*picked];
    }
    choose("Rasteriser", options.rasterizer, {"auto", "tiles", "quads"});
    tooltip("Tiles blend in order of depth. Quads are the plain hardware pipeline.");
    if (options.backend == "raster" && options.rasterizer == Rasterizer::Quads) {
        options.backend = "compute";  // which is what evaluates for it
    }
    choose("Patch form", options.form, {"auto", "matrix", "Bézier"});
    tooltip("How segments are stored on the GPU. Only uniform cubics have a matrix form.");

    bool fixed = options.fixedPieces > 0;
    if (choose("Pieces", fixed, {"by tolerance", "fixed"})) {
        options.fixedPieces = fixed ? kFirstFixedPieces : 0;
    }
    if (fixed) {
        slider("Count", options.fixedPieces, 1, kMaxFixedPieces, "%d a segment");
    } else {
        slider("Tolerance", options.tolerance, kMinTolerance, kLargestTolerance, "%.2f px");
        tooltip("How far the pieces may stray from the true curve. Ctrl-click to type.");
    }
}

class LabPanel final : public Feature {
public:
    explicit LabPanel(Workbench& bench) : bench_(bench), picture_(bench.picture) {}

    void install(Registry& registry) override {
        registry.sideTabs.push_back({"Lab", [this] { show(); }});
        bool& continuous = picture_.lab.continuous;
        registry.actions.push_back({.name = "Redraw continuously",
                                    .menu = "View/Lab",
                                    .shortcut = "Shift+F8",
                                    .run = [&continuous] { continuous = !continuous; },
                                    .checked = [&continuous] { return continuous; }});
        registry.actions.push_back({.name = "Compare the back ends",
                                    .menu = "View/Lab",
                                    .shortcut = "F8",
                                    .run =
                                        [this] {
                                            bench_.showTab("Lab");
                                            picture_.toggleComparison();
                                        },
                                    .checked = [this] { return picture_.comparing(); }});
    }

private:
    void show() {
        const Status& status = picture_.status();
        frameTimeSection(status, picture_.lab.continuous);
        if (comparisonSection(status.comparison)) {
            picture_.toggleComparison();
        }
        if (widgets::section("Tessellation")) {
            tessellationSection(bench_.options);
            tuningSection(picture_.lab.tuning);
        }
        picture_.countersShowing = widgets::section("Counters") && status.drawError.empty();
        if (picture_.countersShowing) {
            counterSection(status);
        }
    }

    Workbench& bench_;
    Picture& picture_;
};

}  // namespace

std::unique_ptr<Feature> makeLabPanel(Workbench& bench) {
    return std::make_unique<LabPanel>(bench);
}

}  // namespace batten::detail
