#include "batten/render/overlays/round_numbers.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include <fmt/core.h>

namespace batten::detail {

double timesPowerOfTen(double digits, int exponent) {
    // A double holds 1000 exactly, but not 0.001.
    return exponent < 0 ? digits / std::pow(10.0, -exponent) : digits * std::pow(10.0, exponent);
}

std::vector<Tick> roundTicks(double low, double high) {
    const double largest = std::max(std::abs(low), std::abs(high));
    const double least = (high - low) / 6.5;
    if (least < std::max(1e-14 * largest, 1e-300)) {
        return {{low, fmt::format("{:.17G}", low)}, {high, fmt::format("{:.17G}", high)}};
    }
    auto exponent = static_cast<int>(std::floor(std::log10(least)));
    int digit = 1;
    while (timesPowerOfTen(digit, exponent) < least) {
        exponent += digit == 5 ? 1 : 0;
        digit = digit == 2 ? 5 : 2 * digit % 9;  // 1, 2, 5, 1, ...
    }

    const double step = timesPowerOfTen(digit, exponent);
    const bool plain = largest >= 1e-3 && largest < 1e7;
    const int figures = static_cast<int>(std::floor(std::log10(largest))) - exponent;
    std::vector<Tick> ticks;
    // The slack keeps an end that is round but for its last digits.
    for (auto i = static_cast<std::int64_t>(std::ceil(low / step - 1e-6));
         static_cast<double>(i) <= high / step + 1e-6; ++i) {
        const double value = timesPowerOfTen(static_cast<double>(i * digit), exponent);
        if (plain) {
            ticks.push_back({value, fmt::format("{:.{}f}", value, std::max(-exponent, 0))});
        } else {
            ticks.push_back(
                {value, i == 0 ? "0" : fmt::format("{:.{}E}", value, std::max(figures, 0))});
        }
    }
    return ticks;
}

}  // namespace batten::detail
