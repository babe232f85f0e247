#include "viewer/panel.h"

#include <cstddef>
#include <vector>

#include <fmt/format.h>
#include <imgui.h>

#include "gallery/gallery.h"
#include "viewer/lab_sections.h"
#include "viewer/option_sections.h"
#include "viewer/theme.h"
#include "viewer/widgets.h"

namespace batten::detail {
namespace {

using widgets::choose;
using widgets::paragraph;
using widgets::readout;
using widgets::section;
using widgets::tooltip;

void sceneSection(const Document& document, const Status& status, Requests& requests) {
    const std::vector<std::string> exhibits = gallery::names();
    if (const auto picked = widgets::choice("Showing", document.title, exhibits)) {
        requests.exhibit = exhibits[*picked];
    }
    tooltip("Pick an exhibit, or drop a file on the window.");
    readout("Curves", fmt::format("{}", document.scene.size()));
    if (status.drawError.empty() && !status.times.empty()) {
        readout("Time",
                fmt::format("{:.2f} ms on {}", status.times.back().whole, status.stats.backend));
        tooltip("To draw the scene, on the CPU and the GPU together, without this panel.");
    } else {
        readout("Time", "");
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

void pictureTab(Document& document) {
    viewSection(document);
    if (section("Style", true)) {
        styleSection(document.options);
    }
    if (section("Colour and light", true)) {
        shadingSection(document.options);
    }
    if (section("Overlays", true)) {
        overlaySection(document.options.overlays, document.scene);
    }
}

void labTab(RenderOptions& options, LabSettings& lab, const Status& status, Requests& requests) {
    frameTimeSection(status, lab.continuous);
    if (section("Tessellation", true)) {
        tessellationSection(options);
        tuningSection(lab.tuning);
    }
    requests.counters = section("Counters", true) && status.drawError.empty();
    if (requests.counters) {
        counterSection(status);
    }
    ImGui::Separator();
    requests.compare = comparisonSection(status.comparison);
}

}  // namespace

Requests showPanel(float left, Document& document, LabSettings& lab, const Status& status) {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({left, 0});
    ImGui::SetNextWindowSize({display.x - left, display.y});
    ImGui::Begin("Panel", nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove);
    Requests requests;
    sceneSection(document, status, requests);
    notesSection(document.notes);
    if (ImGui::BeginTabBar("Tabs")) {
        if (ImGui::BeginTabItem("Picture")) {
            pictureTab(document);
            ImGui::EndTabItem();
        }
        if (ImGui::BeginTabItem("Lab")) {
            labTab(document.options, lab, status, requests);
            ImGui::EndTabItem();
        }
        ImGui::EndTabBar();
    }
    ImGui::End();
    return requests;
}

void showBanner(float right, const std::string& message) {
    // One slip can bring pages of errors, which would hide the picture. The first matter most.
    constexpr float kTallestEms = 8;
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSizeConstraints({right, 0}, {right, kTallestEms * ImGui::GetFontSize()});
    ImGui::Begin("Banner", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoInputs |
                     ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoFocusOnAppearing);
    paragraph(message, theme::kError);
    ImGui::End();
}

}  // namespace batten::detail
