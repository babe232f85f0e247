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
    return gl::linkProgram(stages,
                           std::array{"startPlace", "startStyle",
                                      features.hairlines ? "gl_SkipComponents4" : "endPlace"});
}

}  // namespace

Features Features::forVertices() const {
    Features features = *this;
    features.lit = features.merged = features.ordered = features.dots = false;
    features.depthTested = features.occluded = features.owned = features.hosted = false;
    return features;
}

std::string Features::defines() const {
    const std::initializer_list<std::pair<const char*, bool>> flags{
        {"RICH", rich},         {"TRIMMED", trimmed},
        {"DASHED", dashed},     {"TUBES", tubes},
        {"RIBBONS", ribbons},   {"LIT", lit},
        {"MAPPED", mapped},     {"MERGED", merged},
        {"DOTS", dots},         {"DEPTH_TESTED", depthTested},
        {"OCCLUDED", occluded}, {"LOD", lod},
        {"LINES", lines},       {"HAIRLINES", hairlines},
        {"OWNED", owned},       {"NUMBERED", numbered},
        {"HOSTED", hosted}};
    // These are numbers, as the preprocessor needs them.
    std::string text =
        fmt::format("#define MAX_DEGREE {}\n#define GROUP_SIZE {}\n#define ORDERED {:d}\n",
                    maxDegree, groupSize, ordered);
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
