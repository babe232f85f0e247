// Segments in Bezier form. Internal.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include "batten/spline/box.h"
#include "batten/spline/curve.h"

namespace batten::detail {

/// A polynomial on [0, 1] by its Bernstein coefficients. It lives on the stack, and a copy costs
/// only the coefficients in use.
template <typename T>
class Bernstein {
public:
    Bernstein() = default;
    explicit Bernstein(std::size_t size) : size_(size) {}
    Bernstein(const Bernstein& other) { *this = other; }
    Bernstein& operator=(const Bernstein& other) {
        if (this != &other) {
            size_ = other.size_;
            std::copy_n(other.values_.begin(), size_, values_.begin());
        }
        return *this;
    }
    ~Bernstein() = default;

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] T& operator[](std::size_t i) { return values_[i]; }
    [[nodiscard]] const T& operator[](std::size_t i) const { return values_[i]; }
    [[nodiscard]] T* begin() { return values_.data(); }
    [[nodiscard]] T* end() { return values_.data() + size_; }
    [[nodiscard]] const T* begin() const { return values_.data(); }
    [[nodiscard]] const T* end() const { return values_.data() + size_; }
    [[nodiscard]] const T& front() const { return values_[0]; }
    [[nodiscard]] const T& back() const { return values_[size_ - 1]; }

    /// The value at t, by Horner's rule in Bernstein form: linear in the degree, and a sum of
    /// non-negative multiples of the coefficients, so nothing cancels.
    [[nodiscard]] T operator()(double t) const {
        T sum = values_[0];
        double factor = 1;  // binomial(degree, i) t^i
        for (std::size_t i = 1; i < size_; ++i) {
            factor *= t * static_cast<double>(size_ - i) / static_cast<double>(i);
            sum = sum * (1 - t) + values_[i] * factor;
        }
        return sum;
    }

    /// The derivative of a polynomial of degree one or more.
    [[nodiscard]] Bernstein derivative() const {
        Bernstein result(size_ - 1);
        for (std::size_t i = 0; i + 1 < size_; ++i) {
            result[i] = (values_[i + 1] - values_[i]) * static_cast<double>(size_ - 1);
        }
        return result;
    }

    /// The parts before and after t, each on [0, 1] again, by de Casteljau's algorithm.
    [[nodiscard]] std::pair<Bernstein, Bernstein> split(double t) const {
        std::pair<Bernstein, Bernstein> parts{*this, *this};
        auto& [before, after] = parts;
        for (std::size_t level = 1; level < size_; ++level) {
            for (std::size_t i = 0; i + level < size_; ++i) {
                after[i] = after[i] * (1 - t) + after[i + 1] * t;
            }
            before[level] = after[0];
        }
        return parts;
    }

private:
    std::size_t size_ = 0;
    std::array<T, kMaxDegree + 1> values_;
};

/// Turns the p+1 B-spline coefficients that shape `span` into its Bernstein coefficients.
///
/// With the span [a, b] and the curve's blossom f, they are f(a, ..., a, b, ..., b). The first
/// triangle swaps each knot left of the span for a, the second each knot right of it for b. Every
/// step is a convex combination, and the cost does not depend on the size of the curve.
template <typename T>
void toBernstein(const CurveView& curve, std::size_t span, Bernstein<T>& values) {
    const std::size_t p = curve.order() - 1;
    std::array<double, std::size_t{2} * kMaxDegree> knots;  // p on each side of the span
    for (std::size_t i = 0; i < 2 * p; ++i) {
        knots[i] = curve.knot(span + 1 - p + i);
    }
    const double a = knots[p - 1];
    const double b = knots[p];
    for (std::size_t level = 1; level < p; ++level) {
        for (std::size_t i = 0; i + level < p; ++i) {
            const double low = knots[i + level - 1];
            const double high = knots[i + p];
            values[i] = values[i] * ((high - a) / (high - low)) +
                        values[i + 1] * ((a - low) / (high - low));
        }
    }
    for (std::size_t level = 1; level < p; ++level) {
        for (std::size_t i = p; i > level; --i) {
            const double high = knots[p + i - level];
            values[i] =
                values[i - 1] * ((high - b) / (high - a)) + values[i] * ((b - a) / (high - a));
        }
    }
}

/// A rational Bezier curve by its homogeneous points (wx, wy, wz, w).
using Bezier = Bernstein<glm::dvec4>;

[[nodiscard]] inline glm::dvec3 cartesian(const glm::dvec4& point) {
    return glm::dvec3(point) / point.w;
}

/// The largest weight that shapes `span`. Conversions divide by it, so that no product overflows.
[[nodiscard]] double largestWeight(const CurveView& curve, std::size_t span);

/// One segment, measured from `origin`. An origin close to the segment keeps the digits that map
/// coordinates would round away. The weights of a polynomial curve come out as exactly one.
[[nodiscard]] Bezier bezierSegment(const CurveView& curve, std::size_t span,
                                   const glm::dvec3& origin);

/// The box around the control points, which holds the segment.
[[nodiscard]] Box hullBox(const Bezier& segment);

}  // namespace batten::detail
