#include "viewer/gui.h"

#include <array>
#include <cmath>

#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include "embedded/batten_font.h"
#include "viewer/theme.h"

namespace batten::detail {
namespace {

constexpr float kFontSize = 15;
/// Latin, Greek and Cyrillic for file names, and punctuation.
constexpr std::array<ImWchar, 7> kGlyphRanges{0x20, 0x17f, 0x370, 0x4ff, 0x2010, 0x2027, 0};

}  // namespace

Gui::Gui(const Window& window) : window_(&window) {
    IMGUI_CHECKVERSION();
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui::GetIO().LogFilename = nullptr;
    ImGui_ImplGlfw_InitForOpenGL(window.handle(), true);  // passes events on to the window
    ImGui_ImplOpenGL3_Init("#version 450 core");
}

Gui::~Gui() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
}

void Gui::beginFrame() {
    if (contentScale_ != window_->contentScale()) {
        rescale();
    }
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGui::NewFrame();
}

void Gui::endFrame() {
    busy_ = ImGui::IsAnyItemActive() || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    ImGui::Render();
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

void Gui::rescale() {
    contentScale_ = window_->contentScale();

    // Glyphs are rasterised in framebuffer pixels, but ImGui lays out in window coordinates.
    ImGuiIO& io = ImGui::GetIO();
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    config.RasterizerMultiply = 1.15F;
    const auto font = dejaVuSans();
    io.Fonts->Clear();
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): ImGui only reads what it does not own
    io.Fonts->AddFontFromMemoryTTF(
        const_cast<unsigned char*>(font.data()), static_cast<int>(font.size()),
        std::round(kFontSize * contentScale_), &config, kGlyphRanges.data());
    io.FontGlobalScale = 1 / window_->pixelRatio();
    ImGui_ImplOpenGL3_DestroyDeviceObjects();  // the next frame makes them with the new font

    ImGui::GetStyle() = theme::darkStyle();
    ImGui::GetStyle().ScaleAllSizes(contentScale_ / window_->pixelRatio());
}

}  // namespace batten::detail
