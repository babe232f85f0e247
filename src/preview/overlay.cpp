#include "preview/overlay.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <vector>

#include <glm/geometric.hpp>

#include "batten/gl/state.h"
#include "preview/playback.h"

namespace batten::preview {
namespace {

constexpr float kExcessRadius = 5;
constexpr int kGhostOpacity = 90;  // of 255

/// Blue, unless that is too like the colour of the past.
Color futureColor(const Color& past) {
    constexpr Color kBlue{0x3d, 0x9b, 0xff};
    const int apart =
        std::abs(past.r - kBlue.r) + std::abs(past.g - kBlue.g) + std::abs(past.b - kBlue.b);
    return apart > 120 ? kBlue : Color{0x9a, 0x9a, 0x9a};
}

/// The mean distance in pixels between neighbouring dots, where none counts as more than `most`.
double dotSpacing(const Rider& rider, const detail::View& view, double most) {
    double sum = most;
    double count = 1;
    for (std::size_t i = 1; i < rider.dots.size(); ++i) {
        const glm::dvec3 a = view.toView(rider.dots[i - 1].position);
        const glm::dvec3 b = view.toView(rider.dots[i].position);
        if (!view.perspective || std::min(a.z, b.z) > view.nearDepth) {
            sum += std::min(most, glm::distance(view.project(a), view.project(b)));
            ++count;
        }
    }
    return sum / count;
}

/// Ghosts stand at both ends of a pass, unless those are one place; a single one stands halfway.
double ghostTime(const Motion& motion, int ghost, int count) {
    const bool lap = motion.cyclic() && motion.settings().repeat != Repeat::PingPong;
    return motion.duration() * (count == 1 ? 0.5 : ghost / (count - (lap ? 0.0 : 1.0)));
}

}  // namespace

void Overlay::draw(const Stage& stage, const Sight& sight, const detail::Tile& tile,
                   const glm::ivec2& corner) {
    const PassTarget canvas{
        {sight.camera, sight.options, tile, {}}, corner, sight.options.antialias};
    const auto scale = static_cast<float>(sight.options.pixelScale);
    detail::gl::resetState(tile.size);

    std::map<int, std::vector<Figure>> layers;  // by opacity
    for (std::size_t i = 0; i < stage.riders().size(); ++i) {
        const Rider& rider = stage.riders()[i];
        if (!rider.motion) {
            continue;
        }
        for (const std::vector<glm::dvec3>& line : rider.excessLines) {
            marks_.line(canvas.view, line, {kExcessColor, kExcessRadius * scale});
        }
        const auto addFigure = [&](double time, int opacity) {
            const Pose pose = rider.motion->pose(time);
            const bool aroundEye = sight.ridden && glm::distance(pose.position, sight.camera.eye) <
                                                       rider.model->radius * rider.size;
            if (sight.ridden != i && !aroundEye) {
                layers[opacity].push_back({rider.model, pose, rider.size, rider.color});
            }
        };
        for (int ghost = 0; ghost < rider.follower.ghosts; ++ghost) {
            addFigure(ghostTime(*rider.motion, ghost, rider.follower.ghosts),
                      kGhostOpacity * rider.color.a / 255);
        }
        addFigure(sight.time, rider.color.a);
    }
    for (const Rider& rider : stage.riders()) {
        if (rider.motion && rider.follower.dots) {
            addDots(rider, sight, canvas.view);
        }
    }
    marks_.flush(canvas, programs_);
    for (const auto& [opacity, figures] : layers) {
        models_.draw(canvas, figures, static_cast<float>(opacity) / 255, programs_);
    }
}

void Overlay::addDots(const Rider& rider, const Sight& sight, const detail::View& view) {
    const double scale = sight.options.pixelScale;
    const double spacing = dotSpacing(rider, view, 16 * scale);
    const auto radius = static_cast<float>(std::clamp(0.35 * spacing, 1.6 * scale, 3 * scale));
    // Rims part the dots from their curve. They all go first, or they would hide crowded dots.
    for (const Rider::Dot& dot : rider.dots) {
        marks_.dot(view, dot.position, {sight.options.background, 1.33F * radius});
    }
    const Color past{rider.color.r, rider.color.g, rider.color.b};
    const Color future = futureColor(past);
    const Phase now =
        phaseAt(sight.time, rider.motion->duration(), rider.motion->settings().repeat);
    for (const Rider::Dot& dot : rider.dots) {
        const bool passed = now.returning ? dot.time >= now.time : dot.time <= now.time;
        marks_.dot(view, dot.position, {passed ? past : future, radius});
    }
}

}  // namespace batten::preview
