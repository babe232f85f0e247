// A seeded stream of everything that a long session does to a scene and to the view of it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "batten/render/camera.h"
#include "batten/render/options.h"
#include "editor/monkey.h"
#include "support/random_curves.h"
#include "support/scratch_folder.h"

namespace batten::test {

/// Each combination of features costs a software driver a second or so to compile, so a short run
/// keeps to the two ends of the range.
enum class Looks : std::uint8_t {
    Thin,  ///< opaque strokes
    Rich,  ///< tubes, ribbons, corners, dashes and translucency at once
    Any,   ///< and every option, overlay and degree, in any combination
};

class Workout {
public:
    /// The first half of the steps edit the scene itself, and the rest go through an editor.
    Workout(std::uint64_t seed, Looks looks, int steps);

    /// Does one thing, and returns its name.
    std::string step();

    [[nodiscard]] const Scene& scene() const { return inEditor() ? editor_.scene() : scene_; }
    [[nodiscard]] const Camera& camera() const { return camera_; }
    [[nodiscard]] const RenderOptions& options() const { return options_; }

private:
    [[nodiscard]] bool inEditor() const { return stepsToEditor_ <= 0; }
    std::size_t below(std::size_t count) { return monkey_.below(count); }
    bool oneIn(std::size_t count) { return below(count) == 0; }
    Color color();
    Style style();
    Curve curve();
    CurveInfo info(const Scene& scene);

    std::string load();
    std::string change();
    void resize();
    void moveCamera();
    void changeOptions();
    void changeAnyOption();
    std::string editScene();
    void flatten();
    std::string editCurveList();
    std::string useEditor();

    Random random_;
    editor::Monkey monkey_;
    Looks looks_;
    int stepsToEditor_;
    ScratchFolder folder_;
    Scene scene_;
    editor::Editor editor_;
    Camera camera_;
    RenderOptions options_;
};

}  // namespace batten::test
