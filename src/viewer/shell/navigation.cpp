#include <algorithm>
#include <array>
#include <cmath>

#include <glm/geometric.hpp>

#include "batten/spline/measure.h"
#include "batten/tessellate/framing.h"
#include "editor/operations.h"
#include "viewer/gestures.h"
#include "viewer/painter.h"
#include "viewer/shell/shell_features.h"
#include "viewer/ui/widgets.h"
#include "viewer/workbench.h"

namespace batten::detail {
namespace {

/// With Y up.
struct StandardView {
    const char* name;
    const char* shortcut;
    glm::dvec3 back;
    glm::dvec3 up;
};

constexpr auto kStandardViews = std::to_array<StandardView>({
    {"Front", "1", {0, 0, 1}, {0, 1, 0}},
    {"Back", "Ctrl+1", {0, 0, -1}, {0, 1, 0}},
    {"Right", "3", {1, 0, 0}, {0, 1, 0}},
    {"Left", "Ctrl+3", {-1, 0, 0}, {0, 1, 0}},
    {"Top", "7", {0, 1, 0}, {0, 0, -1}},
    {"Bottom", "Ctrl+7", {0, -1, 0}, {0, 0, 1}},
    {"Three-quarter", "9", {0.45, 0.4, 1}, {0, 1, 0}},
});

class NavigationFeature final : public Feature {
public:
    explicit NavigationFeature(Workbench& bench) : bench_(bench) {}

    void install(Registry& registry) override {
        registry.habits.insert(registry.habits.end(),
                               {{"Moving about", "Middle or right drag", "Pan in 2D, orbit in 3D"},
                                {"Moving about", "Space or Alt, and drag", "The same"},
                                {"Moving about", "With Shift", "Pan"},
                                {"Moving about", "Wheel", "Zoom to the pointer"}});
        const auto add = [&registry](Action action) {
            registry.actions.push_back(std::move(action));
        };
        add({.name = "Frame all",
             .menu = "View",
             .shortcut = "Home",
             .run = [this] { frameAll(); },
             .icon = icons::frameAll});
        add({.name = "Frame selection",
             .menu = "View",
             .shortcut = "F",
             .help = "With nothing selected, it frames all.",
             .run = [this] { frameSelection(); },
             .icon = icons::frameSelection});
        for (const bool in : {true, false}) {
            add({.name = in ? "Zoom in" : "Zoom out",
                 .menu = "View",
                 .shortcut = in ? "+ or = or Shift+=" : "-",
                 .run = [this, in] { zoom(in ? kZoomPerNotch : 1 / kZoomPerNotch); },
                 .repeats = true});
        }
        add({.name = "2D mode",
             .menu = "View",
             .shortcut = "2",
             .help = "Looks straight down the Z axis, and pans where 3D would orbit.",
             .run = [this] { setFlat(!bench_.flat); },
             .checked = [this] { return bench_.flat; },
             .separated = true});
        add({.name = "Perspective",
             .menu = "View",
             .shortcut = "5",
             .run = [this] { togglePerspective(); },
             .checked = [this] { return bench_.viewport().perspective(); }});
        for (const StandardView& view : kStandardViews) {
            add({.name = std::string(view.name) + " view",
                 .menu = "View/Look from",
                 .shortcut = view.shortcut,
                 .run = [this, &view] { lookFrom(view); },
                 .label = [&view] { return view.name; }});
        }
        for (const UpAxis axis : {UpAxis::Y, UpAxis::Z}) {
            add({.name = axis == UpAxis::Y ? "Y" : "Z",
                 .menu = "View/Up axis",
                 .help = "Which way is up in 3D. It is saved, and changes no coordinate.",
                 .run = [this, axis] { editor::setUpAxis(bench_.editor, axis); },
                 .checked = [this, axis] { return bench_.scene().upAxis() == axis; }});
        }
    }

    void sceneReplaced() override { up_ = bench_.scene().upAxis(); }

    void update() override {
        if (std::exchange(up_, bench_.scene().upAxis()) != up_ && !bench_.flat) {
            lookFrom(kStandardViews.back());
        }
    }

    void toolbar() override {
        const float width = theme::em(4.6F);
        widgets::sameLineIfRoom(width);
        if (const auto picked =
                widgets::segments("mode", bench_.flat ? 0 : 1, {"2D", "3D"}, width)) {
            setFlat(*picked == 0);
        }
        widgets::tooltip("A drawing seen from above, or a model to orbit", "2");
    }

    /// The world's axes, in a corner.
    void paint(Painter& painter) override {
        if (bench_.flat) {
            return;
        }
        const Viewport& viewport = painter.viewport();
        const double reach = theme::em(1.7F);
        const glm::dvec2 center(1.7 * reach, viewport.size().y - 1.7 * reach);
        std::array axes{0, 1, 2};
        std::ranges::sort(axes, {}, [&](int axis) { return -viewport.forward()[axis]; });
        for (const int axis : axes) {
            const ImVec2 tip = painter.toScreen(
                center + reach * glm::dvec2(viewport.right()[axis], -viewport.up()[axis]));
            const ImU32 color = painter.colors().axes.at(static_cast<std::size_t>(axis));
            const std::string letter(1, static_cast<char>('X' + axis));
            painter.list().AddLine(painter.toScreen(center), tip, color, 1.5F * painter.scale());
            painter.list().AddCircleFilled(tip, theme::em(0.52F), color, 20);
            ImGui::PushFont(theme::smallFont());
            const ImVec2 size = ImGui::CalcTextSize(letter.c_str());
            painter.list().AddText({std::round(tip.x - size.x / 2), std::round(tip.y - size.y / 2)},
                                   painter.colors().picture, letter.c_str());
            ImGui::PopFont();
        }
    }

private:
    [[nodiscard]] glm::dvec3 upright(const glm::dvec3& v) const {
        return bench_.scene().upAxis() == UpAxis::Y ? v : glm::dvec3(v.x, -v.z, v.y);
    }

    void lookFrom(const StandardView& view) {
        const glm::dvec3 back = upright(view.back);
        bench_.navigator.look(back, upright(view.up), upright({0, 1, 0}));
        bench_.flat = bench_.flat && back == glm::dvec3(0, 0, 1);
    }

    void setFlat(bool flat) {
        if (flat) {
            bench_.navigator.look({0, 0, 1}, {0, 1, 0}, {0, 1, 0});
        } else {
            lookFrom(kStandardViews.back());
        }
        bench_.navigator.setProjection(flat ? Projection::Orthographic : Projection::Perspective);
        bench_.flat = flat;
    }

    void togglePerspective() {
        const bool was = bench_.navigator.camera().projection == Projection::Perspective;
        if (bench_.flat) {
            bench_.navigator.look({0, 0, 1}, {0, 1, 0}, upright({0, 1, 0}));
        }
        bench_.navigator.setProjection(was ? Projection::Orthographic : Projection::Perspective);
        bench_.flat = false;
    }

    void zoom(double factor) {
        bench_.navigator.zoom(factor,
                              bench_.pointer.value_or(0.5 * glm::dvec2(bench_.navigator.size())));
    }

    void frameAll() { bench_.navigator.frame(framingBox(bench_.scene(), bench_.options.style)); }

    void frameSelection() {
        const editor::Selection& selection = bench_.editor.selection();
        Box box;
        for (const editor::PointRef& point : selection.points()) {
            box.add(editor::worldPoint(bench_.scene(), point));
        }
        if (box.empty() || box.min == box.max) {  // one point has no size, so its curve lends one
            for (const std::size_t curve : selection.curves()) {
                box.add(bounds(bench_.scene().worldCurve(curve)));
            }
        }
        box.empty() ? frameAll() : bench_.navigator.frame(box);
    }

    Workbench& bench_;
    UpAxis up_ = UpAxis::Y;
};

}  // namespace

std::unique_ptr<Feature> makeNavigation(Workbench& bench) {
    return std::make_unique<NavigationFeature>(bench);
}

}  // namespace batten::detail
