// Shader programs, specialised to what a scene uses and built on first need. Internal.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "batten/gl/program.h"

namespace batten::detail {

/// What the shaders are compiled to handle. See layout.glsl.
struct Features {
    int maxDegree = 3;
    bool rich = false;     ///< vertices have tangents, and colours and widths of their own
    bool trimmed = false;  ///< pieces end at the curve's normals, and can have sharp joins and caps
    bool dashed = false;
    bool tubes = false;
    bool ribbons = false;
    bool lit = false;
    bool mapped = false;
    bool merged = false;  ///< some fragments are translucent, so overlapping pieces must merge
    bool dots = false;    ///< draws the pieces' ends in place of the pieces

    [[nodiscard]] std::string defines() const;
    auto operator<=>(const Features&) const = default;
};

/// One embedded shader file, with its includes and the features' defines.
[[nodiscard]] gl::ShaderText shaderText(std::string_view file, const Features& features);

class Programs {
public:
    /// Makes a program current. One that ends before the fragment stage captures its pieces with
    /// transform feedback. The names must outlive this object.
    GLuint use(std::vector<std::string_view> files, const Features& features);

private:
    std::map<std::pair<std::vector<std::string_view>, Features>, gl::Object> programs_;
};

}  // namespace batten::detail
