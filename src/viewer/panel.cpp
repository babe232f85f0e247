#include "viewer/panel.h"

#include <array>
#include <cstddef>
#include <vector>

#include <fmt/format.h>
#include <imgui.h>

#include "gallery/gallery.h"
#include "viewer/theme.h"
#include "viewer/widgets.h"

namespace batten::detail {
namespace {

using widgets::heading;
using widgets::paragraph;
using widgets::readout;
using widgets::row;
using widgets::slider;
using widgets::tooltip;

constexpr double kLargestTolerance = 32;
constexpr double kThinnestStroke = 0.25;
constexpr double kWidestStroke = 64;
constexpr int kFirstFixedPieces = 8;

/// A choice among values from zero up, such as an enum's, with `names` in their order.
template <typename Value>
bool choose(const char* label, Value& value, const std::vector<std::string>& names) {
    const auto picked = widgets::choice(label, names.at(static_cast<std::size_t>(value)), names);
    if (picked) {
        value = static_cast<Value>(*picked);
    }
    return picked.has_value();
}

std::string formatBytes(std::size_t bytes) {
    constexpr std::array kUnits{"B", "kB", "MB", "GB"};
    auto amount = static_cast<double>(bytes);
    std::size_t unit = 0;
    for (; amount >= 999.5 && unit + 1 < kUnits.size(); ++unit) {
        amount /= 1000;
    }
    return fmt::format("{:.3g} {}", amount, kUnits.at(unit));
}

void sceneSection(const Document& document, const Status& status, Requests& requests) {
    heading("Scene");
    const std::vector<std::string> exhibits = gallery::names();
    if (const auto picked = widgets::choice("Showing", document.title, exhibits)) {
        requests.exhibit = exhibits[*picked];
    }
    tooltip("Pick an exhibit, or drop a file on the window.");
    readout("Curves", fmt::format("{}", document.scene.size()));
    for (const std::string* error : {&status.openError, &status.drawError}) {
        if (!error->empty()) {
            paragraph(*error, theme::kError);
        }
    }
}

void viewSection(Document& document) {
    heading("View");
    Projection projection = document.navigator.camera().projection;
    if (choose("Projection", projection, {"orthographic", "perspective"})) {
        document.navigator.setProjection(projection);
    }
    if (ImGui::Button("Frame all", {ImGui::GetContentRegionAvail().x, 0})) {
        document.navigator.frame(document.bounds);
    }
    tooltip("F or Home");
    paragraph(document.flat ? "Drag to pan, right-drag to orbit.\nScroll to zoom."
                            : "Drag to orbit, right-drag to pan.\nScroll to zoom.",
              theme::kMuted);
}

void tessellationSection(RenderOptions& options) {
    heading("Tessellation");
    const std::vector<std::string> backends = backendNames();
    if (const auto picked = widgets::choice("Back end", options.backend, backends)) {
        options.backend = backends[*picked];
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

void styleSection(RenderOptions& options) {
    heading("Style");
    StyleOverride& style = options.style;
    bool overridden = style.width.has_value();
    if (choose("Widths", overridden, {"from the scene", "all the same"})) {
        style.width = overridden ? std::optional(Style{}.width) : std::nullopt;
        style.widthUnit = WidthUnit::Pixels;
    }
    if (style.width) {
        slider("Width", *style.width, kThinnestStroke, kWidestStroke,
               style.widthUnit == WidthUnit::Pixels ? "%.2f px" : "%.3g units");
    }
    row("Edges");
    ImGui::Checkbox("anti-aliased", &options.antialias);
    row("Control");
    ImGui::Checkbox("polygon", &options.overlays.controlPolygon);
    ImGui::SameLine();
    ImGui::Checkbox("points", &options.overlays.controlPoints);
}

void frameSection(const Status& status, bool& continuous) {
    heading("Frame");
    if (status.drawError.empty()) {
        const FrameStats& stats = status.stats;
        readout("Time", fmt::format("{:.2f} ms on {}", status.milliseconds, stats.backend));
        tooltip("To draw the scene, on the CPU and the GPU together, without this panel.");
        readout("Segments", fmt::format("{}", stats.segments));
        readout("Converted", fmt::format("{}", stats.convertedSegments));
        tooltip("Segments converted for storage on the GPU in this frame.");
        readout("Oversized", fmt::format("{}", stats.oversizedSegments));
        tooltip("Segments split and clipped on the CPU for this view.");
        readout("Stored", formatBytes(stats.storedBytes));
        tooltip("Patches uploaded in this frame, to stay.");
        readout("Streamed", formatBytes(stats.streamedBytes));
        tooltip("Uploaded for this frame alone.");
        readout("Draw calls", fmt::format("{}", stats.drawCalls));
    }
    row("Redraw");
    ImGui::Checkbox("continuously", &continuous);
    paragraph(status.driver, theme::kMuted);
}

void notesSection(const std::vector<std::string>& notes) {
    // A damaged file can have a warning for each curve, which would bury the controls.
    constexpr std::size_t kMostUnfolded = 3;
    if (notes.size() <= kMostUnfolded ||
        ImGui::CollapsingHeader(fmt::format("{} notes", notes.size()).c_str())) {
        for (const std::string& note : notes) {
            paragraph(note, theme::kWarning);
        }
    }
}

}  // namespace

Requests showPanel(float left, Document& document, Settings& settings, const Status& status) {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({left, 0});
    ImGui::SetNextWindowSize({display.x - left, display.y});
    ImGui::Begin("Panel", nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
    Requests requests;
    sceneSection(document, status, requests);
    notesSection(document.notes);
    viewSection(document);
    tessellationSection(settings.render);
    styleSection(settings.render);
    frameSection(status, settings.continuous);
    ImGui::End();
    return requests;
}

}  // namespace batten::detail
