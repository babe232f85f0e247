#include "viewer/display/shader_folder.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstddef>
#include <fstream>
#include <sstream>
#include <system_error>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/io/encoding.h"

namespace batten::detail {
namespace {

/// Going back through them costs a compilation each.
constexpr std::size_t kMostVersions = 16;

bool isShader(const std::filesystem::directory_entry& entry) {
    constexpr std::array kExtensions{".glsl", ".vert", ".tesc", ".tese", ".geom", ".frag", ".comp"};
    return !entry.path().filename().string().starts_with('.') &&
           std::ranges::count(kExtensions, entry.path().extension().string()) > 0 &&
           entry.is_regular_file();
}

std::string readText(const std::filesystem::path& path) {
    const std::ifstream file(path, std::ios::binary);
    try {
        if (!file) {
            throw Error(std::generic_category().message(errno));
        }
        std::ostringstream bytes;
        bytes << file.rdbuf();
        return decodeText(std::move(bytes).str()).utf8;
    } catch (const Error& error) {
        throw Error(fmt::format("cannot read {}: {}", path.string(), error.what()));
    }
}

/// The message of the Error that `work` throws, if it does.
std::optional<std::string> failureOf(const std::function<void()>& work) {
    try {
        work();
        return std::nullopt;
    } catch (const Error& error) {
        return error.what();
    }
}

}  // namespace

ShaderSources readShaderFolder(const std::filesystem::path& folder) {
    constexpr auto kSkipLocked = std::filesystem::directory_options::skip_permission_denied;
    ShaderSources sources;
    try {
        for (const auto& entry :
             std::filesystem::recursive_directory_iterator(folder, kSkipLocked)) {
            if (isShader(entry)) {
                sources.emplace(entry.path().filename(), readText(entry.path()));
            }
        }
    } catch (const std::filesystem::filesystem_error& error) {
        throw Error(
            fmt::format("cannot read the folder {}: {}", folder.string(), error.code().message()));
    }
    return sources;
}

ShaderFolder::ShaderFolder(std::filesystem::path folder, Engine& engine,
                           std::function<void(const std::string&)> report)
    : folder_(std::move(folder)), engine_(engine), report_(std::move(report)) {
    if (!folder_.empty()) {
        reload();
    }
}

bool ShaderFolder::reload() {
    const std::optional<ShaderSources> before = std::exchange(lastRead_, std::nullopt);
    try {
        lastRead_ = readShaderFolder(folder_);
        if (lastRead_ == before) {
            return false;
        }
        if (*lastRead_ != sources()) {
            engine_.reloadShaders(*lastRead_);
            versions_.push_back(*lastRead_);
        }
        if (versions_.size() > kMostVersions) {
            versions_.erase(versions_.begin() + 1);
        }
        error_.clear();
    } catch (const Error& error) {
        fail(error.what());
    }
    return true;
}

void ShaderFolder::guard(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        if (versions_.size() == 1 || unrelatedError_ == error.what()) {
            throw;
        }
        fallBack(work, error.what());
        work();
    }
}

void ShaderFolder::fallBack(const std::function<void()>& work, const std::string& message) {
    // The built-in shaders show whose fault it is. They also leave the engine knowing every program
    // that the work needs, so that a reload now tries them all.
    engine_.reloadShaders(versions_.front());
    if (const std::optional<std::string> failure = failureOf(work)) {
        unrelatedError_ = *failure;
    }
    const auto adopt = [this] { engine_.reloadShaders(sources()); };
    const std::size_t count = versions_.size();
    while (versions_.size() > 1 && failureOf(adopt)) {
        versions_.pop_back();
    }
    if (versions_.size() < count) {
        fail(message);
    }
}

void ShaderFolder::fail(const std::string& message) {
    if (std::exchange(error_, message) != message) {
        report_(message);
    }
}

}  // namespace batten::detail
