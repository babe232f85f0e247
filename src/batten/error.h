#pragma once

#include <stdexcept>

namespace batten {

/// Bad input or a failure at run time. The message is fit to show to a user.
///
/// A broken contract, such as an index past the end, throws a std::logic_error instead.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace batten
