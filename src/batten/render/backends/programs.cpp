#include "batten/render/backends/programs.h"

#include <algorithm>
#include <array>
#include <stdexcept>

#include <fmt/core.h>

#include "batten/render/shader_files.h"

namespace batten::detail {
namespace {

std::string embeddedText(std::string_view name) {
    const auto files = shaderFiles();
    const auto found = std::ranges::find(files, name, &ShaderFile::name);
    if (found == files.end()) {
        throw std::invalid_argument(fmt::format("there is no shader file {}", name));
    }
    return std::string(found->text);
}

gl::Object build(const std::vector<std::string_view>& files, const Features& features) {
    static constexpr std::array kCaptured{"startPlace", "endPlace", "startLook"};
    std::vector<gl::ShaderText> stages;
    stages.reserve(files.size());
    for (const std::string_view file : files) {
        stages.push_back(shaderText(file, features));
    }
    const bool captures = !files.back().ends_with(".frag") && !files.back().ends_with(".comp");
    return gl::linkProgram(stages, std::span(kCaptured).first(captures ? kCaptured.size() : 0));
}

}  // namespace

std::string Features::defines() const {
    return fmt::format(
        "#define MAX_DEGREE {}\n#define RICH {}\n#define TRIMMED {}\n#define DASHED {}\n"
        "#define TUBES {}\n#define RIBBONS {}\n#define LIT {}\n#define MAPPED {}\n"
        "#define MERGED {}\n#define DOTS {}\n",
        maxDegree, rich, trimmed, dashed, tubes, ribbons, lit, mapped, merged, dots);
}

gl::ShaderText shaderText(std::string_view file, const Features& features) {
    return gl::expandShader(file, features.defines(), embeddedText);
}

GLuint Programs::use(std::vector<std::string_view> files, const Features& features) {
    auto key = std::pair(std::move(files), features);
    auto found = programs_.find(key);
    if (found == programs_.end()) {
        found = programs_.emplace(key, build(key.first, features)).first;
    }
    glUseProgram(found->second.name());
    return found->second.name();
}

}  // namespace batten::detail
