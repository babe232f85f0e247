#include "batten/io/read.h"

#include <array>
#include <cerrno>
#include <fstream>
#include <string_view>
#include <system_error>
#include <utility>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/io/dxf.h"
#include "batten/io/geomdl.h"
#include "batten/io/json.h"
#include "batten/io/load.h"
#include "batten/io/scene_file.h"
#include "batten/io/text.h"

namespace batten {
namespace {

bool looksLikeJson(std::string_view text) {
    return text.starts_with('{');
}

detail::Json parseText(const detail::Text& text, detail::Load& load) {
    if (!text.guessed) {
        return detail::parseJson(text.utf8);
    }
    load.warn("the text is not UTF-8, so names are read as Windows-1252");
    try {
        return detail::parseJson(text.utf8);
    } catch (const Error& error) {
        // In Shift JIS and its kin, half of a character can look like a backslash.
        throw Error(
            fmt::format("{}; the cause may be its code page, so save it as UTF-8", error.what()));
    }
}

void readJson(std::string bytes, detail::Load& load) {
    const detail::Json root = parseText(detail::decodeText(std::move(bytes)), load);
    const auto has = [&root](std::string_view key) {
        return root.is<detail::Json::Object>() && root.find(key) != nullptr;
    };
    if (has("batten")) {
        detail::readSceneFile(root, load);
    } else if (has("shape") && root.find("shape")->is<detail::Json::Object>()) {
        detail::readGeomdl(*root.find("shape"), load);
    } else {
        throw Error(R"(this JSON is neither a scene file, {"batten": 1, "curves": [...]}, )"
                    R"(nor from geomdl, {"shape": {...}})");
    }
}

struct Format {
    std::string_view name;
    std::string_view extension;
    bool (*recognises)(std::string_view start);  ///< given decoded text with no leading blanks
    void (*read)(std::string bytes, detail::Load& load);
};

constexpr std::array kFormats{
    Format{"scene files and geomdl JSON", ".json", looksLikeJson, readJson},
    Format{"DXF", ".dxf", detail::looksLikeDxf, detail::readDxf},
};

/// Enough of a file to recognise it by.
constexpr std::size_t kBlockSize = std::size_t{1} << 16U;

/// Empty for bytes that are not text.
std::string decodedStart(const std::string& start) {
    try {
        return std::string(detail::trim(detail::decodeText(start).utf8));
    } catch (const Error&) {
        return {};
    }
}

const Format& formatOf(const std::filesystem::path& path, const std::string& start) {
    const std::string extension = detail::upperCase(path.extension().string());
    for (const Format& format : kFormats) {
        if (detail::upperCase(format.extension) == extension) {
            return format;
        }
    }
    const std::string text = decodedStart(start);
    std::string known;
    for (const Format& format : kFormats) {
        if (format.recognises(text)) {
            return format;
        }
        known += fmt::format("{}{} ({})", known.empty() ? "" : ", ", format.name, format.extension);
    }
    throw Error("unknown format; Batten reads " + known);
}

/// Returns false at the end of the file, which may be a pipe of unknown size.
bool appendBlock(std::ifstream& file, std::string& bytes) {
    const std::size_t size = bytes.size();
    bytes.resize(size + kBlockSize);
    file.read(&bytes[size], kBlockSize);
    if (file.fail() && !file.eof()) {
        throw Error("cannot read it: " + std::generic_category().message(errno));
    }
    bytes.resize(size + static_cast<std::size_t>(file.gcount()));
    return !file.eof();
}

LoadedScene read(const std::filesystem::path& path) {
    std::string bytes;
    std::ifstream file(path, std::ios::binary);
    bool more = appendBlock(file, bytes);
    if (bytes.empty()) {
        throw Error("the file is empty");
    }
    const Format& format = formatOf(path, bytes);
    while (more) {
        more = appendBlock(file, bytes);
    }
    detail::Load load(path.string());
    format.read(std::move(bytes), load);
    return std::move(load).finish();
}

}  // namespace

LoadedScene readScene(const std::filesystem::path& path) {
    try {
        return read(path);
    } catch (const Error& error) {
        throw Error(fmt::format("{}: {}", path.string(), error.what()));
    }
}

}  // namespace batten
