#include "viewer/theme.h"

#include <initializer_list>

namespace batten::detail::theme {

ImGuiStyle darkStyle() {
    ImGuiStyle style;
    style.WindowPadding = {16, 10};
    style.FramePadding = {8, 2};
    style.ItemSpacing = {8, 3};
    style.ItemInnerSpacing = {6, 4};
    style.WindowBorderSize = 0;
    style.FrameRounding = 4;
    style.GrabRounding = 3;
    style.PopupRounding = 4;
    style.GrabMinSize = 8;
    style.ScrollbarSize = 10;

    const auto paint = [&style](ImU32 color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) {
            style.Colors[part] = ImGui::ColorConvertU32ToFloat4(color);
        }
    };
    paint(IM_COL32(0xe4, 0xe6, 0xea, 0xff), {ImGuiCol_Text});
    paint(kMuted, {ImGuiCol_TextDisabled});
    paint(kAccent, {ImGuiCol_CheckMark, ImGuiCol_NavHighlight});
    paint(IM_COL32(0x1e, 0x22, 0x2a, 0xff), {ImGuiCol_WindowBg, ImGuiCol_ScrollbarBg});
    paint(IM_COL32(0x25, 0x2a, 0x34, 0xff), {ImGuiCol_PopupBg});
    paint(IM_COL32(0x2d, 0x33, 0x3f, 0xff), {ImGuiCol_FrameBg, ImGuiCol_Button, ImGuiCol_Tab});
    paint(IM_COL32(0x39, 0x41, 0x50, 0xff),
          {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered,
           ImGuiCol_HeaderHovered, ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_ScrollbarGrab});
    paint(kDarkAccent, {ImGuiCol_SliderGrab, ImGuiCol_SliderGrabActive, ImGuiCol_ButtonActive,
                        ImGuiCol_Header, ImGuiCol_HeaderActive, ImGuiCol_TextSelectedBg,
                        ImGuiCol_TabActive, ImGuiCol_TabHovered, ImGuiCol_PlotHistogram});
    return style;
}

}  // namespace batten::detail::theme
