#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "batten/render/camera.h"
#include "batten/render/options.h"
#include "cli/camera_flags.h"
#include "cli/command.h"
#include "gallery/gallery.h"

namespace batten::cli {

/// The flags of every command that draws: the picture, the camera, the style and the shading.
class ViewFlags {
public:
    enum class Values : std::uint8_t {
        One,
        Lists,  ///< the flags that can be swept take values with commas between them
    };

    explicit ViewFlags(Values values = Values::One) : values_(values) {}

    /// `first`, followed by the groups of these flags.
    [[nodiscard]] std::vector<FlagGroup> after(std::vector<FlagGroup> first);

    /// The exhibit's options, with the flags applied over them.
    [[nodiscard]] RenderOptions options(const gallery::Exhibit& exhibit) const;

    /// options(), with each combination of the values in the lists.
    [[nodiscard]] std::vector<RenderOptions> variants(const gallery::Exhibit& exhibit) const;
    /// How many those are. A double cannot overflow.
    [[nodiscard]] double variantCount() const;

    /// The camera of the flags or else of the exhibit, for a picture of the size in options().
    [[nodiscard]] Camera camera(const gallery::Exhibit& exhibit) const;

    [[nodiscard]] bool cameraGiven() const { return camera_.given(); }

private:
    using Apply = void (*)(RenderOptions& options, std::string_view text);

    [[nodiscard]] FlagGroup pictureFlags();
    [[nodiscard]] FlagGroup styleFlags();
    [[nodiscard]] FlagGroup shadingFlags();
    /// Checks a value at once, and keeps it until the exhibit's own options are known.
    [[nodiscard]] std::function<void(const std::string&)> edit(Apply apply);
    /// A flag that edits or, with Values::Lists, adds a sweep.
    [[nodiscard]] Flag sweepable(Flag flag, Apply apply);

    struct Sweep {
        Apply apply;
        std::vector<std::string> values;
    };

    Values values_;
    std::vector<Sweep> sweeps_;
    CameraFlags camera_;
    std::vector<std::function<void(RenderOptions&)>> edits_;
};

}  // namespace batten::cli
