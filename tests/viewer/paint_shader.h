#pragma once

#include <string>
#include <string_view>

#include <fmt/format.h>

namespace batten::test {

/// A fragment shader whose fourth line paints every fragment with `rgb`.
inline std::string paintShader(std::string_view rgb) {
    return fmt::format(
        "#version 450 core\nlayout(location = 0) out vec4 color;\nvoid main() {{\n"
        "    color = vec4({}, 1);\n}}\n",
        rgb);
}

}  // namespace batten::test
