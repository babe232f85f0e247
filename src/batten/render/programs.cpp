#include "batten/render/programs.h"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "batten/error.h"
#include "batten/render/shader_files.h"

namespace batten::detail {
namespace {

std::string embeddedText(std::string_view name) {
    const auto files = shaderFiles();
    const auto found = std::ranges::find(files, name, &ShaderFile::name);
    if (found == files.end()) {
        throw Error(fmt::format("there is no shader file {}", name));
    }
    return std::string(found->text);
}

gl::Object build(const std::vector<std::string_view>& files, const Features& features,
                 const ShaderSources& sources) {
    std::vector<gl::ShaderText> stages;
    stages.reserve(files.size());
    for (const std::string_view file : files) {
        stages.push_back(shaderText(file, features, sources));
    }
    if (files.back().ends_with(".frag") || files.back().ends_with(".comp")) {
        return gl::linkProgram(stages);
    }
    constexpr std::array kCaptured{"label", "place", "style", "along", "across", "corner"};
    return gl::linkProgram(
        stages, std::span(kCaptured).first(static_cast<std::size_t>(features.vertexTexels) + 1));
}

}  // namespace

Features Features::forVertices() const {
    return {.maxDegree = maxDegree,
            .vertexTexels = vertexTexels,
            .bezier = bezier,
            .polylines = polylines,
            .lod = lod,
            .trimmed = trimmed,
            .tapered = tapered,
            .colored = colored,
            .framed = framed,
            .dashed = dashed,
            .tubes = tubes,
            .ribbons = ribbons,
            .lit = lit && tiled,
            .mapped = mapped,
            .hairlines = hairlines && !tiled,
            .tiled = tiled,
            .shortTextures = shortTextures};
}

Features Features::forPieces() const {
    Features features = *this;
    features.maxDegree = Features{}.maxDegree;
    features.bezier = features.polylines = features.lod = features.framed = false;
    return features;
}

Features Features::forLists() const {
    return {.tiled = true, .tileGroups = tileGroups, .shortTextures = shortTextures};
}

Features Features::forBins() const {
    Features features = *this;
    features.trimmed = features.squared = features.dashed = features.lit = features.colored = false;
    features.antialiased = features.wide = features.backed = false;
    features.manyColors = features.occluded = features.hosted = false;
    return features;
}

Features Features::forStrands(bool isShaded, bool withTubes) const {
    Features features = *this;
    features.vertexTexels = std::min(vertexTexels, 3);
    features.trimmed = features.dashed = features.ribbons = features.lit = features.squared = false;
    features.mapped = mapped && isShaded;
    features.wide = wide && isShaded;
    features.colored = colored && isShaded;
    features.tubes = withTubes;
    features.backed = backed && isShaded;
    features.shaded = isShaded;
    return features;
}

Features Features::forOutlines() const {
    Features features = *this;
    features.tubes = features.ribbons = features.backed = false;
    features.merged = true;
    features.shaded = colored || mapped || lit;
    return features;
}

std::string Features::defines() const {
    const std::initializer_list<std::pair<const char*, bool>> flags{
        {"BEZIER", bezier},
        {"POLYLINES", polylines},
        {"LOD", lod},
        {"TRIMMED", trimmed},
        {"TAPERED", tapered},
        {"COLORED", colored},
        {"FRAMED", framed},
        {"WIDE", wide},
        {"SQUARED", squared},
        {"DASHED", dashed},
        {"TUBES", tubes},
        {"RIBBONS", ribbons},
        {"LIT", lit},
        {"MAPPED", mapped},
        {"ANTIALIASED", antialiased},
        {"MERGED", merged},
        {"MANY_COLORS", manyColors},
        {"DEPTH_TESTED", depthTested},
        {"OCCLUDED", occluded},
        {"HAIRLINES", hairlines},
        {"DOTS", dots},
        {"HOSTED", hosted},
        {"TILED", tiled},
        {"PACKED", packed},
        {"COUNTING", counting},
        {"SHADED", shaded},
        {"BACKED", backed},
        {"SHORT_TEXTURES", shortTextures}};
    // These are numbers, which the preprocessor needs for the last two.
    std::string text = fmt::format(
        "#define MAX_DEGREE {}\n#define GROUP_SIZE {}\n#define VERTEX_TEXELS {}\n"
        "#define ORDERED {:d}\n#define TILE_GROUPS {:d}\n",
        maxDegree, groupSize, vertexTexels, ordered, tileGroups);
    for (const auto& [name, value] : flags) {
        text += fmt::format("#define {} {}\n", name, value);
    }
    return text;
}

gl::ShaderText shaderText(std::string_view file, const Features& features,
                          const ShaderSources& sources) {
    return gl::expandShader(file, features.defines(), [&](std::string_view name) {
        const auto found = sources.find(name);
        return found != sources.end() ? found->second : embeddedText(name);
    });
}

void Programs::use(std::vector<std::string_view> files, const Features& features) {
    auto key = std::pair(std::move(files), features);
    auto found = programs_.find(key);
    if (found == programs_.end()) {
        found = programs_.emplace(key, build(key.first, features, sources_)).first;
    }
    glUseProgram(found->second.name());
}

void Programs::reload(ShaderSources sources) {
    decltype(programs_) rebuilt;
    for (const auto& [key, program] : programs_) {
        rebuilt.emplace(key, build(key.first, key.second, sources));
    }
    programs_ = std::move(rebuilt);
    sources_ = std::move(sources);
}

}  // namespace batten::detail
