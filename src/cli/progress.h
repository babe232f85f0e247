#pragma once

#include <chrono>
#include <string_view>

namespace batten::cli {

/// Says on standard error how far a long run is, and nothing during a short one. On a terminal it
/// keeps to one line, which it clears at the end.
class ProgressLine {
public:
    ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    /// May be called as often as there is news.
    void update(std::string_view message);

private:
    bool terminal_;
    bool shown_ = false;
    std::chrono::steady_clock::time_point due_;
};

}  // namespace batten::cli
