// Round numbers for scales. Internal.
#pragma once

#include <string>
#include <vector>

namespace batten::detail {

/// The double nearest to `digits` * 10^`exponent`, for a whole number and an exponent within 22.
[[nodiscard]] double timesPowerOfTen(double digits, int exponent);

struct Tick {
    double value = 0;
    std::string label;
};

/// Two to seven multiples of 1, 2 or 5 times a power of ten from `low` to `high`, in rising order.
/// A range too narrow for doubles to divide gets its two ends.
[[nodiscard]] std::vector<Tick> roundTicks(double low, double high);

}  // namespace batten::detail
