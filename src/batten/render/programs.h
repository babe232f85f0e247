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
    int groupSize = 64;
    bool rich = false;     ///< vertices have tangents, and colours and widths of their own
    bool trimmed = false;  ///< pieces end at the curve's normals, and can have sharp joins and caps
    bool dashed = false;
    bool tubes = false;
    bool ribbons = false;
    bool lit = false;
    bool mapped = false;
    bool merged = false;       ///< some fragments are translucent, so overlapping pieces must merge
    bool dots = false;         ///< draws the pieces' ends in place of the pieces
    bool depthTested = false;  ///< depth decides what shows; otherwise the scene's order does
    bool occluded = false;     ///< by ambient occlusion
    bool lod = false;          ///< some slots are whole chunks
    bool lines = false;        ///< a piece has the two indices of a line, not the six of a quad
    bool hairlines = false;    ///< every stroke is one pixel wide, with hard edges
    bool owned = false;        ///< the compute rasteriser must find which curve is on top
    bool ordered = false;      ///< some curves are translucent, so merging should go in order
    bool numbered = false;     ///< the tessellator's vertices carry their place, and no colour
    bool hosted = false;       ///< fragments are clipped and tested as the caller's own are

    /// Without those that only fragments heed, which saves compiling the same shader again.
    [[nodiscard]] Features forVertices() const;
    [[nodiscard]] std::string defines() const;
    auto operator<=>(const Features&) const = default;
};

/// The text of GLSL files by their names.
using ShaderSources = std::map<std::string, std::string, std::less<>>;

/// One shader file, with its includes and the features' defines. A file that `sources` lacks is
/// the embedded one.
[[nodiscard]] gl::ShaderText shaderText(std::string_view file, const Features& features,
                                        const ShaderSources& sources = {});

class Programs {
public:
    /// Makes a program current. One that ends before the fragment stage captures its pieces with
    /// transform feedback. The names must outlive this object.
    void use(std::vector<std::string_view> files, const Features& features);

    /// Builds every program again with these files in place of the embedded ones. If one fails it
    /// throws Error, and the programs and files from before stay.
    void reload(ShaderSources sources);

private:
    ShaderSources sources_;
    std::map<std::pair<std::vector<std::string_view>, Features>, gl::Object> programs_;
};

}  // namespace batten::detail
