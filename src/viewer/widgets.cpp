#include "viewer/widgets.h"

#include <limits>

#include "viewer/theme.h"

namespace batten::detail::widgets {
namespace {

constexpr float kLabelEms = 7.4F;
constexpr float kTooltipEms = 20;
constexpr ImGuiSliderFlags kSliderFlags =
    ImGuiSliderFlags_Logarithmic | ImGuiSliderFlags_AlwaysClamp;

void leftColumn(const char* label) {
    ImGui::TextDisabled("%s", label);
    ImGui::SameLine();
    ImGui::SetCursorPosX(kLabelEms * ImGui::GetFontSize());
}

/// Starts a row, and returns the ImGui name for the control that fills the rest of it.
std::string controlRow(const char* label) {
    row(label);
    ImGui::SetNextItemWidth(-std::numeric_limits<float>::min());
    return std::string("##") + label;
}

}  // namespace

bool section(const char* title, bool openAtFirst) {
    ImGui::Separator();
    ImGui::PushStyleColor(ImGuiCol_Text, theme::kAccent);
    ImGui::PushStyleColor(ImGuiCol_Header, 0);
    const bool open = ImGui::CollapsingHeader(
        title, openAtFirst ? ImGuiTreeNodeFlags_DefaultOpen : ImGuiTreeNodeFlags_None);
    ImGui::PopStyleColor(2);
    return open;
}

void row(const char* label) {
    ImGui::AlignTextToFramePadding();
    leftColumn(label);
}

void paragraph(const std::string& text, ImU32 color) {
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    ImGui::TextWrapped("%s", text.c_str());
    ImGui::PopStyleColor();
}

void readout(const char* label, const std::string& value) {
    ImGui::BeginGroup();  // so that a tooltip covers the label too
    leftColumn(label);
    ImGui::TextWrapped("%s", value.c_str());
    ImGui::EndGroup();
}

void tooltip(const char* text) {
    if (ImGui::IsItemHovered() && !ImGui::IsItemActive()) {
        besidePointer(text);
    }
}

void besidePointer(const std::string& text) {
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(kTooltipEms * ImGui::GetFontSize());
    ImGui::TextUnformatted(text.c_str());
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

std::optional<std::size_t> choice(const char* label, const std::string& current,
                                  std::span<const std::string> items) {
    std::optional<std::size_t> picked;
    if (ImGui::BeginCombo(controlRow(label).c_str(), current.c_str(),
                          ImGuiComboFlags_HeightLarge)) {
        for (std::size_t i = 0; i < items.size(); ++i) {
            if (ImGui::Selectable(items[i].c_str(), items[i] == current)) {
                picked = i;
            }
        }
        ImGui::EndCombo();
    }
    return picked;
}

bool slider(const char* label, double& value, double low, double high, const char* format) {
    return ImGui::SliderScalar(controlRow(label).c_str(), ImGuiDataType_Double, &value, &low, &high,
                               format, kSliderFlags);
}

bool slider(const char* label, int& value, int low, int high, const char* format) {
    return ImGui::SliderInt(controlRow(label).c_str(), &value, low, high, format, kSliderFlags);
}

}  // namespace batten::detail::widgets
