// Shader programs, specialised to what a batch uses and built on first need. Internal.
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

    // Of the curves' styles.
    int vertexTexels = 2;
    bool bezier = false;  ///< some patches are not in matrix form
    bool polylines = false;
    bool lod = false;      ///< some slots are whole chunks
    bool trimmed = false;  ///< pieces end at the curve's normals, and can have sharp joins and caps
    bool tapered = false;  ///< a radius on screen may change along a piece
    bool colored = false;  ///< patches have a channel of colours
    bool framed = false;   ///< and one of radii and normals
    bool wide = false;     ///< some curves may be wider than a few pixels
    bool squared = false;  ///< some caps are square
    bool dashed = false;
    bool tubes = false;
    bool ribbons = false;
    bool lit = false;
    bool mapped = false;

    // Of the way that they are blended.
    bool antialiased = false;
    bool merged = false;   ///< some fragments are translucent, so overlapping pieces must merge
    bool ordered = false;  ///< some curves are translucent, so quads should merge in order
    bool manyColors = false;
    bool depthTested = false;  ///< depth decides what shows; otherwise the scene's order does
    bool occluded = false;     ///< by ambient occlusion
    bool hairlines = false;    ///< every stroke is one pixel wide, with hard edges
    bool dots = false;         ///< draws the pieces' ends in place of the pieces
    bool hosted = false;       ///< fragments are clipped and tested as the caller's own are

    // Of the tile rasteriser.
    bool tiled = false;
    bool packed = false;    ///< see Batch::slotsPerStrip
    bool counting = false;  ///< the first pass over the bins
    bool shaded =
        false;  ///< the strand kernel for colours and radii that change, and for thin tubes
    bool backed = false;         ///< thick tubes may be blended apart from the rest of their tiles
    bool tileGroups = false;     ///< see Tuning
    bool shortTextures = false;  ///< see strips.glsl

    // Each leaves out what some shaders do not heed, which saves building the same one again.
    [[nodiscard]] Features forVertices() const;
    [[nodiscard]] Features forPieces() const;  ///< once they are evaluated
    [[nodiscard]] Features forLists() const;
    [[nodiscard]] Features forBins() const;
    [[nodiscard]] Features forStrands(bool isShaded, bool withTubes) const;
    [[nodiscard]] Features forOutlines() const;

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
    /// Makes a program current. One that ends before the fragment stage captures its vertices
    /// for a VertexStream. The names must outlive this object.
    void use(std::vector<std::string_view> files, const Features& features);

    /// Builds every program again with these files in place of the embedded ones. If one fails it
    /// throws Error, and the programs and files from before stay.
    void reload(ShaderSources sources);

private:
    ShaderSources sources_;
    std::map<std::pair<std::vector<std::string_view>, Features>, gl::Object> programs_;
};

}  // namespace batten::detail
