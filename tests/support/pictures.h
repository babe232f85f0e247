// Holding pictures against geometry.
#pragma once

#include <functional>

#include <gtest/gtest.h>
#include <glm/vec2.hpp>

#include "batten/image.h"
#include "batten/scene/style.h"

namespace batten::test {

inline constexpr Color kWhite{255, 255, 255};
inline constexpr Color kRed{255, 0, 0};
inline constexpr Color kBlue{0, 0, 255};

/// The pixel that holds a place, which counts from the top left corner.
Color colorAt(const Image& image, const glm::dvec2& place);

/// The largest difference in any channel.
int difference(const Color& a, const Color& b);
int difference(const Image& a, const Image& b);

/// The sum of the red channel, in whole pixels.
double totalLight(const Image& image);

/// For each pixel's centre, how far it lies outside a shape in pixels; negative inside.
using Outline = std::function<double(const glm::dvec2&)>;

/// Whether the picture has `opacity` (of 255) wherever a pixel lies inside the outline by more than
/// the fringe and the tolerance, none as far outside it, and nowhere more. The picture has a
/// transparent background. It fails for an outline with next to no inside.
testing::AssertionResult showsOutline(const Image& image, const Outline& outside, int opacity = 255,
                                      double slack = 0.25);

}  // namespace batten::test
