#include "support/pictures.h"

#include <algorithm>
#include <cstdlib>

namespace batten::test {

Color colorAt(const Image& image, const glm::dvec2& place) {
    const auto at = 4 * static_cast<std::size_t>(static_cast<int>(place.y) * image.width +
                                                 static_cast<int>(place.x));
    return {image.rgba.at(at), image.rgba.at(at + 1), image.rgba.at(at + 2), image.rgba.at(at + 3)};
}

int difference(const Color& a, const Color& b) {
    return std::max(
        {std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b), std::abs(a.a - b.a)});
}

int difference(const Image& a, const Image& b) {
    int largest = a.width == b.width && a.height == b.height ? 0 : 255;
    for (std::size_t i = 0; i < a.rgba.size() && largest < 255; ++i) {
        largest = std::max(largest, std::abs(a.rgba[i] - b.rgba[i]));
    }
    return largest;
}

double totalLight(const Image& image) {
    double total = 0;
    for (std::size_t i = 0; i < image.rgba.size(); i += 4) {
        total += image.rgba[i] / 255.0;
    }
    return total;
}

testing::AssertionResult showsOutline(const Image& image, const Outline& outside, int opacity,
                                      double slack) {
    int insideCount = 0;
    int wrong = 0;
    testing::Message first;
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            const glm::dvec2 centre(x + 0.5, y + 0.5);
            const double distance = outside(centre);
            const int found = colorAt(image, centre).a;
            const bool inside = distance < -0.5 - slack;
            insideCount += inside ? 1 : 0;
            if ((found > opacity + 1 || (inside && found < opacity - 1) ||
                 (distance > 0.5 + slack && found > 1)) &&
                ++wrong <= 5) {
                first << " (" << x << ", " << y << ") has " << found << " at " << distance << ";";
            }
        }
    }
    if (wrong > 0 || insideCount < 20) {
        return testing::AssertionFailure()
               << wrong << " pixels are wrong, and " << insideCount << " lie inside:" << first;
    }
    return testing::AssertionSuccess();
}

}  // namespace batten::test
