#include "viewer/document.h"

#include <utility>

#include <fmt/format.h>

#include "batten/io/read.h"
#include "batten/scene/measure.h"
#include "gallery/gallery.h"

namespace batten::detail {
namespace {

bool isPlan(const Camera& camera) {
    return camera.projection == Projection::Orthographic && camera.eye.x == camera.target.x &&
           camera.eye.y == camera.target.y;
}

}  // namespace

Document openLaunch(viewer::Launch launch, const glm::ivec2& size) {
    const Box box = bounds(launch.scene);
    Navigator navigator(launch.camera ? *launch.camera : defaultCamera(box, size), size);
    if (!launch.camera || launch.reframe) {
        navigator.frame(box);
    }
    return {.title = std::move(launch.title),
            .scene = std::move(launch.scene),
            .notes = std::move(launch.notes),
            .bounds = box,
            .flat = isPlan(navigator.camera()),
            .navigator = navigator};
}

Document openExhibit(std::string_view name, const glm::ivec2& size) {
    gallery::Exhibit exhibit = gallery::exhibit(name);
    return openLaunch({.title = std::move(exhibit.name),
                       .scene = std::move(exhibit.scene),
                       .camera = exhibit.camera,
                       .reframe = true},
                      size);
}

Document openFiles(std::span<const std::filesystem::path> paths, const glm::ivec2& size) {
    viewer::Launch launch;
    for (const std::filesystem::path& path : paths) {
        const LoadedScene loaded = readScene(path);
        const std::string name = path.filename().string();
        launch.title += launch.title.empty() ? name : ", " + name;
        launch.scene.add(loaded.scene);
        for (const auto& [kind, count] : loaded.skipped) {
            launch.notes.push_back(fmt::format("{}: skipped {} {}", name, count, kind));
        }
        if (loaded.scene.empty()) {
            launch.notes.push_back(name + ": it has no curves that Batten reads");
        }
        launch.notes.insert(launch.notes.end(), loaded.warnings.begin(), loaded.warnings.end());
    }
    return openLaunch(std::move(launch), size);
}

}  // namespace batten::detail
