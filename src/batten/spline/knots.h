// Rules that hold for any list of knots. Internal.
#pragma once

#include <span>

namespace batten::detail {

/// Throws an Error that names the first knot that is not finite, or less than the one before it.
void validateKnotOrder(std::span<const double> knots);

/// Throws an Error if the difference between the outermost knots is too large for a double.
void validateKnotRange(double first, double last);

}  // namespace batten::detail
