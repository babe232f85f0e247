#include "viewer/ui/theme.h"

#include <cmath>
#include <cstdint>
#include <initializer_list>

#include "batten/tessellate/patches/resolved_style.h"

namespace batten::detail::theme {
namespace {

constexpr ImU32 rgb(unsigned hex) {
    return IM_COL32(hex >> 16U, (hex >> 8U) & 0xffU, hex & 0xffU, 0xffU);
}

constexpr Colors kDarkColors{
    .text = rgb(0xe4e6ea),
    .muted = rgb(0x959eae),
    .accent = rgb(0x4cbfc4),
    .softAccent = rgb(0x2b5c66),
    .warning = rgb(0xf2d492),
    .error = rgb(0xf58774),
    .picture = rgb(0x15181e),
    .bar = rgb(0x191c23),
    .panel = rgb(0x20242d),
    .popup = rgb(0x272c37),
    .field = rgb(0x2e3441),
    .hoveredField = rgb(0x3b4353),
    .line = rgb(0x363d4b),
    .selected = rgb(0xffa53d),
    .active = rgb(0xffe08a),
    .hovered = rgb(0xffffff),
    .axes = {rgb(0xe85c5c), rgb(0x5cc06c), rgb(0x5c8cf0)},
    .series = {rgb(0x4cbfc4), rgb(0xf2c572), rgb(0xf27a68), rgb(0xa792f0), rgb(0x8fce6b),
               rgb(0x62a6f5), rgb(0xee8cc0), rgb(0xc2a383)}};

constexpr Colors kLightColors{
    .text = rgb(0x1f252f),
    .muted = rgb(0x5d6777),
    .accent = rgb(0x0b7f88),
    .softAccent = rgb(0xb3dee1),
    .warning = rgb(0x8f6200),
    .error = rgb(0xc0352b),
    .picture = rgb(0xfdfdfc),
    .bar = rgb(0xe6e9ed),
    .panel = rgb(0xf2f4f6),
    .popup = rgb(0xfbfcfd),
    .field = rgb(0xe0e4ea),
    .hoveredField = rgb(0xd0d6df),
    .line = rgb(0xccd2db),
    .selected = rgb(0xe8740c),
    .active = rgb(0xb8420a),
    .hovered = rgb(0x11151c),
    .axes = {rgb(0xd03838), rgb(0x259440), rgb(0x3060d8)},
    .series = {rgb(0x0b8f98), rgb(0xbd8200), rgb(0xd34a36), rgb(0x7352d6), rgb(0x4a9422),
               rgb(0x2470d0), rgb(0xc84392), rgb(0x8a6742)}};

void setSizes(ImGuiStyle& style, float scale) {
    style.WindowPadding = {12, 10};
    style.FramePadding = {7, 3};
    style.ItemSpacing = {8, 5};
    style.ItemInnerSpacing = {6, 4};
    style.CellPadding = {4, 2};
    style.WindowRounding = 7;
    style.FrameRounding = 4;
    style.GrabRounding = 3;
    style.PopupRounding = 5;
    style.GrabMinSize = 8;
    style.ScrollbarSize = 11;
    style.ScaleAllSizes(scale);
}

}  // namespace

const Colors& dark() {
    return kDarkColors;
}

const Colors& light() {
    return kLightColors;
}

const Colors& colors() {
    const ImU32 accent =
        ImGui::ColorConvertFloat4ToU32(ImGui::GetStyle().Colors[ImGuiCol_CheckMark]);
    return accent == kLightColors.accent ? kLightColors : kDarkColors;
}

const Colors& against(const Color& background) {
    return inkFor(background).g > 127 ? kDarkColors : kLightColors;
}

ImU32 faded(ImU32 color, float opacity) {
    Color result = toColor(color);
    result.a = static_cast<std::uint8_t>(std::lround(opacity * static_cast<float>(result.a)));
    return toPacked(result);
}

ImU32 toPacked(const Color& color) {
    return packed(color);
}

Color toColor(ImU32 color) {
    const auto byte = [color](unsigned shift) { return static_cast<std::uint8_t>(color >> shift); };
    return {byte(IM_COL32_R_SHIFT), byte(IM_COL32_G_SHIFT), byte(IM_COL32_B_SHIFT),
            byte(IM_COL32_A_SHIFT)};
}

ImFont* boldFont() {
    return ImGui::GetIO().Fonts->Fonts[1];
}

ImFont* smallFont() {
    return ImGui::GetIO().Fonts->Fonts[2];
}

void apply(const Colors& colors, float scale) {
    ImGuiStyle& style = ImGui::GetStyle();
    style = {};
    setSizes(style, scale);
    const auto paint = [&style](ImU32 color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) {
            style.Colors[part] = ImGui::ColorConvertU32ToFloat4(color);
        }
    };
    paint(0, {ImGuiCol_ScrollbarBg, ImGuiCol_Tab, ImGuiCol_TableHeaderBg, ImGuiCol_ResizeGrip});
    paint(colors.text, {ImGuiCol_Text});
    paint(colors.muted,
          {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
    paint(colors.accent, {ImGuiCol_CheckMark, ImGuiCol_NavHighlight, ImGuiCol_PlotLines,
                          ImGuiCol_SeparatorHovered, ImGuiCol_SeparatorActive});
    paint(colors.bar, {ImGuiCol_MenuBarBg, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive});
    paint(colors.panel, {ImGuiCol_WindowBg});
    paint(colors.popup, {ImGuiCol_PopupBg});
    paint(colors.field, {ImGuiCol_FrameBg, ImGuiCol_Button});
    paint(colors.hoveredField,
          {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered,
           ImGuiCol_HeaderHovered, ImGuiCol_ScrollbarGrab, ImGuiCol_TabHovered});
    paint(colors.line, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_TableBorderLight,
                        ImGuiCol_TableBorderStrong});
    paint(colors.softAccent, {ImGuiCol_ButtonActive, ImGuiCol_Header, ImGuiCol_HeaderActive,
                              ImGuiCol_TabActive, ImGuiCol_PlotHistogram});
    paint(faded(colors.accent, 0.4F), {ImGuiCol_SliderGrab, ImGuiCol_TextSelectedBg});
    paint(faded(colors.accent, 0.6F), {ImGuiCol_SliderGrabActive});
    paint(faded(colors.field, 0.4F), {ImGuiCol_TableRowBgAlt});
    paint(0, {ImGuiCol_ModalWindowDimBg});  // ImGui would fade it in, over many frames
}

}  // namespace batten::detail::theme
