// The files of shaders/, which the build embeds. Internal.
#pragma once

#include <span>
#include <string_view>

namespace batten::detail {

struct ShaderFile {
    std::string_view name;
    std::string_view text;
};

[[nodiscard]] std::span<const ShaderFile> shaderFiles();

}  // namespace batten::detail
