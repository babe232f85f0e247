#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "cli/command.h"
#include "gallery/gallery.h"

namespace batten::cli {

/// What a command works on. Files come as an exhibit with no camera and the default options.
struct Input {
    gallery::Exhibit exhibit{};
    std::map<std::string, std::size_t> skipped{};
    std::vector<std::string> notes{};  ///< the warnings, as they were printed
};

/// FILE, or --scene in its place.
class InputFlags {
public:
    enum class Files : std::uint8_t {
        One,
        Any,  ///< several make one scene, and none the default exhibit
    };

    explicit InputFlags(Files files = Files::One) : count_(files) {}

    /// --scene also takes `moreScenes`, which the caller builds in place of load().
    [[nodiscard]] FlagGroup flags(std::vector<std::string> moreScenes = {});

    /// The name given to --scene, or nothing.
    [[nodiscard]] const std::string& scene() const { return scene_; }

    /// Throws UsageError if writing `output` would replace a file that is to be read.
    void protectFrom(const std::string& output, std::string_view flag = "-o") const;

    /// Reads the input, and prints its warnings.
    [[nodiscard]] Input load() const;

private:
    Files count_;
    std::vector<std::string> files_;
    std::string scene_;
};

}  // namespace batten::cli
