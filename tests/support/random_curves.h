// Seeded random curves of every kind.
#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "batten/spline/curve.h"

namespace batten::test {

class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// The same numbers with any standard library, which its distributions do not promise.
    double uniform(double low, double high) {
        return low + (high - low) * static_cast<double>(engine_() >> 11U) * 0x1p-53;
    }

    /// In the square or cube from -1 to 1.
    glm::dvec3 point(int dimensions);

private:
    std::mt19937_64 engine_;
};

enum class Knots : std::uint8_t {
    Clamped,   ///< implied
    Uniform,   ///< implied
    Uneven,    ///< listed, not clamped, some negative
    Repeated,  ///< listed, with multiplicities up to the degree
    Short,     ///< uneven, without the two outermost; open curves only
};

struct CurveKind {
    int degree = 3;
    Knots knots = Knots::Clamped;
    bool closed = false;
    double weightSpread = 1;  ///< weights lie between this and its inverse; 1 for none
    int dimensions = 2;
    int extraPoints = 4;  ///< beyond the degree plus one
};

Curve randomCurve(Random& random, const CurveKind& kind);

/// Each style of knots, open and closed, polynomial and rational, in 2D and 3D, at each degree.
std::vector<CurveKind> everyKind(const std::vector<int>& degrees = {1, 2, 3, 4, 7, 25});

std::string describe(const CurveKind& kind);

}  // namespace batten::test
