// From GLSL files to a linked program. Internal.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "batten/gl/object.h"

namespace batten::detail::gl {

/// Returns the text of a GLSL file by its name.
using SourceReader = std::function<std::string(std::string_view name)>;

/// One shader stage, ready for the driver.
struct ShaderText {
    std::string text;
    /// The first is the stage's own file, whose extension says which stage it is.
    std::vector<std::string> files;
};

/// Puts `defines` after the file's #version line, and replaces each `#include "name"` with that
/// file, once.
[[nodiscard]] ShaderText expandShader(std::string_view file, std::string_view defines,
                                      const SourceReader& read);

/// `captured` names the outputs that transform feedback interleaves. Throws an Error with the
/// driver's log, in which files go by name.
[[nodiscard]] Object linkProgram(std::span<const ShaderText> stages,
                                 std::span<const char* const> captured = {});

}  // namespace batten::detail::gl
