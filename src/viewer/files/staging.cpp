#include "viewer/files/staging.h"

#include <algorithm>

#include <glm/geometric.hpp>

#include "batten/scene/follower_list.h"
#include "batten/tessellate/framing.h"
#include "batten/tessellate/vector_math.h"
#include "lab/option_names.h"

namespace batten::detail {
namespace {

bool isPlan(const Camera& camera) {
    return camera.projection == Projection::Orthographic && camera.eye.x == camera.target.x &&
           camera.eye.y == camera.target.y;
}

}  // namespace

Staging stage(const Scene& scene, const RenderOptions& options, const std::optional<Camera>& camera,
              bool reframe) {
    if (camera && !reframe) {
        return {Navigator(*camera, options.size), isPlan(*camera)};
    }
    const Box box = framingBox(scene, options.style);
    Navigator navigator(camera ? *camera : uprightCamera(box, options.size, scene.upAxis()),
                        options.size);
    navigator.frame(box);
    return {navigator, isPlan(navigator.camera())};
}

Ink prevailingInk(const Scene& scene) {
    constexpr int kMargin = 72;
    std::size_t black = 0;
    std::size_t white = 0;
    for (std::size_t curve = 0; curve < scene.size(); ++curve) {
        if (const std::optional<Color>& color = scene.info(curve).style.color;
            color && scene.attributes(curve).colors.empty()) {
            black += std::max({color->r, color->g, color->b}) < kMargin ? 1U : 0U;
            white += std::min({color->r, color->g, color->b}) > 255 - kMargin ? 1U : 0U;
        }
    }
    if (2 * std::max(black, white) <= scene.size()) {
        return Ink::Any;
    }
    return black > white ? Ink::Black : Ink::White;
}

Staging stageSavedView(const Scene& scene, const RenderOptions& options, const SavedView& view) {
    const Camera camera{
        .projection = view.fovDegrees ? Projection::Perspective : Projection::Orthographic,
        .eye = view.eye,
        .target = view.target,
        .up = view.up,
        .fovDegrees = view.fovDegrees.value_or(Camera{}.fovDegrees),
        .nearDistance = kDefaultNearShare * distance(view.eye, view.target),
        .extent = {0, view.height}};
    Staging staging = stage(scene, options, camera, view.framed);
    staging.flat = staging.flat && view.flat;
    // Seen from straight above, the camera's own up is no axis to orbit about.
    const glm::dvec3 pole = upDirection(scene.upAxis());
    if (cross(unit(view.eye - view.target), pole) == glm::dvec3(0)) {
        staging.navigator.look(view.eye - view.target, view.up, pole);
    }
    return staging;
}

RenderOptions withSavedView(RenderOptions options, const SavedView& view) {
    options.background = view.background.value_or(options.background);
    options.overlays = {};
    for (const std::string& name : view.overlays) {
        options.overlays.*choose(lab::kOverlaySwitches, name) = true;
    }
    options.colorMap = {
        view.colorBy.empty() ? ColorBy::None : choose(lab::kQuantities, view.colorBy),
        view.palette.empty() ? Palette::Viridis : choose(lab::kPalettes, view.palette)};
    options.strandLighting = view.strandLighting;
    options.ambientOcclusion = view.ambientOcclusion;
    return options;
}

SavedView viewToSave(const Scene& scene, const Staging& staging, const RenderOptions& options,
                     bool backgroundChosen) {
    const Camera& camera = staging.navigator.camera();
    const std::optional<Box> framed = staging.navigator.framedBox();
    const Box whole = framed ? framingBox(scene, options.style) : Box{};
    SavedView view{.flat = staging.flat,
                   .framed = framed && framed->min == whole.min && framed->max == whole.max,
                   .eye = camera.eye,
                   .target = camera.target,
                   .up = camera.up,
                   .strandLighting = options.strandLighting,
                   .ambientOcclusion = options.ambientOcclusion};
    if (camera.projection == Projection::Perspective) {
        view.fovDegrees = camera.fovDegrees;
    } else {
        view.height = camera.extent.y;
    }
    if (backgroundChosen) {
        view.background = options.background;
    }
    for (const auto& [name, field] : lab::kOverlaySwitches) {
        if (options.overlays.*field) {
            view.overlays.emplace_back(name);
        }
    }
    if (options.colorMap.by != ColorBy::None) {
        view.colorBy = wordFor(lab::kQuantities, options.colorMap.by);
        view.palette = wordFor(lab::kPalettes, options.colorMap.palette);
    }
    return view;
}

}  // namespace batten::detail
