#include "cli/input.h"

#include <algorithm>
#include <filesystem>
#include <system_error>
#include <utility>

#include <fmt/format.h>

#include "batten/error.h"
#include "batten/io/read.h"
#include "cli/output.h"

namespace batten::cli {
namespace {

std::vector<std::string> notesOn(const std::string& file, const LoadedScene& loaded) {
    constexpr std::size_t kMaxWarnings = 50;
    std::vector<std::string> notes = loaded.warnings;
    if (notes.size() > kMaxWarnings) {
        notes.resize(kMaxWarnings);
        notes.push_back(
            fmt::format("{}: and {} more warnings", file, loaded.warnings.size() - kMaxWarnings));
    }
    if (!loaded.skipped.empty()) {
        notes.push_back(fmt::format("{}: skipped {}", file, describe(loaded.skipped)));
    }
    if (loaded.scene.empty()) {
        notes.push_back(fmt::format("{}: it has no curves that Batten reads", file));
    }
    return notes;
}

void addFile(Input& input, const std::string& file) {
    LoadedScene loaded = readScene(file);
    for (std::string& note : notesOn(file, loaded)) {
        report("warning", note);
        input.notes.push_back(std::move(note));
    }
    for (const auto& [kind, count] : loaded.skipped) {
        input.skipped[kind] += count;
    }
    gallery::Exhibit& all = input.exhibit;
    all.name += (all.name.empty() ? "" : ", ") + std::filesystem::path(file).filename().string();
    if (all.scene.empty()) {
        all.scene = std::move(loaded.scene);
    } else {
        all.scene.add(loaded.scene);
    }
}

}  // namespace

FlagGroup InputFlags::flags() {
    const std::vector<std::string> scenes = gallery::names();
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

void InputFlags::protectFrom(const std::string& output) const {
    for (const std::string& file : files_) {
        std::error_code ignored;
        if (std::filesystem::equivalent(file, output, ignored)) {
            throw UsageError(fmt::format("-o {} would replace the input file", output));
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
    Input input;
    for (const std::string& file : files_) {
        addFile(input, file);
    }
    return input;
}

std::string describe(const std::map<std::string, std::size_t>& skipped) {
    std::string text;
    for (const auto& [kind, count] : skipped) {
        text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, kind);
    }
    return text;
}

}  // namespace batten::cli
