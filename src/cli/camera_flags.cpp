#include "cli/camera_flags.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include "batten/error.h"
#include "batten/tessellate/framing.h"
#include "cli/values.h"

namespace batten::cli {
namespace {

Camera toOrtho(const std::string& text) {
    const std::vector<double> corners = toNumbers(text, 4);
    if (corners[0] >= corners[2] || corners[1] >= corners[3]) {
        throw Error(fmt::format("X0 must be less than X1 and Y0 less than Y1, but found {}", text));
    }
    return orthographicCamera({corners[0], corners[1]}, {corners[2], corners[3]});
}

double toFov(const std::string& text) {
    const double degrees = toNumber(text);
    if (degrees <= 0 || degrees >= 180) {
        throw Error(fmt::format("the angle must lie between 0 and 180 degrees, but is {}", text));
    }
    return degrees;
}

glm::dvec3 toDirection(const std::string& text) {
    const glm::dvec3 direction = toVector(text);
    if (direction == glm::dvec3(0)) {
        throw Error("a direction cannot be 0,0,0");
    }
    return direction;
}

/// The length of `v`, even where its square would overflow or vanish.
double norm(const glm::dvec3& v) {
    return std::hypot(v.x, v.y, v.z);
}

bool parallel(const glm::dvec3& a, const glm::dvec3& b) {
    return norm(glm::cross(a / norm(a), b / norm(b))) < 1e-9;
}

}  // namespace

FlagGroup CameraFlags::flags() {
    const auto into = [](auto& field, auto convert) {
        return [&field, convert](const std::string& text) { field = convert(text); };
    };
    const std::vector<std::string> notOrtho{"--ortho"};
    return {
        "Camera (with none, the scene is framed whole)",
        {{"--ortho", "X0,Y0,X1,Y1", "Fill the picture with this rectangle, seen down -Z",
          into(ortho_, toOrtho)},
         {"--eye", "X,Y,Z", "Look in perspective from here", into(eye_, toVector), notOrtho},
         {"--target", "X,Y,Z", "Look at this point (the scene's centre)", into(target_, toVector),
          notOrtho},
         {"--up", "X,Y,Z", "The direction that is up (the scene's, or 0,1,0)",
          into(up_, toDirection), notOrtho},
         {"--fov", "DEGREES", fmt::format("The vertical angle of view ({})", Camera{}.fovDegrees),
          into(fov_, toFov), notOrtho},
         {"--near", "D", "Draw nothing nearer than this (to suit the scene)",
          into(near_, toPositive), notOrtho}}};
}

bool CameraFlags::given() const {
    return ortho_ || eye_ || target_ || up_ || fov_ || near_;
}

Camera CameraFlags::camera(const Box& box, const glm::ivec2& size, UpAxis upAxis) const {
    const Camera camera = ortho_ ? *ortho_ : perspective(box, size, upAxis);
    try {
        validate(camera);
    } catch (const Error& error) {
        throw UsageError(error.what());
    }
    return camera;
}

Camera CameraFlags::perspective(const Box& box, const glm::ivec2& size, UpAxis upAxis) const {
    const glm::dvec3 center = box.empty() ? glm::dvec3(0) : box.center();
    const double diagonal = box.empty() ? 0 : norm(box.size());
    const glm::dvec3 target = target_.value_or(center);

    Camera camera{.projection = Projection::Perspective};
    camera.fovDegrees = fov_.value_or(camera.fovDegrees);
    if (eye_) {
        if (eye_ == target_) {
            throw UsageError("--eye and --target are the same point");
        }
        camera.eye = *eye_;
        // An eye at the very centre has nothing to turn to, and looks down -Z.
        camera.target =
            target != *eye_ ? target : target - glm::dvec3(0, 0, diagonal > 0 ? diagonal : 1);
        camera.up = upFor(camera.target - camera.eye,
                          upAxis == UpAxis::Z ? glm::dvec3(0, 0, 1) : camera.up);
        const double distance = norm(camera.target - camera.eye);
        camera.nearDistance = 1e-3 * (diagonal > 0 ? std::min(distance, diagonal) : distance);
    } else {
        const Camera usual = detail::uprightCamera(box, size, upAxis);
        camera.eye = usual.eye;
        camera.target = usual.target;
        camera.up = upFor(usual.target - usual.eye, usual.up);
        // A box that is symmetric about the target keeps it in the middle of the picture.
        const glm::dvec3 reach =
            box.empty() ? glm::dvec3(0) : glm::max(box.max - target, target - box.min);
        camera = framed(camera, {target - reach, target + reach}, size);
    }
    camera.nearDistance = near_.value_or(camera.nearDistance);
    return camera;
}

glm::dvec3 CameraFlags::upFor(const glm::dvec3& view, const glm::dvec3& preferred) const {
    if (up_) {
        if (parallel(*up_, view)) {
            throw UsageError("--up is parallel to the direction of view");
        }
        return *up_;
    }
    if (!parallel(preferred, view)) {
        return preferred;
    }
    // Straight down or up, this is where the top of a camera that was tilted there would point.
    const double sign = dot(view, preferred) < 0 ? 1 : -1;
    return sign * glm::dvec3(0, preferred.z, -preferred.y);
}

}  // namespace batten::cli
