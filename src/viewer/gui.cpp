#include "viewer/gui.h"

#include <array>
#include <cmath>
#include <cstdint>
#include <utility>

#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include "embedded/batten_font.h"
#include "viewer/debug_group.h"
#include "viewer/theme.h"

namespace batten::detail {
namespace {

constexpr float kFontSize = 15;
/// Latin, Greek and Cyrillic for file names, and punctuation.
constexpr std::array<ImWchar, 7> kGlyphRanges{0x20, 0x17f, 0x370, 0x4ff, 0x2010, 0x2027, 0};

/// ImGui keeps the names of its objects to itself, but has them bound while it draws.
void labelBoundObjects(const ImDrawList* /*list*/, const ImDrawCmd* /*command*/) {
    const auto label = [](GLenum kind, GLenum binding, const char* text) {
        GLint name = 0;
        glGetIntegerv(binding, &name);
        glObjectLabel(kind, static_cast<GLuint>(name), -1, text);
    };
    label(GL_PROGRAM, GL_CURRENT_PROGRAM, "panel");
    label(GL_BUFFER, GL_ARRAY_BUFFER_BINDING, "panel vertices");
    label(GL_BUFFER, GL_ELEMENT_ARRAY_BUFFER_BINDING, "panel indices");
}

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
    if (std::exchange(labelsDue_, false)) {
        ImGui::GetForegroundDrawList()->AddCallback(labelBoundObjects, nullptr);
    }
}

void Gui::endFrame() {
    busy_ = ImGui::IsAnyItemActive() || ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    ImGui::Render();
    const DebugGroup group("panel");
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
    ImGui_ImplOpenGL3_DestroyDeviceObjects();
    ImGui_ImplOpenGL3_CreateDeviceObjects();
    const auto atlas = static_cast<GLuint>(reinterpret_cast<std::uintptr_t>(io.Fonts->TexID));
    glObjectLabel(GL_TEXTURE, atlas, -1, "panel font");
    labelsDue_ = true;

    ImGui::GetStyle() = theme::darkStyle();
    ImGui::GetStyle().ScaleAllSizes(contentScale_ / window_->pixelRatio());
}

}  // namespace batten::detail
