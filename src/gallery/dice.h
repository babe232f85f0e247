// Random numbers for the exhibits. Internal.
#pragma once

#include <cmath>
#include <cstdint>
#include <random>

#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

namespace batten::detail {

/// The standard fixes an engine's sequence but not a distribution's. These draws use the engine
/// alone, so that an exhibit is the same with every standard library.
class Dice {
public:
    explicit Dice(std::uint32_t seed) : engine_(seed) {}

    [[nodiscard]] double between(double low, double high) {
        return std::lerp(low, high, static_cast<double>(engine_()) / std::mt19937::max());
    }

    /// Evenly spread through the unit ball.
    [[nodiscard]] glm::dvec3 inBall() {
        while (true) {
            const glm::dvec3 point{between(-1, 1), between(-1, 1), between(-1, 1)};
            if (dot(point, point) <= 1) {
                return point;
            }
        }
    }

private:
    std::mt19937 engine_;
};

}  // namespace batten::detail
