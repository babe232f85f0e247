#include "support/random_curves.h"

#include <array>
#include <cmath>

#include <fmt/core.h>

namespace batten::test {
namespace {

std::vector<double> randomKnots(Random& random, const CurveKind& kind, std::size_t points) {
    const auto degree = static_cast<std::size_t>(kind.degree);
    std::size_t count = kind.knots == Knots::Short ? points + degree - 1 : points + degree + 1;
    if (kind.closed) {
        count = points + 1;
    }
    // The domain's first span is never empty, and neither is a closed curve's last.
    const std::size_t firstSpan = kind.closed ? 0 : degree;
    std::vector<double> knots{random.uniform(-5, 1)};
    std::size_t multiplicity = 1;
    while (knots.size() < count) {
        const bool repeat = kind.knots == Knots::Repeated && multiplicity < degree &&
                            knots.size() != firstSpan + 1 && knots.size() + 1 != count &&
                            random.uniform(0, 1) < 0.5;
        multiplicity = repeat ? multiplicity + 1 : 1;
        knots.push_back(knots.back() + (repeat ? 0 : random.uniform(0.1, 1)));
    }
    return knots;
}

}  // namespace

glm::dvec3 Random::point(int dimensions) {
    return {uniform(-1, 1), uniform(-1, 1), dimensions == 3 ? uniform(-1, 1) : 0};
}

Curve randomCurve(Random& random, const CurveKind& kind) {
    Curve curve{.degree = kind.degree, .closed = kind.closed};
    for (int i = 0; i < kind.degree + 1 + kind.extraPoints; ++i) {
        curve.points.push_back(random.point(kind.dimensions));
        if (kind.weightSpread != 1) {
            curve.weights.push_back(std::pow(kind.weightSpread, random.uniform(-1, 1)));
        }
    }
    if (kind.knots == Knots::Uniform) {
        curve.knotStyle = KnotStyle::Uniform;
    } else if (kind.knots != Knots::Clamped) {
        curve.knots = randomKnots(random, kind, curve.points.size());
    }
    return curve;
}

std::vector<CurveKind> everyKind(const std::vector<int>& degrees) {
    std::vector<CurveKind> kinds;
    for (const int degree : degrees) {
        for (const Knots knots :
             {Knots::Clamped, Knots::Uniform, Knots::Uneven, Knots::Repeated, Knots::Short}) {
            for (const bool closed : {false, true}) {
                if (closed && (knots == Knots::Clamped || knots == Knots::Short)) {
                    continue;
                }
                for (const double spread : {1.0, 3.0}) {
                    kinds.push_back({degree, knots, closed, spread, 2});
                    kinds.push_back({degree, knots, closed, spread, 3});
                }
            }
        }
    }
    return kinds;
}

std::string describe(const CurveKind& kind) {
    constexpr std::array kNames{"clamped", "uniform", "uneven", "repeated", "short"};
    return fmt::format("degree {}, {} knots, {}, weight spread {}, {}D", kind.degree,
                       kNames.at(static_cast<std::size_t>(kind.knots)),
                       kind.closed ? "closed" : "open", kind.weightSpread, kind.dimensions);
}

}  // namespace batten::test
