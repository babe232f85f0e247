// The picture of crowded curves, by sorting and blending at many samples in each pixel.
#pragma once

#include <functional>
#include <vector>

#include "batten/image.h"
#include "support/reference_view.h"

namespace batten::test {

/// Colours on black, from 0 to 255, row by row from the top.
struct FloatImage {
    explicit FloatImage(const glm::ivec2& sides);
    explicit FloatImage(const Image& image);

    glm::ivec2 size;
    std::vector<glm::dvec3> pixels;
};

/// The mean difference of the channels, after a blur that makes the choice of edge filter matter
/// little.
double blurredDifference(const FloatImage& one, const FloatImage& other);

struct TruePictures {
    FloatImage sampled;  ///< the truth
    /// What a renderer can reach that knows each curve's exact share of each pixel, and blends
    /// those in order of depth.
    FloatImage byShares;
    FloatImage unsorted;  ///< the same in the scene's order
};

/// Given a tube's index, its picture alone on a clear background. It supplies only the shading.
using Shading = std::function<Image(std::size_t)>;

/// Of round strokes and tubes that have colours and widths in their styles. No curve may cross
/// itself on screen.
TruePictures truePictures(const Scene& scene, const Lens& lens, const Shading& shading);

}  // namespace batten::test
