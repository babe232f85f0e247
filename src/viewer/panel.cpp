#include "viewer/panel.h"

#include <array>
#include <cstddef>
#include <vector>

#include <fmt/format.h>
#include <imgui.h>

#include "gallery/gallery.h"
#include "viewer/option_sections.h"
#include "viewer/theme.h"
#include "viewer/widgets.h"

namespace batten::detail {
namespace {

using widgets::choose;
using widgets::paragraph;
using widgets::readout;
using widgets::row;
using widgets::section;
using widgets::tooltip;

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
    const std::vector<std::string> exhibits = gallery::names();
    if (const auto picked = widgets::choice("Showing", document.title, exhibits)) {
        requests.exhibit = exhibits[*picked];
    }
    tooltip("Pick an exhibit, or drop a file on the window.");
    readout("Curves", fmt::format("{}", document.scene.size()));
    if (status.drawError.empty()) {
        readout("Time", fmt::format("{:.2f} ms on {}", status.milliseconds, status.stats.backend));
        tooltip("To draw the scene, on the CPU and the GPU together, without this panel.");
    }
    for (const std::string* error : {&status.openError, &status.drawError}) {
        if (!error->empty()) {
            paragraph(*error, theme::kError);
        }
    }
}

void viewSection(Document& document) {
    Projection projection = document.navigator.camera().projection;
    if (choose("Projection", projection, {"orthographic", "perspective"})) {
        document.navigator.setProjection(projection);
    }
    if (ImGui::Button("Frame all", {ImGui::GetContentRegionAvail().x, 0})) {
        document.navigator.frame(document.bounds);
    }
    tooltip("F or Home");
    paragraph(document.flat
                  ? "Drag to pan, right-drag to orbit.\nScroll to zoom, click to see a hull."
                  : "Drag to orbit, right-drag to pan.\nScroll to zoom, click to see a hull.",
              theme::kMuted);
}

void frameSection(const Status& status, bool& continuous) {
    if (status.drawError.empty()) {
        const FrameStats& stats = status.stats;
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

Requests showPanel(float left, Document& document, bool& continuous, const Status& status) {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({left, 0});
    ImGui::SetNextWindowSize({display.x - left, display.y});
    ImGui::Begin("Panel", nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
    Requests requests;
    sceneSection(document, status, requests);
    notesSection(document.notes);
    if (section("View", true)) {
        viewSection(document);
    }
    if (section("Style", true)) {
        styleSection(document.options);
    }
    if (section("Colour and light", true)) {
        shadingSection(document.options);
    }
    if (section("Overlays", true)) {
        overlaySection(document.options.overlays, document.scene);
    }
    if (section("Tessellation", true)) {
        tessellationSection(document.options);
    }
    if (section("Frame", false)) {
        frameSection(status, continuous);
    }
    ImGui::End();
    return requests;
}

}  // namespace batten::detail
