#include "cli/input.h"

#include <algorithm>
#include <filesystem>
#include <iterator>
#include <system_error>
#include <utility>

#include <fmt/format.h>

#include "batten/error.h"
#include "batten/io/read_files.h"
#include "cli/output.h"

namespace batten::cli {

FlagGroup InputFlags::flags(std::vector<std::string> moreScenes) {
    std::vector<std::string> scenes = std::move(moreScenes);
    std::ranges::copy(gallery::names(), std::back_inserter(scenes));
    const std::string list = fmt::format("{}", fmt::join(scenes, ", "));
    return {
        "Input",
        {{.name = "FILE",
          .help = "A scene file, geomdl JSON or DXF",
          .set = [this](const std::string& file) { files_.push_back(file); },
          .repeats = count_ == Files::Any},
         {"--scene",
          "NAME",
          "A built-in scene in place of FILE: " + list,
          [this, scenes, list](const std::string& name) {
              if (std::ranges::find(scenes, name) == scenes.end()) {
                  throw Error(fmt::format("there is no scene {:?}; choose from {}", name, list));
              }
              scene_ = name;
          },
          {"FILE"}}}};
}

void InputFlags::protectFrom(const std::string& output, std::string_view flag) const {
    for (const std::string& file : files_) {
        std::error_code ignored;
        if (std::filesystem::equivalent(file, output, ignored)) {
            throw UsageError(fmt::format("{} {} would replace the input file", flag, output));
        }
    }
}

Input InputFlags::load() const {
    if (!scene_.empty()) {
        return {gallery::exhibit(scene_)};
    }
    if (files_.empty()) {
        if (count_ == Files::One) {
            throw UsageError("give a FILE, or --scene NAME");
        }
        return {gallery::exhibit(gallery::names().front())};
    }
    const std::vector<std::filesystem::path> paths(files_.begin(), files_.end());
    detail::MergedFiles merged = detail::readFiles(paths);
    for (const std::string& note : merged.notes) {
        report("warning", note);
    }
    return {{.name = std::move(merged.title), .scene = std::move(merged.scene)},
            std::move(merged.skipped),
            std::move(merged.notes)};
}

}  // namespace batten::cli
