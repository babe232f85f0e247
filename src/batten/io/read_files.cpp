#include "batten/io/read_files.h"

#include <utility>

#include <fmt/core.h>

#include "batten/io/read.h"

namespace batten::detail {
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
        notes.push_back(fmt::format("{}: skipped {}", file, describeSkipped(loaded.skipped)));
    }
    if (loaded.scene.empty()) {
        notes.push_back(fmt::format("{}: it has no curves that Batten reads", file));
    }
    return notes;
}

}  // namespace

MergedFiles readFiles(std::span<const std::filesystem::path> paths) {
    MergedFiles all;
    for (const std::filesystem::path& path : paths) {
        LoadedScene loaded = readScene(path);
        all.title += (all.title.empty() ? "" : ", ") + path.filename().string();
        for (std::string& note : notesOn(path.string(), loaded)) {
            all.notes.push_back(std::move(note));
        }
        for (const auto& [kind, count] : loaded.skipped) {
            all.skipped[kind] += count;
        }
        if (all.scene.empty()) {
            all.scene = std::move(loaded.scene);
        } else {
            all.scene.add(loaded.scene);
        }
    }
    return all;
}

std::string describeSkipped(const std::map<std::string, std::size_t>& skipped) {
    std::string text;
    for (const auto& [kind, count] : skipped) {
        text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, kind);
    }
    return text;
}

}  // namespace batten::detail
