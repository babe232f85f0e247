// What every reader fills in. Internal.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "batten/io/read.h"

namespace batten::detail {

/// Gathers the curves of one file, and holds the rule for what a bad one costs.
class Load {
public:
    explicit Load(std::string file) : file_(std::move(file)) {}

    [[nodiscard]] Scene& scene() { return result_.scene; }

    void warn(std::string_view message);

    /// Counts something that Batten does not read.
    void skip(const std::string& kind) { ++result_.skipped[kind]; }

    /// Counts a curve that breaks a rule, and warns of it.
    void reject(std::string_view place, std::string_view rule);

    /// Throws an Error if curves were rejected and none is left.
    [[nodiscard]] LoadedScene finish() &&;

private:
    std::string file_;
    LoadedScene result_;
    std::size_t rejected_ = 0;
    std::string firstRejection_;
};

}  // namespace batten::detail
